install_data('mailjust-editor', install_dir: get_option('bindir'), install_mode: 'rwxr-xr-x')

recipe_dir = get_option('datadir') / 'mailjust'
program = get_option('prefix') / get_option('bindir') / 'mailjust'

# Hosts run with a PATH of their own, so the installed recipes name the program in full.
paths = []
foreach path : [get_option('prefix') / get_option('datadir'), program]
  paths += path.replace('\\', '\\\\').replace('&', '\\&').replace('|', '\\|')
endforeach
name_folder = ['-e', 's|/usr/local/share/|' + paths[0] + '/|']
name_program = ['-e', 's|"mailjust"|"' + paths[1] + '"|']

# Mutt cannot source a file from beside another, so muttrc stays whole and its halves are cut out.
only_reading = ['-e', 's|/muttrc$|&-read|', '-e', '/^# Writing/,$d']
only_writing = ['-e', 's|/muttrc$|&-write|', '-e', '/^# Reading/,/^# Writing/{/^# Writing/!d;}']

foreach name, recipe : {
  'README.md': ['README.md'],
  'mailfilter': ['mailfilter', name_program],
  'mailjust.sieve': ['mailjust.sieve'],
  'mailjust.vim': ['mailjust.vim', name_program],
  'muttrc': ['muttrc', name_program],
  'muttrc-read': ['muttrc', name_program + only_reading],
  'muttrc-write': ['muttrc', name_program + only_writing],
  'procmailrc': ['procmailrc', name_program],
}
  configure_file(
    input: recipe[0], output: name,
    command: ['sed', name_folder, recipe.get(1, []), '@INPUT@'], capture: true,
    install_dir: recipe_dir, install_mode: 'rw-r--r--',
  )
endforeach

configure_file(
  input: 'mailjust.el', output: 'mailjust.el',
  command: ['sed', name_program, '@INPUT@'], capture: true,
  install_dir: get_option('datadir') / 'emacs/site-lisp', install_mode: 'rw-r--r--',
)

# Sieve may run all that is in its folder of filters, so mailjust gets one to itself.
install_symlink('mailjust', pointing_to: program, install_dir: recipe_dir / 'sieve-filter')
