suites += [
  'io/input', 'io/output',
]
