foreach target : ['message', 'text', 'flowed', 'restore', 'contest', 'mend', 'tidy']
  executable(
    target, 'main.c', 'mending.c', 'restoring.c', 'targets.c', 'tidying.c', 'unflow.c',
    c_args: '-DTARGET=fuzz_' + target, link_args: '-fsanitize=fuzzer', dependencies: oracle,
  )
endforeach
