#!/bin/bash
# cc.sh TARGET ARGUMENT...: the C compiler that Meson gets for another system. It never links: that
# system's GLib and GMime are not here, and zig would take a minute to build its C library.
arguments=(-c)
for argument in "${@:2}"; do
    case $argument in
    -Wl,--version | -Wl,-v) echo 'LLD 1.0' && exit ;; # Debian's Meson does not know zig's linker.
    -Wl,* | -l* | -L* | -c) ;;
    -E | --version) exec zig cc -target "$@" ;;
    *) arguments+=("$argument") ;;
    esac
done
exec zig cc -target "$1" "${arguments[@]}"
