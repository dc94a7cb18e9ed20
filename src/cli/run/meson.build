cli_sources += files('console.c', 'driver.c', 'folders.c', 'pool.c', 'run.c', 'stream.c')
