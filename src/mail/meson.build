mail_sources = files(
  'amend.c', 'content.c', 'digest.c', 'frame.c', 'head.c', 'limits.c', 'message.c', 'mime.c',
  'parameters.c', 'parser.c', 'parties.c', 'sections.c', 'splice.c', 'subject.c', 'transport.c',
  'encoding/base64.c', 'encoding/charset.c', 'encoding/choice.c', 'encoding/garbling.c',
  'encoding/guess.c', 'encoding/labels.c', 'encoding/quoted_printable.c',
  'reversible/apply.c', 'reversible/delta.c', 'reversible/in_store.c', 'reversible/original.c',
  'reversible/record.c', 'reversible/restore.c', 'reversible/same_words.c',
)
