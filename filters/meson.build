install_data('mailjust-editor', install_dir: get_option('bindir'), install_mode: 'rwxr-xr-x')

recipe_dir = get_option('datadir') / 'mailjust'
program = get_option('prefix') / get_option('bindir') / 'mailjust'
install_data('mailjust.sieve', 'README.md', install_dir: recipe_dir)

# Hosts run with a PATH of their own, so the installed recipes name the program in full.
replacement = program.replace('\\', '\\\\').replace('&', '\\&').replace('|', '\\|')
foreach recipe : ['procmailrc', 'mailfilter', 'muttrc', 'mailjust.vim']
  configure_file(
    input: recipe, output: recipe,
    command: ['sed', 's|"mailjust"|"' + replacement + '"|', '@INPUT@'], capture: true,
    install_dir: recipe_dir, install_mode: 'rw-r--r--',
  )
endforeach

# Sieve may run all that is in its folder of filters, so mailjust gets one to itself.
install_symlink('mailjust', pointing_to: program, install_dir: recipe_dir / 'sieve-filter')
