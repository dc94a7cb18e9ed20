executable('bare_parse', 'bare_parse.c', dependencies: [source_root, gmime])
executable('corpus', 'corpus.c', dependencies: oracle)
