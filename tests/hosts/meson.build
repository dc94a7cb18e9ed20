scripts += [
  'hosts/aerc', 'hosts/delivery', 'hosts/editor', 'hosts/emacs', 'hosts/mblaze',
  'hosts/mutt_read', 'hosts/mutt_write', 'hosts/vim',
]
