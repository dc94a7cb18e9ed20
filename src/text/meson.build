text_sources = files(
  'flowed.c', 'line.c', 'lines.c', 'spaceless.c', 'text.c', 'unicode.c',
  'mend/ends.c', 'mend/mend.c', 'mend/possible.c',
  'mend/stable.c', 'mend/tear.c', 'mend/weights.c',
  'verify/reader.c', 'verify/verify.c',
  'read/enclosure.c', 'read/key.c',
  'read/block.c', 'read/forward.c', 'read/lexicon.c', 'read/marker.c', 'read/patch.c',
  'read/region.c', 'read/scanner.c', 'read/syntax.c', 'read/word.c',
  'judge/features.c', 'judge/gaps.c', 'judge/judge.c', 'judge/place.c', 'judge/rules.c',
  'judge/sequence.c', 'judge/weigh.c', 'judge/weights.c', 'judge/wording.c',
  'set/breaks.c', 'set/glue.c', 'set/looks.c', 'set/margins.c', 'set/paragraph.c',
  'set/draft.c', 'set/need.c', 'set/roles.c',
  'set/borders.c', 'set/entries.c',
  'set/pieces.c', 'set/proof.c', 'set/set.c', 'set/typeset.c',
)
subdir('tidy')
