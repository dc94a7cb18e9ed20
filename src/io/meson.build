io_sources = files(
  'console.c', 'input.c', 'lock.c', 'output.c', 'replace.c', 'signals.c',
)
