suites += [
  'break/box', 'break/justify', 'break/ragged',
]
