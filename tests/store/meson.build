suites += [
  'store/input', 'store/output',
]
scripts += [
  'store/deliveries', 'store/jobs', 'store/maildir', 'store/recovery',
]

faults = shared_module('faults', 'faults.c', override_options: ['b_sanitize=none', 'b_lto=false'])
