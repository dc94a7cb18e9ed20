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

test_a_file_that_is_no_mailbox_is_left_whole() {
    messages 3 | tee a >b
    tar -cf archive a b
    cp archive before
    exits 0 mailjust --mbox archive | cmp - before
    says 'archive: it does not start as a mailbox'
    exits 0 mailjust --mbox -i archive
    says 'does not start as a mailbox'
    cmp archive before
}

test_a_mailbox_may_be_empty_or_start_with_blank_lines() {
    exits 0 mailjust --mbox </dev/null
    [[ ! -s err ]]
    exits 0 mailjust --mbox < <(echo && entry <<<"$prose") >out
    { echo && justified | entry; } | cmp - out
}

test_in_place_ends_with_counts_on_a_terminal() {
    messages 50 >box
    on_terminal 'ulimit -f 1; mailjust --mbox -i box; true' | grep $' 0 changed, 1 failure\r'
    on_terminal 'mailjust --mbox -i box' | grep '50 messages, 50 changed; 50 cannot be undone'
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
