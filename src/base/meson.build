base_sources = files(
  'ascii.c', 'field.c', 'quote.c',
)
