#!/bin/bash
# Clients move a Maildir's messages while they are being replaced. Each test runs twice: on the
# file system as it is, and on one that cannot exchange two files.
# shellcheck source=tests/store/stores.sh
. "$MAILJUST_SOURCE/tests/store/stores.sh"

as_it_is() { :; }
no_exchange() { export NO_EXCHANGE=1; }

# at_every_step SET_UP FUNCTION: the function is called with mailjust stopped, and must end it.
at_every_step() {
    local step
    for ((step = 1; ; step++)); do
        rm -rf mail
        "$1"
        stop_at any $step "${options[@]}" || break
        "$2"
    done
    ((step > 4))
}

# is_renewed FOLDER FLAGS: `mail` has just the new message, under a new name with true sizes. The
# name has a higher count if the old message had it for a moment.
is_renewed() {
    local name
    name=$(find mail -type f)
    [[ $name == mail/$1/${new%,J=1}?(,J=[12])$2 && $name != "mail/$1/$old$2" ]]
    cmp want "$name"
}

mark_read() {
    local path=(mail/new/*)
    mv "${path[0]}" "mail/cur/${path[0]##*/}:2,S"
    resume 0
    is_renewed cur :2,S
}

test_a_message_that_is_flagged_at_any_step() {
    "$1"
    at_every_step one_message mark_read
    at_every_step same_size mark_read
}

# Without the exchange, a copy stays if the message leaves under its new name but still old.
move_away() {
    local path=(mail/new/*)
    mv "${path[0]}" moved
    resume 0
    if [[ ${path[0]} == "mail/new/$old" ]] || cmp -s want moved; then holds; fi
    cmp -s original moved || cmp want moved
}

test_a_message_that_is_moved_away_at_any_step() {
    "$1"
    at_every_step one_message move_away
}

file_in_another_folder() {
    make_folders other
    mv mail/new/* other/cur
    resume 0
    mailjust -w 30 -i other
    [[ $(ls other/cur) == $new?(,J=1) ]]
    rm -r other
}

test_running_again_mends_the_size_of_a_message_that_got_away() {
    "$1"
    at_every_step one_message file_in_another_folder
}

# Mutt moves a file by linking it and then unlinking the old name.
test_a_message_that_is_half_moved() {
    "$1"
    one_message
    stop_at rename 1 "${options[@]}"
    ln "mail/new/$old" "mail/cur/$old:2,S"
    resume 0
    says 'was moving it'
    rm "mail/new/$old"
    holds "cur/$old:2,S"
    cmp original mail/cur/*
}

test_a_message_that_is_edited_meanwhile() {
    "$1"
    one_message
    stop_at rename 1 "${options[@]}"
    printf '\nMore.\n' | tee -a want >>"mail/new/$old"
    resume 0
    holds "new/1.host,$(sizes_of want)"
    cmp want mail/new/*
}

test_one_named_file_that_is_flagged_meanwhile() {
    "$1"
    one_message
    stop_at rename 1 -w 30 -i "mail/new/$old"
    mark_read
    says "renamed to $PWD/mail/cur/$new:2,S"
}

test_a_wrong_count_of_links_costs_no_message() {
    "$1"
    one_message
    (MORE_LINKS=1 exec_faulty "${options[@]}")
    is_renewed new ''
}

kill_and_run_again() {
    kill_stopped
    cmp -s before mail/new/* || cmp want mail/new/*
    mailjust "${options[@]}"
    is_renewed new ''
}

test_a_kill_at_any_step() {
    "$1"
    cp original before
    at_every_step one_message kill_and_run_again
    at_every_step same_size kill_and_run_again
}

# The first run after the kill cannot rename the message, and the second must still know to.
test_a_kill_and_then_a_failure() {
    "$1"
    same_size
    stop_at rename 2 "${options[@]}"
    kill_stopped
    [[ -e mail/new/$new ]] || mkdir "mail/new/$new"
    mailjust "${options[@]}" || rmdir "mail/new/$new"
    mailjust "${options[@]}"
    is_renewed new ''
}

test_a_request_to_stop_cleans_up() {
    "$1"
    one_message
    cp original mail/new/2
    stop_at any 1 "${options[@]}"
    kill -TERM $stopped
    resume 143
    holds "new/$new" new/2
}

run_tests_with as_it_is no_exchange
