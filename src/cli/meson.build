cli_sources = files('arguments.c', 'config.c', 'contest.c', 'help.c', 'options.c', 'outcome.c')
subdir('run')
