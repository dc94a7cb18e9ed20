suites += [
  'report/preview', 'report/report', 'report/summary',
]
