engine_sources = files('engine.c', 'part.c', 'result.c', 'survey.c')
