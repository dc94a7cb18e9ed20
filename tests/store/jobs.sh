#!/bin/bash
# --jobs changes nothing but the time. `./dev test` runs this under ThreadSanitizer too.
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

# mime CHARSET ENCODING: standard input as a part of a multipart.
mime() {
    printf 'Subject: =?utf-8?q?Caf=C3=A9?=\nContent-Type: multipart/mixed; boundary=b\n\n--b\n'
    printf 'Content-Type: text/plain; charset=%s\nContent-Transfer-Encoding: %s\n\n' "$1" "$2"
    cat
    echo --b--
}

# Messages of very different cost, which between them reach every library, and some that warn.
samples() {
    local french='Le bac part à midi et le dernier bus est à six heures, donc pas de thé du tout.'
    mkdir -p mail/{cur,new,tmp}
    paragraphs 150 | message >mail/cur/long
    base64 <<<"$prose" | mime utf-8 base64 >mail/cur/base64
    iconv -f utf-8 -t latin1 <<<"$french" | mime iso-8859-1 8bit >mail/cur/latin
    iconv -f utf-8 -t latin1 <<<"$french" | message >mail/cur/unlabelled
    mime martian 8bit <<<"$prose" >mail/cur/martian
    printf 'Content-Type: text/plain; format=flowed\n\n%s \nYes.\n' "$prose" >mail/cur/flowed
    message <<<Hello >mail/cur/short
}

# More messages than the pool holds at once.
make_mailbox() {
    samples
    for file in mail/cur/*; do echo "$envelope" && cat "$file" && echo; done >some
    for _ in {1..40}; do cat some; done >box
}

make_maildir() {
    samples
    for file in mail/cur/*; do tee mail/new/{1..30}."${file##*/}" <"$file" >/dev/null; done
}

# same_for_any_jobs STATUS ARGUMENT...
same_for_any_jobs() {
    exits "$1" mailjust --jobs 1 "${@:2}" >out-1
    mv err err-1
    grep -q martian err-1
    for jobs in 2 7; do
        exits "$1" mailjust --jobs $jobs "${@:2}" | cmp - out-1
        cmp err err-1
    done
}

test_a_mailbox() {
    make_mailbox
    same_for_any_jobs 0 --mbox -w 50 box
    same_for_any_jobs 0 --mbox --explain box
    same_for_any_jobs 0 --mbox --box x60 box
}

test_a_mailbox_in_place_and_back() {
    make_mailbox
    cp box before
    mailjust -q --jobs 1 --mbox --reversible box >want
    mailjust -q --jobs 3 --mbox --reversible -i box
    cmp want box
    exits 1 cmp -s before box
    mailjust --jobs 3 --mbox --restore -i box
    cmp before box
}

test_a_message_too_heavy_for_the_pool_keeps_its_place() {
    make_mailbox
    { cat some && echo "$envelope" && attachment 7000000 && echo && cat some; } >box
    same_for_any_jobs 0 --mbox box
}

test_a_failed_write_ends_the_threads() {
    make_mailbox
    exits 74 mailjust -q --jobs 3 --mbox box >/dev/full
    says 'No space left'
}

test_a_maildir() {
    make_maildir
    same_for_any_jobs 1 --diff mail
    cp -a mail want
    mailjust -q --jobs 1 -i want
    mailjust -q --jobs 3 -i mail
    diff -r want mail
}

# threads_of ARGUMENT...: how many mailjust has when its output, which fills a pipe, begins.
threads_of() {
    rm -f pipe && mkfifo pipe
    mailjust "$@" >pipe &
    {
        head -c 1 >/dev/null
        find /proc/$!/task -mindepth 1 -maxdepth 1 | wc -l
        cat >/dev/null
    } <pipe
    wait $!
}

test_threads_start_only_for_a_second_message() {
    paragraphs 3000 | entry >one
    cat <(entry <<<Hello) one one >three
    [[ $(threads_of --jobs 4 one) == 1 && $(threads_of --jobs 4 --mbox one) == 1 ]]
    [[ $(threads_of --jobs 1 --mbox three) == 1 ]]
    # A sanitizer may add one of its own.
    [[ $(threads_of --jobs 4 --mbox three) == [56] ]]
}

run_tests
