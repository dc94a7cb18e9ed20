report_sources = files(
  'changes.c', 'diff.c', 'explain.c', 'preview.c', 'report.c', 'summary.c',
)
