io_sources = files(
  'console.c', 'input.c', 'lock.c', 'maildir.c', 'output.c', 'replace.c', 'signals.c',
  'swap.c', 'temporary.c',
)
