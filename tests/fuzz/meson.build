foreach target : ['message', 'text', 'flowed', 'restore', 'contest', 'tidy']
  executable(
    target, 'main.c', 'restoring.c', 'targets.c', 'tidying.c', 'unflow.c',
    c_args: '-DTARGET=fuzz_' + target, link_args: '-fsanitize=fuzzer', dependencies: oracle,
  )
endforeach
