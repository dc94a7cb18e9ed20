suites += ['engine/pipeline']
