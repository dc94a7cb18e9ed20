#!/bin/bash
# What the real Dovecot serves after mailjust, and recovery after it has delivered.
# shellcheck source=tests/store/stores.sh
. "$MAILJUST_SOURCE/tests/store/stores.sh"

journal=.box.mailjust-journal

index() { imap 'FETCH 1:* (UID RFC822.SIZE BODYSTRUCTURE)'; }

# serves FILE: as the one message, whole and with its true size.
serves() {
    local size
    size=$(sizes_of "$1")
    imap 'FETCH 1:* (RFC822.SIZE BODY.PEEK[])'
    [[ $(<served) == *"RFC822.SIZE ${size#*W=} BODY[] {${size#*W=}}"$'\n'"$(<"$1")"$'\n)\nb OK'* ]]
}

# A message that Dovecot has indexed under a name without W=, so that it must cache that size.
# At 30 columns it has more lines, and just as many bytes.
indexed_message() {
    make_folders mail
    mailjust --ragged -w 30 original >want
    [[ $(wc -c <want) == $(wc -c <original) ]]
    cp original "mail/cur/1.host$1:2,S"
    use_dovecot "maildir:$PWD/mail"
    index
}

test_a_maildir_s_message_of_the_same_size() {
    indexed_message ",S=$(wc -c <original)"
    run mailjust --ragged -w 30 -i mail
    serves want
}

test_a_maildir_s_message_that_comes_back_to_its_size() {
    indexed_message ",S=$(wc -c <original)"
    run mailjust -w 30 -i mail
    run mailjust --ragged -w 30 -i mail
    cp mail/cur/* want
    [[ $(wc -c <want) == $(wc -c <original) ]]
    serves want
}

test_one_file_of_a_maildir() {
    indexed_message ''
    exits 0 run mailjust --ragged -w 30 -i mail/cur/*
    says 'renamed to'
    serves want
}

use_mailbox() {
    mkdir mail
    use_dovecot "mbox:$PWD/mail:INBOX=$PWD/box"
}

# delete_named_cache: the last line of `err` names it.
delete_named_cache() {
    rm "$(sed -n '$s/.*Dovecot.*; delete //p' err)"
}

# serves_all COUNT: that many messages, none of them cut short.
serves_all() {
    imap 'FETCH 1:* (RFC822.SIZE BODY.PEEK[TEXT])'
    [[ $(grep -c '^\* [0-9]* FETCH' served) == "$1" && $(grep -cx 'The end\.' served) == "$1" ]]
}

# letter NUMBER TEXT
letter() {
    printf 'From: a@example.org\nMessage-ID: <%d@example.org>\n\n%s\n\nThe end.\n' "$1" "$2"
}

# letters FIRST LAST TEXT
letters() {
    local number
    for ((number = $1; number <= $2; number++)); do
        echo "$envelope" && letter "$number" "$3" && echo
    done
}

test_an_indexed_mailbox() {
    use_mailbox
    letters 1 3 "$prose" >box
    index
    exits 0 run mailjust --mbox --reversible -i box
    says "$PWD/mail/.imap/INBOX/dovecot.index.cache"
    delete_named_cache
    serves_all 3
    exits 0 run mailjust --mbox --reversible -i box
    [[ ! -s err ]]
}

test_a_mailbox_s_cache_is_named_as_well_as_can_be() {
    mkdir -p .imap/lists
    touch .imap/lists/dovecot.index.cache
    letters 1 1 "$prose" | tee lists unknown | sed '2i X-IMAPbase: 1 2' >marked
    exits 0 mailjust --mbox -i lists
    says "delete $PWD/.imap/lists/dovecot.index.cache"
    exits 0 mailjust --mbox -i marked
    says 'delete the dovecot.index.cache of this mailbox'
    exits 0 mailjust --mbox -i unknown
    [[ ! -s err ]]
}

options=(--mbox -w 30 -i box)

# Three messages that need no change, and then enough for several writes. Dovecot gives a long
# message a Content-Length too.
prepare() {
    use_mailbox
    { letters 1 3 Hello && letters 4 16 "$(paragraphs 120)"; } >before
}

start_over() {
    rm -rf mail/.imap .*mailjust-*
    cp before box
    run true
}

# The test breaks the dot lock that a kill left, for which Dovecot would wait two minutes.
lda() {
    rm -f box.lock
    letter "$1" Late | run /usr/lib/dovecot/dovecot-lda -c dovecot.conf
}

# All but the envelopes, the blank lines and what Dovecot adds.
essence() {
    grep -avE '^(From |$|(Content-Length|Status|X-IMAPbase|X-Keywords|X-UID):)'
}

# recovers LAST: the number of the last message that was delivered.
recovers() {
    exits 0 run mailjust "${options[@]}"
    cmp <(essence <box) <({ mailjust --mbox -w 30 before && letters 17 "$1" Late; } | essence)
    no_litter
}

# at_every_step SET_UP FUNCTION: the function is called after a kill.
at_every_step() {
    local step
    for ((step = 1; ; step++)); do
        "$1"
        stop_at any $step "${options[@]}" || break
        kill_stopped
        "$2"
    done
    ((step > 15))
}

deliver_recover_and_serve() {
    lda 17
    recovers 17
    ! grep -q Dovecot err || rm -f mail/.imap/INBOX/dovecot.index.cache
    serves_all 17
}

test_a_delivery_after_a_kill_at_every_step() {
    prepare
    at_every_step start_over deliver_recover_and_serve
}

# The old messages after the new ones then repeat UIDs, which Dovecot renumbers.
test_the_same_for_an_indexed_mailbox_that_shrinks() {
    prepare
    mailjust --mbox -w 24 before >box
    index
    cp box before
    at_every_step start_over deliver_recover_and_serve
}

tear_and_deliver() {
    start_over
    stop_at rename 1 "${options[@]}"
    kill_stopped
    stop_at write 2 "${options[@]}"
    kill_stopped
    lda 17
}

unpack() { rm -f .*mailjust-* && tar -xf torn.tar; }
deliver_and_recover() { lda 18 && recovers 18; }

test_a_second_delivery_after_a_kill_at_every_step_of_the_recovery() {
    prepare
    tear_and_deliver
    tar -cf torn.tar box $journal mail
    at_every_step unpack deliver_and_recover
}

is_left_to_the_user() {
    cp box torn
    exits 74 run mailjust "${options[@]}"
    says "take what it lacks from the mailbox $PWD/$journal"
    cmp torn box
}

test_an_earlier_message_was_deleted_too() {
    prepare
    { letters 1 3 "$(mailjust -w 30 <<<"$prose")" && letters 4 16 "$(paragraphs 120)"; } >before
    tear_and_deliver
    imap 'STORE 1:2 +FLAGS (\Deleted)'
    imap EXPUNGE
    is_left_to_the_user
}

test_the_notice_was_deleted() {
    prepare
    tear_and_deliver
    imap 'SEARCH FROM mailjust'
    imap "STORE $(sed -n 's/^\* SEARCH //p' served) +FLAGS (\\Deleted)"
    imap EXPUNGE
    lacks X-Mailjust-Journal box
    is_left_to_the_user
}

test_the_notice_is_another_journal_s() {
    prepare
    tear_and_deliver
    sed -i '/^X-Mailjust-Journal/s/.$/x/' box
    is_left_to_the_user
}

test_messages_that_cannot_be_told_apart() {
    prepare
    { letters 1 9 Hello && letters 4 16 "$(paragraphs 120)"; } | sed '/^Message-ID/d' >before
    tear_and_deliver
    is_left_to_the_user
}

test_a_journal_of_version_1() {
    local stored=$source_dir/tests/store/stored
    use_mailbox
    cp "$stored/1-torn.mbox" box
    cp "$stored/1.journal" $journal
    lda 1
    exits 0 run mailjust --mbox --restore -i box
    cmp <(essence <box) <({ cat "$stored/1-finished.mbox" && letter 1 Late; } | essence)
    no_litter
}

run_tests
