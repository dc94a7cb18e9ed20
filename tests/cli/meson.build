suites += [
  'cli/arguments', 'cli/config', 'cli/contest',
]
