suites += [
  'report/preview', 'report/report',
]
