#!/bin/bash
# run.sh FOLDER: compile src/ against the headers of other systems, with warnings as errors. Meson
# finds out from those headers what each system has. `./dev portable` calls it.
set -euo pipefail

here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
work=$1
export ZIG_GLOBAL_CACHE_DIR=$work/cache ZIG_LOCAL_CACHE_DIR=$work/cache

# The headers of libunistring and Zstandard lie among those of this system's C library, which must
# stay out of sight. The other libraries have folders of their own.
link_library_headers() {
    local header
    rm -rf "$work/include"
    mkdir -p "$work/include"
    for header in $(printf '#include <%s.h>\n' unigbrk unilbrk uniwidth zstd | cc -M -xc -); do
        case $header in
        */unistd.h) ;;
        */unistring/*) ln -sfn "${header%/*}" "$work/include/unistring" ;;
        */uni*.h | */zstd*.h) ln -sf "$header" "$work/include" ;;
        esac
    done
}

# cross_file TARGET SYSTEM
cross_file() {
    cat <<END
[binaries]
c = ['$here/cc.sh', '$1']
ar = ['zig', 'ar']
pkgconfig = 'pkg-config'
[built-in options]
c_args = ['-isystem', '$work/include']
[properties]
needs_exe_wrapper = true
[host_machine]
system = '$2'
cpu_family = '${1%%-*}'
cpu = '${1%%-*}'
endian = 'little'
END
}

# compile_for TARGET SYSTEM: zig's name for it, and Meson's.
compile_for() {
    local build=$work/$1
    rm -rf "$build"
    cross_file "$@" >"$build.ini"
    meson setup --cross-file "$build.ini" -Dwerror=true -Dtests=disabled -Dbuildtype=plain \
        -Db_lto=false "$build" "$here/../.." &&
        ninja -C "$build" -t targets all | sed -n '/^tests\//d; s/: c_COMPILER$//p' | grep . |
        xargs ninja -C "$build" -k 0
}

link_library_headers
status=0
for pair in x86_64-linux-musl:linux x86_64-freebsd:freebsd x86_64-netbsd:netbsd \
    aarch64-macos:darwin; do
    if compile_for "${pair%:*}" "${pair#*:}" >"$work/log" 2>&1; then
        echo "portable: ${pair%:*} compiles"
    else
        grep -v '^\[' "$work/log"
        echo "portable: ${pair%:*} FAILS"
        status=1
    fi
done
exit $status
