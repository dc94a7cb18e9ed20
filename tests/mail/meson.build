suites += [
  'mail/amend', 'mail/base64', 'mail/charset', 'mail/choice', 'mail/content',
  'mail/frame', 'mail/head', 'mail/limits', 'mail/mime', 'mail/quoted_printable',
  'mail/record', 'mail/restore', 'mail/sections', 'mail/subject', 'mail/transport',
]
scripts += ['mail/reversible']
