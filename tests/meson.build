oracle = declare_dependency(
  link_with: static_library(
    'oracle', 'support/generate.c', 'support/promises.c', 'support/short_cut.c', 'fuzz/forge.c',
    dependencies: [cli_layer, zstd],
  ),
  include_directories: '.',
  dependencies: cli_layer,
)

if get_option('fuzz')
  subdir('fuzz')
endif

check = dependency('check', required: get_option('tests'), include_type: 'system')
if not check.found()
  subdir_done()
endif

# A suite FOLDER/NAME.c defines NAME_tests(); a script is FOLDER/NAME.sh.
suites = ['fuzz/replay']
scripts = []
foreach folder : [
  'base', 'break', 'text', 'mail', 'engine', 'report', 'store', 'cli', 'program', 'hosts',
]
  subdir(folder)
endforeach

sources = ['support/main.c', 'support/exhaustive.c', 'support/support.c']
sources += ['fuzz/mending.c', 'fuzz/restoring.c', 'fuzz/targets.c', 'fuzz/tidying.c']
sources += ['fuzz/unflow.c']
table = ''
foreach suite : suites
  sources += suite + '.c'
  table += 'SUITE(@0@)'.format(suite.split('/')[1])
endforeach
unit = executable('unit', sources, c_args: '-DSUITES=' + table, dependencies: [oracle, check])
sabotaged = executable(
  'sabotaged', 'support/main.c', 'support/support.c', 'text/sabotage.c',
  c_args: '-DSUITES=SUITE(sabotage)', dependencies: [oracle, check],
)

test_environment = environment({
  'MAILJUST_BUILT': mailjust.full_path(),
  'MAILJUST_FAULTS': faults.full_path(),
  'MAILJUST_SOURCE': meson.project_source_root(),
  'ASAN_OPTIONS': 'detect_leaks=1:abort_on_error=1',
  'UBSAN_OPTIONS': 'halt_on_error=1:abort_on_error=1:print_stacktrace=1',
  'TSAN_OPTIONS': 'halt_on_error=1:suppressions="@0@"'.format(
    meson.current_source_dir() / 'store/races.supp',
  ),
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
})
common = {'env': test_environment, 'protocol': 'tap', 'timeout': 900}

# The tests that reach the system calls form the suite `store`, which is run with -Dfallbacks too.
storing = ['program/failures', 'program/in_place', 'program/mailbox']

foreach suite : suites
  test(
    suite, unit, args: suite.split('/')[1], suite: suite.startswith('store/') ? ['store'] : [],
    kwargs: common,
  )
endforeach
test('text/sabotage', sabotaged, args: 'sabotage', kwargs: common)
# The scripts take longest, so they start first.
foreach script : scripts
  test(
    script, find_program(script + '.sh'), depends: [mailjust, faults], priority: 1,
    suite: script.startswith('store/') or script in storing ? ['store'] : [], kwargs: common,
  )
endforeach
# A sanitizer cannot start under a cap on memory, and has no place in a package.
if get_option('b_sanitize') == 'none'
  foreach script : ['program/limits'] + (get_option('prefix') == '/usr' ? ['program/package'] : [])
    test(script, find_program(script + '.sh'), suite: 'release', depends: mailjust, kwargs: common)
  endforeach
endif

subdir('bench')
subdir('train')
