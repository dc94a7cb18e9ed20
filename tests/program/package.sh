#!/bin/bash
# The Debian package, unpacked far from the checkout. Needs a build for /usr.
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

unpack() {
    package=$("$source_dir/packaging/deb.sh" "${MAILJUST_BUILT%/*}" .)
    dpkg-deb --extract "$package" root
}

field() { dpkg-deb --field "$package" "$1"; }

test_formats_the_sample() {
    unpack
    root/usr/bin/mailjust -w 48 "$source_dir/sample.eml" >out
    mailjust -w 48 "$source_dir/sample.eml" | cmp - out
    exits 1 cmp -s "$source_dir/sample.eml" out
    [[ $package == "$PWD/mailjust_$(field Version)_$(field Architecture).deb" ]]
    [[ $(mailjust --version) == "mailjust $(field Version)" ]]
}

test_depends_on_every_library_that_it_loads() {
    local library owner
    unpack
    objdump -p root/usr/bin/mailjust | awk '$1 == "NEEDED" { print $2 }' >libraries
    grep gmime libraries
    field Depends | tr -d , | tr ' ' '\n' >depends
    while read -r library; do
        owner=$(dpkg-query --search "*/$library" | cut -d : -f 1)
        grep -Fx "$owner" depends
    done <libraries
}

test_holds_manuals_recipes_and_completions() {
    unpack
    gzip --test root/usr/share/man/man1/mailjust{,-editor}.1.gz
    ls root/usr/share/{bash-completion/completions/mailjust,zsh/vendor-completions/_mailjust}
    [[ -x root/usr/bin/mailjust-editor ]]
    dpkg-deb --contents "$package" >contents
    exits 1 grep -v ' root/root ' contents
    exits 1 grep -E '^[-d](....w|.......w)' contents
    (cd root && dpkg-deb --info "$package" md5sums | md5sum --check --quiet)
}

test_passes_lintian() {
    DEBFULLNAME='' DEBEMAIL=packager@example.org unpack
    [[ $(field Maintainer) == 'The mailjust maintainers <packager@example.org>' ]]
    lintian --fail-on error,warning "$package"
}

test_has_an_address_a_changelog_and_the_notice_of_what_it_holds() {
    local docs=root/usr/share/doc/mailjust
    DEBEMAIL='' unpack
    [[ $(field Maintainer) == *' <'?*@?*'>' ]]
    [[ $(zcat $docs/changelog.gz | dpkg-parsechangelog -l - -S Version) == "$(field Version)" ]]
    grep 'no licence' $docs/copyright
    if [[ $(field Depends) != *uchardet* ]]; then
        [[ $(field Built-Using) == 'uchardet (= '?*')' ]]
        grep Netscape $docs/copyright
    fi
}

test_recipes_name_only_what_it_installs() {
    local recipes=root/usr/share/mailjust path
    unpack
    for path in procmailrc mailfilter mailjust.vim; do
        grep -F '"/usr/bin/mailjust"' $recipes/$path
    done
    [[ $(readlink $recipes/sieve-filter/mailjust) == ../../../bin/mailjust ]]
    # Sieve names a file in its folder of filters.
    find $recipes -type f ! -name README.md ! -name '*.sieve' -exec cat {} + |
        grep -v '^ *[#"]' >lines
    lacks '"mailjust"' lines
    lacks /usr/local lines
    lacks "$source_dir" lines
    grep -oE '/usr/[[:alnum:]/._-]*mailjust[[:alnum:]/._-]*' lines | while read -r path; do
        ls "root$path"
    done
}

run_tests
