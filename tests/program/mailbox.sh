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

test_progress_is_for_terminals() {
    messages 1000 >box
    local slowly='{ cat box; sleep 1; cat box; } | mailjust --mbox'
    on_terminal "$slowly >out" | grep 'message'
    on_terminal "$slowly --quiet >out" | cmp - /dev/null
    exits 0 sh -c "$slowly >out"
    [[ ! -s err ]]
}

run_tests
