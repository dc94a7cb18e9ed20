# One library to a layer. Each links with the layers below it only; `./dev lint` holds the
# includes to the same order.
source_root = declare_dependency(include_directories: '.', dependencies: glib)

base_library = static_library(
  'base',
  files(
    'base/ascii.c', 'base/field.c', 'base/line.c',
  ),
  c_args: strict_warnings,
  dependencies: [source_root],
)
base_layer = declare_dependency(link_with: base_library, dependencies: source_root)

break_library = static_library(
  'break',
  files(
    'break/box.c', 'break/fill.c', 'break/justify.c', 'break/ragged.c', 'break/solver.c',
    'break/ties.c',
  ),
  c_args: strict_warnings,
  dependencies: [source_root],
)
break_layer = declare_dependency(link_with: break_library, dependencies: source_root)

text_library = static_library(
  'text',
  files(
    'text/block.c', 'text/classify.c', 'text/flowed.c', 'text/format.c', 'text/item.c',
    'text/line_rules.c', 'text/margins.c', 'text/measure.c', 'text/paragraph_rules.c',
    'text/patch.c', 'text/pieces.c', 'text/preview.c', 'text/reason.c', 'text/reflow.c',
    'text/region.c', 'text/scanner.c', 'text/settled.c', 'text/signs_flow.c',
    'text/signs_program.c', 'text/signs_record.c', 'text/signs_shape.c', 'text/stretch.c',
    'text/syntax.c', 'text/typeset.c', 'text/unicode.c', 'text/verify.c', 'text/word.c',
    'text/wrap.c',
  ),
  c_args: strict_warnings,
  dependencies: [base_layer, break_layer, unistring],
)
text_layer = declare_dependency(link_with: text_library, dependencies: [base_layer, break_layer])

mail_library = static_library(
  'mail',
  files(
    'mail/amend.c', 'mail/base64.c', 'mail/caps.c', 'mail/charset.c', 'mail/content.c',
    'mail/digest.c', 'mail/frame.c', 'mail/guess.c', 'mail/head.c', 'mail/message.c',
    'mail/mime.c', 'mail/parser.c', 'mail/quoted_printable.c', 'mail/sections.c',
    'mail/splice.c',
  ),
  c_args: strict_warnings,
  dependencies: [base_layer, gmime],
)
mail_layer = declare_dependency(link_with: mail_library, dependencies: base_layer)

top_library = static_library(
  'top',
  files(
    'arguments.c', 'config.c', 'console.c', 'contest.c', 'diff.c', 'driver.c', 'explain.c',
    'help.c', 'input.c', 'lock.c', 'options.c', 'output.c', 'pipeline.c', 'replace.c',
    'report.c', 'survey.c',
  ),
  c_args: strict_warnings,
  dependencies: [text_layer, mail_layer],
)
top_layer = declare_dependency(link_with: top_library, dependencies: [text_layer, mail_layer])
