report_sources = files(
  'diff.c', 'explain.c', 'preview.c', 'report.c',
)
