mail_sources = files(
  'amend.c', 'base64.c', 'caps.c', 'charset.c', 'content.c', 'digest.c', 'frame.c', 'guess.c',
  'head.c', 'message.c', 'mime.c', 'original.c', 'parameters.c', 'parser.c', 'quoted_printable.c',
  'record.c', 'restore.c', 'revert.c', 'sections.c', 'splice.c', 'store.c', 'undo.c', 'wording.c',
)
