#!/bin/bash
# A Maildir as FILE, and one of its messages as FILE.
# shellcheck source=tests/store/stores.sh
. "$MAILJUST_SOURCE/tests/store/stores.sh"

test_sets_every_folder_and_keeps_flags_mode_and_time() {
    one_message
    make_folders mail/.Sent mail/lists/c
    sed 's/$/\r/' original >crlf
    mailjust -w 30 crlf >want-crlf
    cp crlf "mail/.Sent/cur/2,$(sizes_of crlf),U=7:2,FSa"
    cp original mail/lists/c/cur/3:2,
    chmod 640 "mail/new/$old"
    [[ $UID != 0 ]] || chown nobody:nogroup "mail/new/$old"
    touch -d @1000000000 "mail/new/$old"
    stat -c '%a %u %g %Y' "mail/new/$old" >before
    exits 0 mailjust "${options[@]}"
    [[ ! -s err ]]
    holds "new/$new" ".Sent/cur/2,$(sizes_of want-crlf),U=7:2,FSa" \
        "lists/c/cur/3,S=$(wc -c <want):2,"
    cmp want "mail/new/$new"
    cmp want mail/lists/c/cur/*
    cmp want-crlf mail/.Sent/cur/*
    stat -c '%a %u %g %Y' "mail/new/$new" | cmp - before
}

test_leaves_all_else_alone() {
    make_folders mail other
    cp expected "mail/cur/1,$(sizes_of expected):2,S"
    cp expected mail/cur/2:2,S
    : >mail/cur/3:2,S
    for file in mail/{cur/.hidden,tmp/4,dovecot-uidlist} other/cur/5; do cp original "$file"; done
    ln -s ../../other/cur/5 mail/cur/5
    ln -s ../other mail/.Other
    mkfifo mail/new/6
    survey() { find mail other ! -type d -printf '%p %i %s %T@\n' | sort; }
    survey >before
    mailjust -i mail
    survey | cmp - before
}

test_only_reports_without_in_place() {
    one_message
    cp want mail/cur/2:2,S
    exits 1 mailjust -w 30 --check mail
    says "mail/new/$old: would change"
    exits 1 mailjust -w 30 --diff mail | grep -F "+++ mail/new/$old"
    exits 66 mailjust mail
    says 'needs -i'
    holds "new/$old" cur/2:2,S
    mailjust "${options[@]}"
    mailjust -w 30 --check mail
}

test_restores() {
    one_message
    mailjust --reversible "${options[@]}"
    exits 1 cmp -s original mail/new/*
    exits 1 mailjust --restore --check mail
    sed 's/ferry/barge/' mail/new/* | tee mail/cur/0:2,S >damaged
    exits 65 mailjust --restore -i mail
    says mail/cur/0:2,S
    holds "new/$old" cur/0:2,S
    cmp original "mail/new/$old"
    cmp damaged mail/cur/0:2,S
}

test_mends_a_stale_size() {
    make_folders mail
    cp expected mail/cur/1,S=1,W=2:2,S
    mailjust --check mail
    holds cur/1,S=1,W=2:2,S
    mailjust -i mail
    holds "cur/1,$(sizes_of expected):2,S"
}

# Compression may leave the text readable, as the second file does.
test_keeps_the_size_of_a_compressed_message() {
    make_folders mail
    gzip <original >mail/cur/1,S=1:2,S
    { printf '\x28\xB5\x2F\xFD\x20\x01\n' && echo 'Received: by b' && cat original; } |
        tee before >mail/cur/2,S=1:2,S
    mailjust -qi mail
    holds cur/1,S=1:2,S cur/2,S=1:2,S
    cmp before mail/cur/2,S=1:2,S
}

test_a_message_of_the_same_size_gets_a_new_name() {
    same_size
    mailjust "${options[@]}"
    holds "new/$old,J=1"
    cp before mail/new/*
    mailjust "${options[@]}"
    holds "new/$old,J=2"
}

test_a_folder_that_only_holds_maildirs() {
    make_folders mail/account/{INBOX,new}
    tee mail/account/{INBOX,new}/cur/1 mail/account/notes <original >/dev/null
    mailjust -i mail
    cmp expected mail/account/INBOX/cur/*
    cmp expected mail/account/new/cur/*
    cmp original mail/account/notes
    exits 66 mailjust -i mail/account/INBOX/cur
    says 'no Maildir'
}

test_the_recipes_originals_are_passed_over_unless_named() {
    local folder
    for folder in mail/{.Originals,Originals,mailjust-originals}; do
        make_folders mail "$folder"
        cp original "$folder/cur/1"
        mailjust -i mail
        cmp original "$folder/cur/1"
        mailjust -i "$folder"
        cmp expected "$folder"/cur/*
    done
}

test_a_maildir_without_tmp() {
    one_message
    rmdir mail/tmp
    mailjust "${options[@]}"
    holds "new/$new"
}

test_one_file_keeps_its_name_and_its_time_advances() {
    make_folders mail
    cp original mail/cur/1:2,S
    touch started
    exits 0 mailjust -i mail/cur/1:2,S
    [[ ! -s err ]]
    holds cur/1:2,S
    cmp expected mail/cur/1:2,S
    (($(stat -c %Y mail/cur/1:2,S) > $(stat -c %Y started)))
}

test_one_file_whose_name_states_a_size_is_renamed() {
    one_message
    touch -d @1000000000 "mail/new/$old"
    cp original mail/new/2
    exits 0 mailjust -w 30 -i "mail/new/$old"
    says "renamed to $PWD/mail/new/$new"
    holds "new/$new" new/2
    [[ $(stat -c %Y "mail/new/$new") == 1000000000 ]]
}

test_one_file_that_is_called_a_mailbox() {
    make_folders mail
    entry <<<"$prose" | tee one >mail/cur/1,S=1
    cat one one >mail/cur/two
    mailjust -q --mbox -i mail/cur/*
    justified | entry >want
    cmp want "mail/cur/1,S=$(wc -c <want)"
    cat want want | cmp - mail/cur/two
}

test_a_folder_called_new_is_no_maildir() {
    mkdir new
    entry <<<"$prose" >new/box
    ln new/box same-file
    mailjust -i new/box
    justified | entry | cmp - same-file
}

test_the_counts_say_what_cannot_be_undone() {
    one_message
    on_terminal 'mailjust --restore -i mail' | grep '0 restored; found nothing to restore'
    on_terminal 'mailjust --reversible -i mail' | grep $'1 changed\r'
    cp original mail/new/2
    on_terminal 'mailjust -w 30 --check mail || true' | grep $'2 would be changed\r'
    on_terminal 'mailjust -w 30 -i mail' | grep '2 changed; 1 cannot be undone'
    on_terminal 'mailjust --restore -i mail' | grep $'1 restored\r'
}

test_ends_with_counts_on_a_terminal() {
    one_message
    cp want mail/cur/2:2,S
    on_terminal 'mailjust -w 30 --check mail || true' | grep '2 messages, 1 would be changed'
    on_terminal 'mailjust -w 30 -i mail' | grep 'mailjust: 2 messages, 1 changed'
    on_terminal 'mailjust -w 40 -qi mail' | cmp - /dev/null
}

test_a_message_that_fails_does_not_stop_the_rest() {
    one_message
    paragraphs 2000 | message | tee large >mail/cur/0:2,S
    (ulimit -f 8 && exits 74 mailjust "${options[@]}")
    says 'mail/cur/0:2,S: cannot write'
    holds "new/$new" cur/0:2,S
    cmp large mail/cur/0:2,S
}

test_takes_no_other_message_s_name() {
    one_message
    cp want "mail/new/$new"
    exits 74 mailjust "${options[@]}"
    says 'File exists'
    cmp original "mail/new/$old"
}

run_tests
