#!/bin/bash
# --in-place: a file is the old one or the new, whatever happens.
# shellcheck source=tests/store/faults.sh
. "$MAILJUST_SOURCE/tests/store/faults.sh"

test_keeps_mode_and_owner() {
    chmod 640 original
    [[ $UID != 0 ]] || chown nobody:nogroup original
    stat -c '%a %u %g' original >before
    mailjust -i original
    cmp original expected
    stat -c '%a %u %g' original | cmp - before
    no_litter
}

test_does_not_write_an_unchanged_file() {
    stat -c '%i %y' expected >before
    mailjust -i expected
    stat -c '%i %y' expected | cmp - before
}

test_a_changed_file_has_a_new_time() {
    touch -d @1000000000 original
    mailjust -i original
    [[ $(stat -c %Y original) != 1000000000 ]]
}

# With an access list, the group's bits of the mode are the most that anyone on the list may have.
test_keeps_the_access_list() {
    setfacl --set u::rw,u:daemon:rw,g::-,o::- original
    getfacl original >before
    mailjust -i original
    cmp original expected
    getfacl original | cmp - before
}

test_gains_no_access_list_from_its_folder() {
    chmod 640 original
    setfacl -d -m u:daemon:rw .
    getfacl original >before
    mailjust -i original
    getfacl original | cmp - before
}

# Only root can give a user's file to a group that the user is not in.
test_a_group_that_cannot_be_kept() {
    [[ $UID == 0 ]] || return 0
    cp original shared
    chown nobody:daemon . original shared
    chmod 600 original
    chmod 640 shared
    exits 74 setpriv --reuid=nobody --regid=nogroup --clear-groups mailjust -i original shared
    says 'shared: cannot keep its owner'
    cmp original expected
}

test_a_file_that_is_edited_meanwhile_stays() {
    stop_at fsync 1 -i original
    echo More. >>original
    cp original edited
    resume 74
    says 'another program'
    cmp original edited
}

test_writes_through_a_link() {
    ln -s ../original bin/link
    mailjust -i bin/link
    [[ -L bin/link ]]
    cmp original expected
}

test_takes_any_name() {
    local name=$'-a b\n%s$(c)'
    cp original "./$name"
    mailjust -i -- "$name"
    cmp "./$name" expected
}

test_a_bad_file_does_not_stop_the_rest() {
    mkfifo pipe
    exits 66 mailjust -i missing bin pipe original
    [[ $(wc -l <err) == 3 ]]
    cmp original expected
}

test_a_failed_write_leaves_the_original() {
    paragraphs 2000 | tee large >before
    (ulimit -f 8 && exits 74 mailjust -i large original)
    cmp large before
    cmp original expected
    no_litter
}

test_a_kill_leaves_the_original() {
    cp original before
    stop_at rename 1 -i original
    kill_stopped
    cmp original before
}

test_a_request_to_stop_cleans_up() {
    paragraphs 2000 | tee large >before
    stop_at write 1 -i large
    kill -TERM $stopped
    resume 143
    cmp large before
    no_litter
}

test_a_mailbox_stays_the_same_file() {
    entry <<<"$prose" >box
    ln box other
    mailjust -i box
    justified | entry | cmp - other
}

test_waits_for_a_lock() {
    entry <<<"$prose" | tee box >before
    touch box.lock
    mailjust --mbox -i box &
    sleep 0.5
    cmp box before
    cat before >>box
    rm box.lock
    wait $!
    { justified | entry && justified | entry; } | cmp - box
    no_litter
}

test_takes_over_its_own_dot_file() {
    local mode
    for mode in 1400 500; do
        entry <<<"$prose" >box
        install -m $mode /dev/null box.lock
        mailjust --mbox -i box
        justified | entry | cmp - box
        no_litter
    done
}

# Taking over the dot file comes between opening the mailbox and having all its locks.
test_a_mailbox_that_is_replaced_while_it_is_being_locked() {
    entry <<<Hello >box
    install -m 500 /dev/null box.lock
    stop_at unlink 1 --mbox -i box
    entry <<<"$prose" >new
    mv new box
    resume 0
    justified | entry | cmp - box
}

test_gives_up_on_a_held_lock() {
    entry <<<"$prose" | tee box >before
    exits 74 flock box mailjust --mbox -i box
    says lock
    cmp box before
    no_litter
}

test_locks_a_mailbox_where_the_two_locks_are_one() {
    entry <<<"$prose" >box
    export ONE_LOCK=1
    stop_at rename 1 --mbox -i box
    exits 1 env LD_PRELOAD="$PWD/bin/faults.so" flock --nonblock box true
    resume 0
    justified | entry | cmp - box
}

run_tests
