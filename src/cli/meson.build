cli_sources = files(
  'arguments.c', 'config.c', 'contest.c', 'driver.c', 'help.c', 'options.c', 'pool.c',
)
