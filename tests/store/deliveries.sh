#!/bin/bash
# Mail that the real programs deliver while a mailbox is being rewritten is there afterwards.
# shellcheck source=tests/store/faults.sh
. "$MAILJUST_SOURCE/tests/store/faults.sh"

by_procmail() {
    printf 'LOCKSLEEP=1\n%s\n%s\n' "$1" "$2" >rc
    exec procmail -m MAILDIR="$PWD" DEFAULT=/dev/null ./rc
}

by_fcc() {
    exec "$1" -n -F /dev/null -e "set sendmail=/bin/true record=$PWD/box crypt_use_gpgme=no" \
        -e 'set from=me@example.org hostname=example.org' -s Late you@example.org
}

procmail_without_dot_lock() { by_procmail :0 box; }
procmail_with_dot_lock() { by_procmail :0: box; }
procmail_through_a_link() { ln -sf box link && by_procmail :0: link; }
mutt_fcc() { by_fcc mutt; }
neomutt_fcc() { by_fcc neomutt; }
maildrop_to() {
    printf 'LOCKSLEEP=1\nto "./box"\n' >rc
    chmod 600 rc
    touch -d @0 .
    exec setsid maildrop ./rc
}

# deliver HOST: becomes the host. Only procmail wants an envelope line.
deliver() {
    if [[ $1 == procmail* ]]; then entry; else message; fi <<<'Late mail' >late
    "$1" <late
}

is_asleep() {
    [[ $(state_of "$1") == S && -z $(pgrep -P "$1") && $(state_of "$1") == S ]]
}

# With its input in a file and no child to wait for, only a lock can put a host to sleep. Maildrop
# does not sleep for our dot lock, which is sticky, but each try changes the time of the folder.
is_waiting() {
    case $(<"/proc/$1/comm") in
    maildrop) [[ -k box.lock && $(stat -c %Y .) != 0 ]] || is_asleep "$1" ;;
    procmail | *mutt) is_asleep "$1" ;;
    *) false ;;
    esac
}

# Mutt would give up if the test were slow. Maildrop is patient, but takes SIGCONT for an error.
signal_host() {
    [[ $2 == maildrop* ]] || kill "-$1" "$host"
}

# start_delivery HOST: returns once the host, as $host, waits for a lock.
start_delivery() {
    deliver "$1" &
    host=$!
    until is_waiting $host; do
        [[ $(state_of $host) != Z ]]
        sleep 0.02
    done
    signal_host STOP "$1"
    # Until the signal has arrived, the host would still take a lock that came free.
    until [[ $1 == maildrop* || $(state_of $host) == T ]]; do sleep 0.005; done
}

# The mailbox is `want` and then the late mail, once.
has_late_mail() {
    cmp -n "$(wc -c <want)" want box
    tail -c +$(($(wc -c <want) + 1)) box >rest
    [[ $(grep -c '^From ' rest) == 1 && $(grep -cx 'Late mail' rest) == 1 ]]
    no_litter
}

finish_delivery() {
    signal_host CONT "$1"
    wait "$host"
    has_late_mail
}

# overlap HOST CALL [COMMAND]...: the command runs before the host starts.
overlap() {
    numbered 8 | tee box | mailjust --mbox -w 40 >want
    stop_at "$2" 1 --mbox -w 40 -i box
    "${@:3}"
    start_delivery "$1"
    lacks 'Late mail' box
    resume 0
    finish_delivery "$1"
}

test_while_the_messages_are_set() { overlap "$1" write; }
test_while_they_are_copied_back() { overlap "$1" ftruncate; }
test_just_afterwards() { overlap "$1" unlink; }

# As in a spool folder, in which the host can make a dot file and mailjust cannot.
test_kept_out_by_the_kernel_s_locks_alone() { overlap "$1" ftruncate rm box.lock; }

# The first run changes nothing. It only holds the locks, so that the host opens and waits.
test_having_opened_it_before() {
    numbered 8 | mailjust --mbox | tee box | mailjust --mbox -w 40 >want
    stop_at unlink 1 --mbox -i box
    start_delivery "$1"
    resume 0
    mailjust --mbox -w 40 -i box
    finish_delivery "$1"
}

# As a host does in the end, the test breaks the dot lock that the kill left.
test_after_a_kill() {
    numbered 8 | tee box | mailjust --mbox -w 40 >want
    stop_at ftruncate 1 --mbox -w 40 -i box
    kill_stopped
    rm -f box.lock
    (deliver "$1")
    exits 0 mailjust --mbox -w 40 -i box
    says interrupted
    has_late_mail
}

run_tests_with procmail_without_dot_lock procmail_with_dot_lock procmail_through_a_link \
    maildrop_to mutt_fcc neomutt_fcc
