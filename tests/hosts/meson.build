scripts += [
  'hosts/aerc', 'hosts/delivery', 'hosts/editor', 'hosts/emacs', 'hosts/git', 'hosts/mblaze',
  'hosts/mutt_read', 'hosts/mutt_write', 'hosts/posix', 'hosts/vim',
]
