suites += [
  'text/block', 'text/flowed', 'text/glue', 'text/marker', 'text/patch', 'text/properties',
  'text/rewrite', 'text/scanner', 'text/syntax', 'text/text', 'text/typeset',
  'text/verify', 'text/word',
]
