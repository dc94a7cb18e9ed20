project(
  'mailjust', 'c',
  version: '1.0.0',
  meson_version: '>= 1.0',
  default_options: [
    'buildtype=release', 'c_std=gnu11', 'warning_level=2', 'b_pie=true', 'b_lto=true',
  ],
)

cc = meson.get_compiler('c')

# A flag that the compiler does not know is an error, so that a misspelt one cannot go unseen.
strict_warnings = cc.get_supported_arguments(
  '-Wconversion', '-Wformat=2', '-Wmissing-prototypes', '-Wold-style-definition', '-Wshadow',
  '-Wsign-conversion', '-Wstrict-prototypes', '-Wundef', '-Wvla', '-Wwrite-strings',
  checked: 'require',
)

# Each of these flags is left out where the compiler, the linker or the processor lacks it.
hardening = ['-fstack-protector-strong', '-fstack-clash-protection', '-fcf-protection']
if get_option('optimization') != '0' and get_option('b_sanitize') == 'none'
  hardening += ['-U_FORTIFY_SOURCE', '-D_FORTIFY_SOURCE=2']
endif
# Glibc and musl hide their extensions unless asked. The BSDs and macOS show theirs as long as no
# macro such as _POSIX_C_SOURCE is set. Meson's checks do not see these unless they are passed on.
feature_macros = ['-D_GNU_SOURCE', '-D_FILE_OFFSET_BITS=64']
add_project_arguments(feature_macros, cc.get_supported_arguments(hardening), language: 'c')
add_project_link_arguments(
  cc.get_supported_link_arguments('-Wl,-z,relro', '-Wl,-z,now', '-Wl,-z,noexecstack'),
  language: 'c',
)

# Every symbol is bound at the start, so a call into a library needs no stub. And the code has many
# small functions, of which gcc would inline too few when it links.
speed = ['-fno-plt']
if cc.get_id() == 'gcc' and get_option('b_lto') and get_option('optimization') == '3'
  speed += ['--param=max-inline-insns-auto=70', '--param=inline-unit-growth=100']
endif
add_project_arguments(cc.get_supported_arguments(speed), language: 'c')
add_project_link_arguments(cc.get_supported_arguments(speed), language: 'c')

if get_option('fuzz')
  add_project_arguments('-fsanitize=fuzzer-no-link', '-fno-sanitize-recover=all', language: 'c')
  add_project_link_arguments('-fsanitize=fuzzer-no-link', language: 'c')
endif

static = get_option('static')
glib = dependency('glib-2.0', version: '>= 2.68', static: static, include_type: 'system')
gmime = dependency('gmime-3.0', version: '>= 3.2.7', static: static, include_type: 'system')
if static
  # GMime uses GPGME, whose pkg-config file leaves this out.
  gmime = [gmime, dependency('libassuan', static: true)]
endif
zstd = dependency('libzstd', version: '>= 1.4', static: static, include_type: 'system')
threads = dependency('threads')

# libunistring has no pkg-config file to say where it is, or that it needs iconv, which on macOS is
# a library of its own. Homebrew, pkg and pkgsrc install it where the compiler does not look.
linkage = static ? {'static': true} : {}
unistring = cc.find_library('unistring', has_headers: 'unilbrk.h', required: false, kwargs: linkage)
foreach prefix : [glib.get_variable('prefix'), '/opt/homebrew', '/usr/local', '/usr/pkg']
  if not unistring.found() and import('fs').is_file(prefix / 'include/unilbrk.h')
    unistring = declare_dependency(
      compile_args: ['-isystem', prefix / 'include'],
      dependencies: cc.find_library('unistring', dirs: prefix / 'lib', kwargs: linkage),
    )
  endif
endforeach
assert(unistring.found(), 'libunistring and its headers were not found')
unistring = [unistring, dependency('iconv', required: false)]

# The shared uchardet loads libstdc++, which takes 60% more instructions to start the program,
# whether or not a charset is to be guessed. So both are linked in where the system has them so.
has_static_uchardet = (
  cc.find_library('uchardet', static: true, required: false).found()
  and cc.find_library('stdc++', static: true, required: false).found()
)
uchardet = dependency('uchardet', static: static or has_static_uchardet, include_type: 'system')

subdir('src')

mailjust = executable(
  'mailjust', 'src/main.c',
  c_args: strict_warnings + ['-DMJ_VERSION="@0@"'.format(meson.project_version())],
  dependencies: cli_layer,
  install: true,
)

install_man('man/mailjust.1', 'man/mailjust-editor.1')
subdir('completions')
subdir('filters')
subdir('tests')
