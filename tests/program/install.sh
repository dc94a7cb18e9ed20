#!/bin/bash
# From a clone to a tarball to an installed program, which works with both gone.
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

install_from() {
    meson setup -Dtests=disabled -Db_lto=false -Doptimization=0 --prefix="$2" "$1/build" "$1"
    meson install -C "$1/build"
}

check_installed() {
    local share=$1/share
    "$1/bin/mailjust" original | cmp - expected
    ls "$share"/man/man1/mailjust{,-editor}.1 "$share"/bash-completion/completions/mailjust \
        "$share"/zsh/site-functions/_mailjust "$share"/mailjust/{mailjust.sieve,README.md}
    "$share/mailjust/sieve-filter/mailjust" original | cmp - expected
    grep -F "$1/bin/mailjust" "$share"/mailjust/{muttrc,mailjust.vim}

    # None of these has the prefix on its PATH.
    cp original body
    VISUAL="cp body" "$1/bin/mailjust-editor" mutt-host-1-2-3
    cmp mutt-host-1-2-3 expected
    rm -f mutt-host-1-2-3 box
    printf 'INCLUDERC="%s"\n' "$share/mailjust/procmailrc" >rc
    procmail -m MAILDIR="$PWD" DEFAULT="$PWD/box" ./rc <original
    printf 'include "%s"\nto "./box"\n' "$share/mailjust/mailfilter" >rc
    chmod 600 rc
    maildrop ./rc <original
    [[ $(grep -c '^for tea at all' box) == 2 ]]
}

test_installs_from_a_clone_and_from_a_tarball() {
    rm -r bin
    # A repository of its own, since the tests may be running from a tarball.
    mkdir origin
    tar -C "$source_dir" --exclude=./.git --exclude='./build*' --exclude-tag-all=build.ninja -c . |
        tar -C origin --no-same-owner -x
    git -C origin init -q
    git -C origin add .
    git -C origin -c user.name=test -c user.email=test@example.org commit -qm 'Add all'
    git clone -q "file://$PWD/origin" clone
    install_from clone "$PWD/first"
    meson dist -C clone/build --no-tests
    tar -xf clone/build/meson-dist/mailjust-*.tar.xz
    install_from mailjust-*/ "$PWD/second & last"
    rm -rf origin clone mailjust-*/
    check_installed "$PWD/first"
    check_installed "$PWD/second & last"
}

run_tests
