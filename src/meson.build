# One library to a layer, from the bottom up. Each links only with layers below it, and
# tests/layers.sh holds the includes to the same order.
source_root = declare_dependency(include_directories: '.', dependencies: glib)

# Each folder names its files in NAME_sources.
foreach name, uses : {
  'base': {'layers': []},
  'break': {'layers': []},
  'text': {'layers': ['base', 'break'], 'libraries': [unistring]},
  'mail': {'layers': ['base'], 'libraries': [gmime, threads, uchardet, zstd]},
  'engine': {'layers': ['mail', 'text']},
  'report': {'layers': ['engine']},
  'store': {'layers': ['report']},
  'cli': {'layers': ['store'], 'libraries': [threads]},
}
  subdir(name)
  below = [source_root]
  foreach layer : uses['layers']
    below += get_variable(layer + '_layer')
  endforeach
  library = static_library(
    name, get_variable(name + '_sources'),
    c_args: strict_warnings,
    dependencies: below + uses.get('libraries', []),
  )
  set_variable(name + '_layer', declare_dependency(link_with: library, dependencies: below))
endforeach
