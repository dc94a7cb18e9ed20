cli_sources += files('console.c', 'driver.c', 'loop.c', 'pool.c', 'run.c')
