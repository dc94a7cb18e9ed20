report_sources = files(
  'compare.c', 'diff.c', 'explain.c', 'preview.c', 'report.c',
)
