#!/bin/bash
# Each cases/NAME.in must give NAME.expected, with the options in NAME.args if there is one.
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

test_case() {
    local stem=$source_dir/tests/cases/$1 options=()
    [[ ! -e $stem.args ]] || read -ra options <"$stem.args"
    exits 0 mailjust "${options[@]}" <"$stem.in" >out
    diff "$stem.expected" out
    [[ ! -s err ]]
    [[ ${options[0]} == --contest ]] || mailjust "${options[@]}" <out | cmp - "$stem.expected"
}

mapfile -t names < <(basename -s .in "$source_dir"/tests/cases/*.in)
run_tests_with "${names[@]}"
