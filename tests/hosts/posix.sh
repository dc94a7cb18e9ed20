#!/bin/bash
# The hook and the recipes on a system that has only some of POSIX's tools, and only their options.
# shellcheck source=tests/hosts/drivers.sh
. "$MAILJUST_SOURCE/tests/hosts/drivers.sh"

# Each tool, and a pattern for the options that POSIX gives it.
declare -A tools=(
    [awk]='-[Ffv]' [cat]=-u [chmod]=-R [cksum]='' [cmp]='-[ls]' [id]='-[Ggnru]' [mkdir]='-[mp]'
    [grep]='-[EFcefilnqsvx]+' [rm]='-[fiRr]+' [sed]='-[efn]' [sh]=-c [sleep]='' [stty]='-[ag]'
    [touch]='-[acmrt]' [tr]='-[Ccds]+' [find]='-(prune|type|user|perm|mtime|exec|f)'
)

# Fills the folder `posix` with such tools, the programs under test, and the test's own scripts.
# What oversteps is noted in the file `faults`.
make_posix_tools() {
    local tool
    mkdir posix
    touch faults
    for tool in "${!tools[@]}"; do
        cat >"posix/$tool" <<END
#!/bin/bash
for word; do
    [[ \$word != -?* || \$word =~ ^(--|${tools[$tool]:---})\$ ]] ||
        echo "$tool \$word" >>'$PWD/faults'
done
exec $(type -P "$tool") "\$@"
END
    done
    chmod +x posix/*
    cp bin/* posix
    ln -s "$(type -P mutt)" posix
}

# A missing tool shows in what the shell says, if not in the result.
no_faults() {
    diff /dev/null faults
    lacks 'not found' "$1"
}

test_the_check_sees_a_fault() {
    make_posix_tools
    PATH=$PWD/posix sh -c 'sed -i 1d original; mktemp' 2>log || true
    grep -x 'sed -i' faults
    grep 'not found' log
}

test_mutt_and_the_hook() {
    append "$story"$'\n'
    entry <<<"$prose" >box
    make_posix_tools
    script_file bin/strict "PATH='$PWD/posix' exec mutt \"\$@\""
    drive strict '<display-message><exit>\eB<mail>you<enter>Hi<enter>\eD\eB\eU<edit-message>\eJyy'
    cat typed typed | sent_is -w 72
    grep -a '^2x60, unbalance' screen
    grep -a 'split  *so there is no time' screen
    no_faults screen
}

test_procmail() {
    make_posix_tools
    printf 'INCLUDERC="%s"\n' "$filters/procmailrc" >rc
    procmail -m PATH="$PWD/posix" MAILDIR="$PWD" DEFAULT="$PWD/box" ./rc <original 2>log
    justified | contains box
    no_faults log
}

test_maildrop() {
    make_posix_tools
    printf 'PATH="%s"\ninclude "%s"\nto "./box"\n' "$PWD/posix" "$filters/mailfilter" >rc
    chmod 600 rc
    maildrop ./rc <original 2>log
    justified | contains box
    no_faults log
}

run_tests
