mail_sources = files(
  'amend.c', 'caps.c', 'content.c', 'digest.c', 'frame.c', 'head.c', 'message.c', 'mime.c',
  'parameters.c', 'parser.c', 'sections.c', 'splice.c', 'subject.c', 'transport.c',
  'encoding/base64.c', 'encoding/charset.c', 'encoding/choice.c', 'encoding/guess.c',
  'encoding/labels.c', 'encoding/oddity.c', 'encoding/quoted_printable.c',
  'reversible/apply.c', 'reversible/delta.c', 'reversible/drift.c', 'reversible/original.c',
  'reversible/record.c', 'reversible/restore.c', 'reversible/same_words.c',
)
