# shellcheck shell=bash
# What the shell tests share. A script defines test_* functions and ends with run_tests.
# Each test runs under `set -e` in an empty folder, which is also its HOME. Meson sets
# MAILJUST_BUILT and MAILJUST_SOURCE.

source_dir=${MAILJUST_SOURCE:?}
export filters=$source_dir/filters
# shellcheck source=tests/support/shapes.sh
. "$source_dir/tests/support/shapes.sh"

unset XDG_CONFIG_HOME XDG_STATE_HOME XDG_RUNTIME_DIR COLUMNS NO_COLOR VISUAL EDITOR PAGER LESS
unset MAILJUST MAILJUST_{EDITOR,ORIGINALS,FLOWED,PATCH,MUTT_PID}
export LC_ALL=C.UTF-8 TERM=vt100 SHELL=/bin/sh

# The prose as it is set by default.
justified() {
    echo 'The ferry leaves at noon and the last bus is at six, so there is no time'
    echo 'for tea at all.'
}

# message: standard input as the body of a message.
message() {
    printf 'From: a@example.org\nDate: Mon, 5 Jan 2026 09:14:00 +0000\nSubject: Ferries\n\n'
    cat
}

# entry: standard input as one message of a mailbox.
entry() {
    echo "$envelope"
    message
    echo
}

# script_file PATH COMMANDS
script_file() {
    rm -f "$1"
    printf '#!/bin/sh\n%s\n' "$2" >"$1"
    chmod +x "$1"
}

# exits STATUS COMMAND...: its standard error goes to the file `err`.
exits() {
    local status=0
    "${@:2}" 2>err || status=$?
    [[ $status == "$1" ]] || { echo "exit $status, not $1: ${*:2}" && cat err && false; } >&2
}

# says TEXT: `err` is one line, with TEXT in it.
says() {
    [[ $(wc -l <err) == 1 && $(<err) == *"$1"* ]] || { cat err && false; }
}

lacks() {
    exits 1 grep -F -- "$@"
}

no_litter() {
    [[ -z $(find . -name '.*mailjust-*' -o -name '*.lock' | tee /dev/stderr) ]]
}

all_options() {
    mailjust --help | grep -o -- '--[a-z][a-z-]*' | sort -u
}

on_terminal() {
    timeout 60 script -qec "stty cols 80 rows 24; $1" /dev/null </dev/null
}

# The program is copied, so that another user can run it and a test can replace it.
enter_sandbox() {
    cd "$1" || exit
    mkdir bin
    cp "${MAILJUST_BUILT:?}" "$filters/mailjust-editor" bin
    export HOME=$1 PATH=$1/bin:$PATH TMPDIR=$1
    message <<<"$prose" >original
    justified | message >expected
}

tests_run=0

# run_test FUNCTION [ARGUMENT]...: prints one line of TAP.
run_test() {
    local sandbox log status
    sandbox=$(mktemp -d)
    log=$(
        exec 2>&1 </dev/null
        set -eE -o pipefail
        trap 'echo "failed at ${BASH_SOURCE[0]##*/}:$LINENO: $BASH_COMMAND" >&2' ERR
        enter_sandbox "$sandbox"
        "$@"
    )
    status=$?
    chmod -R u+w "$sandbox"
    rm -rf "$sandbox"
    tests_run=$((tests_run + 1))
    if [[ $status == 0 ]]; then
        echo "ok $tests_run - $*"
    else
        echo "not ok $tests_run - $*"
        tail -n 40 <<<"$log" | cat -v | sed 's/^/# /'
    fi
}

run_tests() {
    local name
    for name in $(compgen -A function test_); do
        run_test "$name"
    done
    echo "1..$tests_run"
}

# run_tests_with ARGUMENT...: every test, once for each argument.
run_tests_with() {
    local name argument
    for name in $(compgen -A function test_); do
        for argument; do
            run_test "$name" "$argument"
        done
    done
    echo "1..$tests_run"
}
