store_sources = files(
  'dovecot.c', 'file.c', 'input.c', 'open.c', 'output.c', 'range.c', 'signals.c', 'store.c',
  'stream.c', 'system.c', 'temporary.c',
  'mailbox/journal.c', 'mailbox/locate.c', 'mailbox/lock.c', 'mailbox/mailbox.c',
  'mailbox/notice.c', 'mailbox/overwrite.c', 'mailbox/recover.c',
  'maildir/entry.c', 'maildir/folders.c', 'maildir/item.c', 'maildir/maildir.c',
  'maildir/name.c', 'maildir/scratch.c', 'maildir/swap.c',
)

# What system.c may use. It has a fallback for each of the first group.
system_has = configuration_data()
foreach feature, declared : {
  'RENAMEAT2': ['stdio.h', 'renameat2'],
  'RENAMEATX_NP': ['stdio.h', 'renameatx_np'],
  'F_FULLFSYNC': ['fcntl.h', 'F_FULLFSYNC'],
  'CPU_COUNT': ['sched.h', 'CPU_COUNT'],
}
  system_has.set10(
    'HAVE_' + feature,
    not get_option('fallbacks') and
    cc.has_header_symbol(declared[0], declared[1], args: feature_macros),
  )
endforeach

# These are one system's spelling of what others spell differently, so none can be turned off.
system_has.set10(
  'HAVE_LINUX_XATTR', host_machine.system() == 'linux' and cc.has_header('sys/xattr.h'),
)
system_has.set10(
  'HAVE_ACL_GET_FD',
  cc.has_header_symbol(
    'sys/acl.h', 'acl_get_fd', prefix: '#include <sys/types.h>', args: feature_macros,
  ),
)
system_has.set10(
  'HAVE_ST_MTIM',
  cc.has_member('struct stat', 'st_mtim', prefix: '#include <sys/stat.h>', args: feature_macros),
)
configure_file(output: 'system_has.h', configuration: system_has)
