#!/bin/bash
# The shipped snippet in the real vim.
# shellcheck source=tests/hosts/drivers.sh
. "$MAILJUST_SOURCE/tests/hosts/drivers.sh"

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

test_gq_follows_textwidth() {
    echo "$story" >draft
    edit gqq 40
    mailjust -w 40 <<<"$story" | cmp - draft
}

test_gq_joins_short_lines() {
    tr ' ' '\n' <<<"$prose" >draft
    edit gggqG
    justified | cmp - draft
}

test_gq_keeps_items_quote_depths_and_fences_apart() {
    printf '%s\n' '> > Which' '> > boat?' '> The' '> ferry.' Bring these: '- a' '  coat' '- a hat' \
        '1. Pack' '2. Go' '```' one two '```' See you. >draft
    edit gggqG
    printf '%s\n' '> > Which boat?' '> The ferry.' 'Bring these:' '- a coat' '- a hat' \
        '1. Pack' '2. Go' '```' one two '```' 'See you.' | diff - draft
}

test_gq_sets_quotes_whatever_the_config_says() {
    echo "> $prose" | tee draft | mailjust >want
    configure 'quotes = keep'
    edit gqq
    cmp draft want
}

test_gq_leaves_the_header() {
    cp original draft
    edit gggqG
    cmp draft expected
}

test_gq_does_not_pad_a_flowed_draft() {
    echo "$story" >draft
    MAILJUST_FLOWED=yes edit gqq
    mailjust --soft-breaks <<<"$story" | cmp - draft
    echo "$story" >draft
    edit gqq '72 formatoptions+=w'
    mailjust --soft-breaks <<<"$story" | cmp - draft
}

test_gq_takes_the_settings_for_drafts() {
    echo "$story" >draft
    configure 'width = 60' '[draft]' 'width = 40' 'ragged = yes'
    edit gqq 0
    mailjust --no-config -w 40 --ragged <<<"$story" | cmp - draft
}

test_gq_sets_prose_above_a_pasted_diff() {
    printf '%s\n' "$prose" '' '@@ -1 +1 @@' "-$prose" "+$story" >draft
    { justified && tail -n +2 draft; } >want
    edit gggqG
    cmp draft want
}

test_gq_joins_lines_that_look_like_a_header() {
    printf '%s\n' 'Hello,' '' 'From: Dover' 'To: Calais' >draft
    edit 3Ggqj
    printf '%s\n' 'Hello,' '' 'From: Dover To: Calais' | diff - draft
}

test_the_line_works_in_an_otherwise_empty_vimrc() {
    local name
    echo "source $filters/mailjust.vim" >.vimrc
    for name in mutt-host-1000-42-1234 neomutt-host-1000-42-1234 aerc-compose-1234.eml; do
        echo "$story" >$name
        on_terminal "vim -Nu .vimrc -i NONE -n -c 'normal gqq' -c wq $name" >screen
        mailjust <<<"$story" | cmp - $name
    done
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
