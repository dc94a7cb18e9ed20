#!/bin/bash
# Huge and hostile input, under a cap of 1 GiB. Needs a build without sanitizers.
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

mib=$((1024 * 1024))

# capped [OPTION]...: from `in` to `out`. The peak memory, in KiB, goes to `peak`.
capped() {
    (ulimit -v $((1024 * 1024)) && exits 0 env time -f %M -o peak mailjust "$@" <in >out)
}

passes_through() {
    capped
    cmp in out
    says "$1"
}

is_formatted() {
    capped "$@"
    [[ ! -s err ]]
    exits 1 cmp -s in out
    cmp <(tr -s ' \n' '\n' <in) <(tr -s ' \n' '\n' <out)
}

test_a_paragraph_of_2_mb() {
    one_paragraph 24000 >in
    is_formatted
}

test_one_letter_words() {
    one_letter_words 2000000 >in
    is_formatted --strict
    is_formatted -w 998
}

test_a_paragraph_of_20_mb() {
    one_paragraph 240000 >in
    passes_through 'paragraph is over the limit'
}

test_one_huge_word() {
    one_word $((20 * mib)) >in
    passes_through 'paragraph is over the limit'
}

test_millions_of_short_lines() {
    short_lines 3000000 >in
    is_formatted
    repeat 5000000 a >in
    passes_through 'paragraph is over the limit'
}

test_50000_parts() {
    parts 50000 >in
    is_formatted
}

test_100000_headers() {
    headers 100000 >in
    is_formatted
}

test_deep_nesting() {
    seq 20000 | sed 's/.*/Content-Type: multipart\/mixed; boundary=&\n\n--&/' >in
    passes_through 'levels of nesting'
}

test_a_huge_text() {
    paragraphs 800000 >in
    passes_through 'over the limit of 64 MiB'
}

test_a_huge_message() {
    { cat original && one_word $((200 * mib)); } >in
    passes_through 'over the limit of 128 MiB'
}

test_an_attachment_needs_less_than_3_times_its_size() {
    attachment $((50 * mib)) >in
    is_formatted
    (($(<peak) < 3 * 50 * 1024))
}

test_a_mailbox_needs_memory_for_a_few_messages() {
    messages 400000 >in
    is_formatted --mbox --jobs 2
    (($(<peak) < 16 * 1024))
}

# At each cap the result is whole, or the exit says that it is not.
test_running_out_of_memory() {
    local whole=0 failed=0
    paragraphs 200000 >in
    mailjust in >want
    for cap in 30 45 60 75 90 120 1024; do
        if (ulimit -c 0 -v $((cap * 1024)) && mailjust <in >out); then
            cmp out want
            whole=$((whole + 1))
        else
            failed=$((failed + 1))
        fi
    done
    ((whole > 0 && failed > 0))
}

run_tests
