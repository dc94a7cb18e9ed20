text_sources = files(
  'flowed.c', 'rewrite.c', 'text.c', 'verify.c',
  'read/block.c', 'read/forward.c', 'read/lexicon.c', 'read/marker.c', 'read/patch.c',
  'read/region.c', 'read/scanner.c', 'read/syntax.c', 'read/word.c',
  'judge/features.c', 'judge/gaps.c', 'judge/judge.c', 'judge/place.c', 'judge/rules.c',
  'judge/weights.c', 'judge/wording.c',
  'set/breaks.c', 'set/glue.c', 'set/looks.c', 'set/margins.c', 'set/pieces.c', 'set/typeset.c',
)
