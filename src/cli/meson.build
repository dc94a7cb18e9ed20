cli_sources = files(
  'arguments.c', 'choices.c', 'command_line.c', 'config.c', 'contest.c', 'environment.c', 'help.c',
  'options.c', 'outcome.c', 'table.c',
)
subdir('run')
