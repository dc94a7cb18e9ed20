#!/bin/bash
# What the real mutt and mbsync make of a store after mailjust.
# shellcheck source=tests/store/stores.sh
. "$MAILJUST_SOURCE/tests/store/stores.sh"

# in_mutt PROGRAM STORE KEYS
in_mutt() {
    cat >muttrc <<END
set folder=$PWD header_cache=$PWD/cache/ sleep_time=0 confirmappend=no delete=yes quit=yes move=no
push "$3<quit>"
END
    on_terminal "$1 -n -F muttrc -f $2" >screen
}

# saves_whole_after PROGRAM STORE ARGUMENT...: the header grows, so a cached offset would be wrong.
saves_whole_after() {
    mkdir -p cache
    make_folders saved
    in_mutt "$1" "$2" ''
    mailjust --reversible -i "${@:3}"
    in_mutt "$1" "$2" '<save-message><kill-line>=saved<enter>'
    diff <(justified) <(sed '1,/^$/d; /^$/d' saved/*/*)
    rm -r saved
}

old_message() {
    rm -rf mail cache
    make_folders mail
    cp original mail/cur/1.host:2,S
    touch -d @1000000000 mail/cur/*
}

test_mutt_with_a_header_cache() {
    local program
    for program in mutt neomutt; do
        old_message
        saves_whole_after $program mail mail/cur/1.host:2,S
        old_message
        saves_whole_after $program mail mail
        entry <<<"$prose" >box
        saves_whole_after $program box --mbox box
    done
}

# The server is Dovecot, on a pipe. sync_with DELIMITER
sync_with() {
    cat >mbsyncrc <<END
IMAPStore far
Tunnel "/usr/lib/dovecot/imap -c $PWD/dovecot.conf"

MaildirStore near
Path $PWD/mail/account/
Inbox $PWD/mail/account/INBOX
InfoDelimiter $1

Channel all
Far :far:
Near :near:
Create Near
Expunge Both
SyncState *
END
    run mbsync -q -c mbsyncrc all
}

test_mbsync_neither_uploads_nor_changes_flags() {
    local delimiter
    use_dovecot "maildir:$PWD/server"
    for delimiter in : ';'; do
        rm -rf server mail
        make_folders server
        mkdir -p mail/account
        cp original server/cur/1.host:2,F
        sync_with "$delimiter"
        run mailjust -i mail
        sync_with "$delimiter"
        [[ $(find server/{cur,new} -type f) == server/cur/1.host:2,F ]]
        cmp original server/cur/*
        [[ $(find mail/account/INBOX/{cur,new} -type f) == *,U=1,S=+([0-9])"$delimiter"2,F ]]
        grep -v '^X-TUID' mail/account/INBOX/*/*,U=* | cmp - expected
    done
}

run_tests
