text_sources = files(
  'block.c', 'classify.c', 'flowed.c', 'format.c', 'item.c', 'line_rules.c', 'margins.c',
  'measure.c', 'paragraph_rules.c', 'patch.c', 'pieces.c', 'reason.c', 'reflow.c', 'region.c',
  'scanner.c', 'settled.c', 'signs_flow.c', 'signs_program.c', 'signs_record.c', 'signs_shape.c',
  'stretch.c', 'syntax.c', 'typeset.c', 'unicode.c', 'verify.c', 'word.c', 'wrap.c',
)
