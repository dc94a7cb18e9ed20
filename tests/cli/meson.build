suites += [
  'cli/arguments', 'cli/choices', 'cli/config', 'cli/contest',
]
