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

hardening = ['-fstack-protector-strong', '-fstack-clash-protection', '-fcf-protection']
if get_option('optimization') != '0' and get_option('b_sanitize') == 'none'
  hardening += ['-U_FORTIFY_SOURCE', '-D_FORTIFY_SOURCE=2']
endif
add_project_arguments(
  '-D_GNU_SOURCE', '-D_FILE_OFFSET_BITS=64', cc.get_supported_arguments(hardening),
  language: 'c',
)
add_project_link_arguments(
  cc.get_supported_link_arguments('-Wl,-z,relro', '-Wl,-z,now', '-Wl,-z,noexecstack'),
  language: 'c',
)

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
unistring = cc.find_library('unistring', has_headers: 'unilbrk.h', static: static)
zstd = dependency('libzstd', version: '>= 1.4', static: static, include_type: 'system')
# Static wherever the system has it so: the shared library loads libstdc++, which takes 60% more
# instructions to start the program, whether or not a charset is to be guessed.
uchardet = dependency('uchardet', static: true, include_type: 'system')
threads = dependency('threads')

subdir('src')

mailjust = executable(
  'mailjust', 'src/main.c',
  c_args: strict_warnings + ['-DMJ_VERSION="@0@"'.format(meson.project_version())],
  dependencies: top_layer,
  install: true,
)

install_man('man/mailjust.1', 'man/mailjust-editor.1')
subdir('completions')
subdir('filters')
subdir('tests')
