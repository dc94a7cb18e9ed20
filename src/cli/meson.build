cli_sources = files(
  'arguments.c', 'config.c', 'contest.c', 'driver.c', 'folders.c', 'help.c', 'options.c', 'pool.c',
  'run.c', 'stream.c',
)
