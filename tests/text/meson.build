suites += [
  'text/block', 'text/flowed', 'text/format', 'text/line_rules', 'text/paragraph_rules',
  'text/patch', 'text/properties', 'text/reflow', 'text/scanner', 'text/syntax', 'text/typeset',
  'text/unicode', 'text/verify', 'text/word', 'text/wrap',
]
