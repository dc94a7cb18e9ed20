suites += [
  'text/block', 'text/borders', 'text/draft', 'text/entries', 'text/features', 'text/flowed',
  'text/forward', 'text/glue', 'text/judge', 'text/line', 'text/lines', 'text/marker', 'text/marks',
  'text/mend', 'text/need', 'text/patch', 'text/proof', 'text/properties', 'text/roles',
  'text/scanner', 'text/set', 'text/spaceless', 'text/syntax', 'text/text', 'text/tidy',
  'text/typeset', 'text/unicode', 'text/verify', 'text/word',
]
