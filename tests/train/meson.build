executable('observe', 'observe.c', dependencies: text_layer)
