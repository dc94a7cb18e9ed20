#!/bin/bash
# The shipped snippet in the real vim.
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

# edit KEYS [TEXTWIDTH]: in the file `draft`.
edit() {
    vim -Nu "$filters/mailjust.vim" -i NONE -n -es \
        -c "set filetype=mail textwidth=${2:-72}" -c "normal! $1" -c wq draft
}

test_gq_formats_the_chosen_lines() {
    printf '%s\n\n%s\n' "$prose" "$prose" >draft
    edit Ggqq
    { printf '%s\n\n' "$prose" && justified; } | cmp - draft
}

test_gq_follows_textwidth_and_keeps_layout() {
    cp "$source_dir/tests/cases/code-indented.in" draft
    echo >>draft
    mailjust -w 40 draft >want
    edit gggqG 40
    cmp draft want
}

test_a_failure_leaves_the_text() {
    echo "$prose" | tee draft >before
    script_file bin/mailjust 'echo broken >&2; exit 64'
    edit gqq
    cmp draft before
}

test_typing_still_wraps() {
    edit "i$prose"
    justified | cmp - draft
}

run_tests
