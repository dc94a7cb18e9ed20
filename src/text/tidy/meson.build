text_sources += files(
  'blanks.c', 'clutter.c', 'dividers.c', 'edit.c', 'kind.c', 'link.c', 'numbers.c',
  'rejoin.c', 'safelink.c', 'tidy.c', 'unwrap.c', 'verbatim.c', 'wrap.c',
)
