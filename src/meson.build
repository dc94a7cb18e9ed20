# One library to a layer. Each links with the layers below it only; `./dev lint` holds the
# includes to the same order.
source_root = declare_dependency(include_directories: '.', dependencies: glib)

foreach folder : ['base', 'break', 'text', 'mail', 'engine', 'report', 'store', 'cli']
  subdir(folder)
endforeach

base_library = static_library(
  'base', base_sources, c_args: strict_warnings, dependencies: [source_root, unistring],
)
base_layer = declare_dependency(link_with: base_library, dependencies: source_root)

break_library = static_library(
  'break', break_sources, c_args: strict_warnings, dependencies: source_root,
)
break_layer = declare_dependency(link_with: break_library, dependencies: source_root)

text_library = static_library(
  'text', text_sources,
  c_args: strict_warnings, dependencies: [base_layer, break_layer],
)
text_layer = declare_dependency(link_with: text_library, dependencies: [base_layer, break_layer])

mail_library = static_library(
  'mail', mail_sources,
  c_args: strict_warnings, dependencies: [base_layer, gmime, threads, uchardet, zstd],
)
mail_layer = declare_dependency(link_with: mail_library, dependencies: base_layer)

top_library = static_library(
  'top', engine_sources + report_sources + store_sources + cli_sources,
  c_args: strict_warnings, dependencies: [text_layer, mail_layer],
)
top_layer = declare_dependency(link_with: top_library, dependencies: [text_layer, mail_layer])
