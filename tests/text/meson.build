suites += [
  'text/block', 'text/features', 'text/flowed', 'text/glue', 'text/judge', 'text/marker',
  'text/patch', 'text/properties', 'text/scanner', 'text/set', 'text/syntax', 'text/text',
  'text/typeset', 'text/verify', 'text/word',
  'text/borders', 'text/entries', 'text/forward', 'text/marks',
  'text/draft', 'text/mend', 'text/need', 'text/roles',
  'text/line', 'text/lines', 'text/proof', 'text/spaceless', 'text/tidy', 'text/unicode',
]
