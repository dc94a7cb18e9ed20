scripts += [
  'hosts/aerc', 'hosts/delivery', 'hosts/editor', 'hosts/mblaze', 'hosts/mutt_read',
  'hosts/mutt_write', 'hosts/vim',
]
