#!/bin/bash
# A Maildir as FILE, also while clients move its messages.
# shellcheck source=tests/store/faults.sh
. "$MAILJUST_SOURCE/tests/store/faults.sh"

make_folders() {
    local folder
    for folder; do mkdir -p "$folder"/{cur,new,tmp}; done
}

sizes_of() {
    echo "S=$(wc -c <"$1"),W=$(sed 's/\r\?$/\r/' "$1" | wc -c)"
}

# One message, $old, that at 30 columns becomes `want`, as $new. $options make it so.
one_message() {
    make_folders mail
    mailjust -w 30 original >want
    old=1.host,$(sizes_of original)
    new=1.host,$(sizes_of want)
    [[ $old != "$new" ]]
    cp original "mail/new/$old"
    options=(-w 30 -i mail)
}

# holds PATH...: these are all the files in `mail`.
holds() {
    diff <(find mail -type f | sort) <(printf 'mail/%s\n' "$@" | sort)
}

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
    cp expected mail/cur/1,S=1:2,S
    gzip <original >mail/cur/2,S=1:2,S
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

# at_every_step FUNCTION: it is called with mailjust stopped, and must end it.
at_every_step() {
    local step
    for ((step = 1; ; step++)); do
        rm -rf mail
        one_message
        stop_at any $step "${options[@]}" || break
        "$1"
    done
    ((step > 4))
}

mark_read() {
    local path=(mail/new/*)
    mv "${path[0]}" "mail/cur/${path[0]##*/}:2,S"
    resume 0
    holds "cur/$new:2,S"
    cmp want mail/cur/*
}

test_a_message_that_is_flagged_at_any_step() { at_every_step mark_read; }

test_a_file_system_that_cannot_exchange() {
    one_message
    NO_RENAMEAT2=1 stop_at rename 1 "${options[@]}"
    mark_read
}

move_away() {
    mv mail/new/* moved
    resume 0
    [[ -z $(find mail -type f) ]]
    cmp -s original moved || cmp want moved
}

test_a_message_that_is_moved_away_at_any_step() { at_every_step move_away; }

# Mutt moves a file by linking it and then unlinking the old name.
test_a_message_that_is_half_moved() {
    one_message
    stop_at renameat2 1 "${options[@]}"
    ln "mail/new/$old" "mail/cur/$old:2,S"
    resume 0
    says 'was moving it'
    rm "mail/new/$old"
    holds "cur/$old:2,S"
    cmp original mail/cur/*
}

test_a_message_that_is_edited_meanwhile() {
    one_message
    stop_at renameat2 1 "${options[@]}"
    printf '\nMore.\n' | tee -a want >>"mail/new/$old"
    resume 0
    holds "new/1.host,$(sizes_of want)"
    cmp want mail/new/*
}

kill_and_run_again() {
    kill_stopped
    cmp -s original mail/new/* || cmp want mail/new/*
    mailjust "${options[@]}"
    holds "new/$new"
    cmp want mail/new/*
}

test_a_kill_at_any_step() { at_every_step kill_and_run_again; }

test_a_request_to_stop_cleans_up() {
    one_message
    cp original mail/new/2
    stop_at any 1 "${options[@]}"
    kill -TERM $stopped
    resume 143
    holds "new/$new" new/2
}

run_tests
