engine_sources = files('pipeline.c', 'survey.c')
