suites += [
  'base/ascii', 'base/field', 'base/quote', 'base/span',
]
