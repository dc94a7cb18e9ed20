suites += [
  'store/input', 'store/name', 'store/output',
]
scripts += [
  'store/clients', 'store/deliveries', 'store/dovecot', 'store/jobs', 'store/maildir',
  'store/moves', 'store/recovery',
]

faults = shared_module('faults', 'faults.c', override_options: ['b_sanitize=none', 'b_lto=false'])
