base_sources = files(
  'ascii.c', 'field.c', 'memory.c', 'quote.c',
)
