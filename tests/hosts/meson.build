scripts += [
  'hosts/delivery', 'hosts/editor', 'hosts/mutt', 'hosts/vim',
]
