scripts += [
  'program/cases', 'program/command_line', 'program/completions', 'program/dev',
  'program/encodings', 'program/failures', 'program/in_place', 'program/install', 'program/layers',
  'program/mailbox',
]
