store_sources = files(
  'input.c', 'journal.c', 'lock.c', 'maildir.c', 'output.c', 'range.c', 'replace.c',
  'rewrite.c', 'signals.c', 'swap.c', 'temporary.c',
)
