#!/bin/bash
# The shipped snippet in the real vim and neovim.
# shellcheck source=tests/hosts/drivers.sh
. "$MAILJUST_SOURCE/tests/hosts/drivers.sh"

# run_commands HOST COMMAND...: in the file `draft`, each as an undo step of its own. A test may set
# `settings`.
run_commands() {
    printf '%s\nlet &undolevels = &undolevels\n' "set filetype=mail textwidth=72 ${settings:-}" \
        "${@:2}" wq >commands
    # The status is 1 after any error message.
    "$1" -N -u "$filters/mailjust.vim" -i NONE -n -es -S commands draft || [[ -e may_fail ]]
}

# edit HOST KEYS [TEXTWIDTH]
edit() {
    settings=textwidth=${3:-72} run_commands "$1" "normal! $2"
}

test_gq_formats_the_chosen_lines() {
    printf '%s\n\n%s\n' "$prose" "$prose" >draft
    edit "$1" Ggqq
    { printf '%s\n\n' "$prose" && justified; } | cmp - draft
}

test_gq_follows_textwidth() {
    echo "$story" >draft
    edit "$1" gqq 40
    mailjust -w 40 <<<"$story" | cmp - draft
}

test_gq_joins_short_lines() {
    tr ' ' '\n' <<<"$prose" >draft
    edit "$1" gggqG
    justified | cmp - draft
}

test_gq_keeps_items_quote_depths_and_fences_apart() {
    printf '%s\n' '> > Which' '> > boat?' '> The' '> ferry.' Bring these: '- a' '  coat' '- a hat' \
        '1. Pack' '2. Go' '```' one two '```' See you. >draft
    edit "$1" gggqG
    printf '%s\n' '> > Which boat?' '> The ferry.' 'Bring these:' '- a coat' '- a hat' \
        '1. Pack' '2. Go' '```' one two '```' 'See you.' | diff - draft
}

test_gq_sets_quotes_whatever_the_config_says() {
    echo "> $prose" | tee draft | mailjust >want
    configure 'quotes = keep'
    edit "$1" gqq
    cmp draft want
}

test_gq_mends_a_torn_quote() {
    torn_quote >draft
    edit "$1" gggqG
    mailjust <<<"> $story" | diff - draft
}

test_gq_leaves_the_header() {
    cp original draft
    edit "$1" gggqG
    cmp draft expected
}

test_gq_does_not_pad_a_flowed_draft() {
    echo "$story" >draft
    MAILJUST_FLOWED=yes edit "$1" gqq
    mailjust --soft-breaks <<<"$story" | cmp - draft
    echo "$story" >draft
    edit "$1" gqq '72 formatoptions+=w'
    mailjust --soft-breaks <<<"$story" | cmp - draft
}

test_gq_takes_the_settings_for_drafts() {
    echo "$story" >draft
    configure 'width = 60' '[draft]' 'width = 40' 'ragged = yes'
    edit "$1" gqq 0
    mailjust --no-config -w 40 --ragged <<<"$story" | cmp - draft
}

test_gq_sets_prose_above_a_pasted_diff() {
    printf '%s\n' "$prose" '' '@@ -1 +1 @@' "-$prose" "+$story" >draft
    { justified && tail -n +2 draft; } >want
    edit "$1" gggqG
    cmp draft want
}

test_gq_joins_lines_that_look_like_a_header() {
    printf '%s\n' 'Hello,' '' 'To: Calais, by the' ' noon ferry' >draft
    edit "$1" 3Ggqj
    printf '%s\n' 'Hello,' '' 'To: Calais, by the noon ferry' | diff - draft
}

test_the_line_works_in_an_otherwise_empty_vimrc() {
    local name
    echo "source $filters/mailjust.vim" >.vimrc
    for name in mutt-host-1000-42-1234 neomutt-host-1000-42-1234 aerc-compose-1234.eml \
        .gitsendemail.msg.abc123; do
        echo "$story" >$name
        on_terminal "$1 -N -u .vimrc -i NONE -n -c 'normal gqq' -c wq $name" >screen
        # Neovim saves an .eml file with CRLF.
        mailjust <<<"$story" | diff --strip-trailing-cr - $name
    done
}

test_a_failure_leaves_the_text() {
    echo "$prose" | tee draft >before
    touch may_fail
    for failure in 'echo broken >&2; exit 64' 'echo; echo half; kill -KILL $$' 'exit 0'; do
        script_file bin/mailjust "$failure"
        run_commands "$1" 'normal! gqq' Mailjust
        cmp draft before
    done
}

test_typing_still_wraps() {
    edit "$1" "i$prose"
    justified | cmp - draft
}

test_gq_is_an_order_in_a_patch_too() {
    sed 's/Subject:/& [PATCH]/' original | tee draft >before
    run_commands "$1" Mailjust
    cmp draft before
    edit "$1" Ggqq
    justified | contains draft
}

test_gq_is_an_order_whoever_the_mail_is_for() {
    configure '[to you@example.org]' 'skip = yes' 'ragged = yes'
    message <<<"$story" | sed '1i To: you@example.org' | tee draft >before
    run_commands "$1" Mailjust
    cmp draft before
    edit "$1" Ggqq
    mailjust --ragged <<<"$story" | contains draft
}

test_the_command_sets_prose_and_keeps_layout() {
    printf '%s\n' "$prose" '' "$layout" '' "$prose" '-- ' "$prose" | message >draft
    { justified && printf '\n%s\n\n' "$layout" && justified && printf -- '-- \n%s\n' "$prose"; } |
        message >want
    run_commands "$1" Mailjust
    diff want draft
}

test_the_command_takes_a_range_and_options() {
    printf '%s\n\n' "$story" "$story" "$story" | message >draft
    { echo "$story"$'\n' && mailjust -w 40 --ragged <<<"$story" && echo $'\n'"$story"$'\n'; } |
        message >want
    settings=textwidth=40 run_commands "$1" '7Mailjust --ragged'
    diff want draft
}

test_the_command_is_one_undo_step() {
    printf '%s\n\n' "$prose" "$story" >draft
    { cat draft && echo Bye; } >want
    run_commands "$1" "\$put ='Bye'" Mailjust 'write set' undo
    justified | contains set
    diff want draft
}

test_the_command_keeps_the_marks_around_a_change() {
    printf '%s\n\n' Hello "$prose" Bye >draft
    run_commands "$1" '1mark a' '5mark b' Mailjust "'as/$/,/" "'bs/$/./"
    printf '%s\n\n' Hello, "$(justified)" Bye. | diff - draft
}

run_tests_with vim nvim
