executable('observe', 'observe.c', dependencies: text_layer)
executable('observe_tears', 'observe_tears.c', dependencies: text_layer)
