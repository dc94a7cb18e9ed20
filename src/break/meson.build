break_sources = files(
  'box.c', 'fill.c', 'justify.c', 'ragged.c', 'solver.c', 'ties.c',
)
