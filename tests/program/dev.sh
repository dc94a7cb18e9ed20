#!/bin/bash
# What ./dev does to a machine that lacks something. It sees only stand-ins for the system's tools.
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

# A machine with all that ./dev looks for but the PROGRAMs, which apt-get then brings.
machine_without() {
    local tool
    mkdir tools
    cp "$source_dir/dev" .
    for tool in dirname env cat rm awk touch ls id seq; do ln -s "$(type -P $tool)" tools; done
    for tool in cc meson ninja pkg-config doveconf sieve-test; do script_file "tools/$tool" :; done
    script_file tools/cc 'echo dev'
    script_file tools/sudo '"$@"'
    script_file tools/update-rc.d 'echo "$*" >boot'
    # shellcheck disable=SC2016 # for the stand-ins to expand
    {
        script_file tools/service 'case $2 in stop) rm running ;; *) [ -e running ] ;; esac'
        script_file tools/apt-get 'seq 150; [ "$2" = install ] || exit 0
            case $* in *dovecot*) touch running; /bin/cp tools/ninja tools/doveconf ;; esac
            [ ! -e broken ]'
    }
    for tool; do rm "tools/$tool"; done
    mkdir build{,-test,-threads,-fallbacks,-release}
    cp bin/mailjust build
}

dev() { PATH=$PWD/tools ./dev "$@"; }

# The stand-in for Meson runs nothing, so the job ends for want of a log.
install_for_tests() {
    dev test 2>err || grep testlog err
    grep 'installing.*dovecot-sieve' err
}

test_run_says_one_line_about_installing() {
    machine_without pkg-config
    exits 0 dev run <original >out
    says 'dev: installing pkg-config'
    cmp out expected
}

test_run_is_silent_when_nothing_lacks() {
    machine_without
    exits 0 dev run <original >out
    [[ ! -s err ]]
}

test_a_failure_shows_all_that_apt_said() {
    machine_without pkg-config
    touch broken
    exits 1 dev run <original >out
    grep -x 150 err
    [[ ! -s out ]]
}

test_a_new_dovecot_is_stopped_and_stays_so() {
    machine_without doveconf sieve-test
    install_for_tests
    [[ ! -e running && $(<boot) == 'dovecot disable' ]]
}

test_the_user_s_own_dovecot_is_left_running() {
    machine_without sieve-test
    touch running
    install_for_tests
    [[ -e running && ! -e boot ]]
}

test_portable_says_that_zig_is_missing() {
    machine_without
    exits 69 dev portable
    says 'please install zig'
}

test_portable_gets_zig_from_micromamba_unless_it_is_there() {
    machine_without
    mkdir -p tests/portable
    script_file tests/portable/run.sh 'zig'
    script_file zig 'echo compiled'
    # shellcheck disable=SC2016 # for the stand-in to expand
    script_file tools/micromamba '/bin/mkdir -p "$4/bin"; /bin/cp zig "$4/bin"'
    [[ $(dev portable 2>err) == compiled ]]
    says 'installing zig'
    [[ $(dev portable 2>err) == compiled && ! -s err ]]
}

run_tests
