#!/bin/bash
# The lint's check of the order of the folders, on a source tree of one line.
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

order=(cli store report engine mail text break base)

# judged STATUS FILE HEADER
judged() {
    rm -rf src
    mkdir -p "${order[@]/#/src/}" "src/$(dirname "$2")"
    echo "#include $3" >"src/$2"
    exits "$1" "$source_dir/tests/layers.sh" src >out
}

test_no_folder_includes_one_above_it() {
    local i above
    for i in "${!order[@]}"; do
        judged 0 "${order[i]}/a.c" "\"${order[i]}/a.h\""
        for above in "${order[@]:0:i}"; do
            judged 1 "${order[i]}/inner/a.h" "\"$above/b.h\""
            grep -F "${order[i]}/inner/a.h:1 may not include \"$above/b.h\"" out
        done
    done
}

test_mail_uses_only_base_and_break_nothing() {
    judged 0 mail/a.c '"base/b.h"'
    judged 1 mail/a.c '"text/b.h"'
    judged 1 mail/a.c '"break/b.h"'
    judged 1 break/a.c '"base/b.h"'
}

test_only_mail_sees_gmime() {
    judged 0 mail/a.c '<gmime/gmime.h>'
    judged 1 engine/a.c '<gmime/gmime.h>'
    judged 1 main.c '<gmime/gmime.h>'
    judged 0 engine/a.c '<sys/stat.h>'
}

test_another_spelling_does_not_pass() {
    judged 1 text/a.c '<cli/b.h>'
    judged 1 text/a.c '"text/../cli/b.h"'
}

test_a_new_folder_needs_a_place() {
    judged 1 extra/a.c '<stdio.h>'
    grep 'extra has no place' out
}

run_tests
