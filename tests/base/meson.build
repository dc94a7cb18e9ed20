suites += [
  'base/ascii', 'base/field', 'base/line', 'base/span', 'base/unicode',
]
