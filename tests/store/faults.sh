# shellcheck shell=bash
# Runs mailjust with faults.c, which says what AT and CALL mean. Meson sets MAILJUST_FAULTS.
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

# A command that runs its arguments as another user, if a test wants that.
as_user=()

# Becomes mailjust. The library is copied, so that another user can read it.
exec_faulty() {
    [[ -e bin/faults.so ]] || cp "${MAILJUST_FAULTS:?}" bin/faults.so
    exec "${as_user[@]}" env LD_PRELOAD="$PWD/bin/faults.so" \
        ASAN_OPTIONS="${ASAN_OPTIONS:-}:verify_asan_link_order=0" mailjust "$@"
}

# state_of PID: one letter, or Z once it has ended.
state_of() {
    local status
    read -r status 2>/dev/null <"/proc/$1/stat" || status=') Z'
    status=${status##*) }
    echo "${status:0:1}"
}

# stop_at CALL N ARGUMENT...: starts mailjust, as $stopped. False if it ends before that call.
stop_at() {
    FAULT=stop CALL=$1 AT=$2 exec_faulty "${@:3}" >stopped.log 2>&1 &
    stopped=$!
    trap 'jobs -p | xargs -r kill -KILL' EXIT
    until [[ $(state_of $stopped) == [TZ] ]]; do sleep 0.005; done
    [[ $(state_of $stopped) == Z ]] || return 0
    wait $stopped || { cat stopped.log && exit 1; }
    return 1
}

# resume STATUS
resume() {
    kill -CONT "$stopped"
    exits "$1" wait "$stopped"
    cp stopped.log err
}

kill_stopped() {
    kill -KILL "$stopped"
    exits 137 wait "$stopped"
}

# numbered COUNT: a mailbox whose messages differ, and of which the first needs no change.
numbered() {
    local number body
    body=$(paragraphs 120)
    entry <<<Hello
    for ((number = 1; number <= $1; number++)); do
        printf '%s\nSubject: %d\n\n%s\n\n' "$envelope" $number "$body"
    done
}
