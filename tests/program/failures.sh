#!/bin/bash
# A failed read or write never exits 0.
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

test_a_full_disk() {
    for action in --message --explain --help; do
        exits 74 mailjust "$action" original >/dev/full
        says 'No space left'
    done
}

test_a_closed_output() {
    exits 74 mailjust <original >&-
    says 'standard output'
}

test_a_closed_pipe() {
    paragraphs 20000 >large
    exits 74 mailjust large | true
    says 'Broken pipe'
}

test_a_limit_on_file_size() {
    paragraphs 2000 >large
    ulimit -f 8
    exits 74 mailjust large >out
    says 'File too large'
}

test_unreadable_input() {
    exits 66 mailjust <bin
    says 'standard input: cannot read'
    exits 66 mailjust <&-
}

test_input_that_trickles_in() {
    { head -c 90 original && sleep 0.2 && tail -c +91 original; } | mailjust | cmp - expected
}

run_tests
