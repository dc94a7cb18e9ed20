foreach target : ['message', 'text', 'contest']
  executable(
    target, 'main.c', 'targets.c',
    c_args: '-DTARGET=fuzz_' + target, link_args: '-fsanitize=fuzzer', dependencies: oracle,
  )
endforeach
