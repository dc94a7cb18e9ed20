install_data(
  'mailjust.bash', rename: 'mailjust',
  install_dir: get_option('datadir') / 'bash-completion' / 'completions',
)
install_data('_mailjust', install_dir: get_option('datadir') / 'zsh' / 'site-functions')
