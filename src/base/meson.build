base_sources = files(
  'ascii.c', 'field.c', 'line.c', 'unicode.c',
)
