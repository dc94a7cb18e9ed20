#!/bin/bash
# --mbox
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

test_each_message_comes_out_as_it_would_alone() {
    for input in "$source_dir"/tests/cases/{prose,patch,signature,cjk-join,quote-nested}.in; do
        entry <"$input" | tee -a box | mailjust >>want
    done
    exits 0 mailjust --mbox <box | cmp - want
    mailjust --mbox -i box
    cmp box want
}

test_escaped_lines_stay() {
    printf '%s\n\n>From %s\n' "$prose" "$prose" | entry >box
    { justified && printf '\n>From %s\n' "$prose"; } | entry >want
    mailjust --mbox box | cmp - want
}

test_content_length_stays_right() {
    counted() { printf '%s\nContent-Length: %d\n\n%s\n\n' "$envelope" $((${#1} + 1)) "$1"; }
    local inner=$'\n\n'$envelope$'\nTo: x'
    { counted "$prose$inner" && counted "$prose"; } >box
    { counted "$(mailjust -w 30 <<<"$prose")$inner" && counted "$(mailjust -w 30 <<<"$prose")"; } >want
    mailjust --mbox -w 30 box | cmp - want
}

test_a_warning_names_its_message() {
    printf '%s\nContent-Type: text/plain; charset=martian\n\n%s\n\n' "$envelope" "$prose" >odd
    exits 0 mailjust --mbox < <(entry <<<Hello && cat odd && entry <<<"$prose") >out
    says 'message 2'
    { entry <<<Hello && cat odd && justified | entry; } | cmp - out
}

test_a_refused_field_fails_only_after_all_is_written() {
    entry <<<"$prose" >plain
    mailjust --mbox --reversible plain >good
    sed 's/ferry/barge/' good >bad
    cat good bad good >box
    exits 65 mailjust --mbox --restore box | cmp - <(cat plain bad plain)
    says 'message 2'
    exits 65 mailjust --mbox --restore -i box
    cat plain bad plain | cmp - box
}

test_progress_is_for_terminals() {
    messages 1000 >box
    local slowly='{ cat box; sleep 1; cat box; } | mailjust --mbox'
    on_terminal "$slowly >out" >screen
    grep 'message [0-9]' screen
    grep 'mailjust: 2000 messages, 2000 changed' screen
    on_terminal "$slowly --quiet >out" | cmp - /dev/null
    exits 0 sh -c "$slowly >out"
    [[ ! -s err ]]
}

run_tests
