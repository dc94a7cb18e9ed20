suites += [
  'text/block', 'text/features', 'text/flowed', 'text/glue', 'text/judge', 'text/marker',
  'text/patch', 'text/properties', 'text/rewrite', 'text/scanner', 'text/syntax', 'text/text',
  'text/typeset', 'text/verify', 'text/word',
]
