suites += ['engine/engine']
