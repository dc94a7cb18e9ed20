suites += [
  'io/input', 'io/output',
]
scripts += [
  'io/deliveries', 'io/jobs', 'io/maildir', 'io/recovery',
]

faults = shared_module('faults', 'faults.c', override_options: ['b_sanitize=none', 'b_lto=false'])
