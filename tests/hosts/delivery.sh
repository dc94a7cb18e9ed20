#!/bin/bash
# The shipped recipes in the real procmail, maildrop and Sieve. Each delivers to the Maildir `inbox`.
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

# deliver_with_HOST ORIGINALS: the variable's value, or nothing for the default.
# The login shell is one that would swallow the mail.
deliver_with_procmail() {
    printf 'INCLUDERC="%s"\n' "$filters/procmailrc" >rc
    procmail -m SHELL=/bin/true MAILDIR="$PWD" DEFAULT="$PWD/inbox/" MAILJUST="$PWD/bin/mailjust" \
        ${1:+"MAILJUST_ORIGINALS=$1"} ./rc <original
}

deliver_with_maildrop() {
    mkdir -p inbox/{cur,new,tmp}
    printf 'SHELL="/bin/true"\nMAILJUST="%s"\nMAILJUST_ORIGINALS="%s"\ninclude "%s"\nto "inbox/"\n' \
        "$PWD/bin/mailjust" "$1" "$filters/mailfilter" >rc
    chmod 600 rc
    maildrop ./rc <original
}

deliver_with_sieve() {
    cp "$filters/mailjust.sieve" .
    cat >own.sieve <<END
require ["include", "variables"];
global "mailjust_originals";
set "mailjust_originals" "$1";
include :global "mailjust";
END
    cat >conf <<END
mail_location = maildir:$PWD:LAYOUT=fs:INBOX=$PWD/inbox
base_dir = $PWD/run
plugin {
  sieve_plugins = sieve_extprograms
  sieve_extensions = +vnd.dovecot.filter
  sieve_filter_bin_dir = $PWD/bin
  sieve_global = $PWD
}
END
    if [[ $UID == 0 ]]; then
        printf 'mail_uid = nobody\nmail_gid = nogroup\n' >>conf
        chown -R nobody:nogroup .
    fi
    # It exits non-zero after falling back to the inbox, so only what was stored counts.
    sieve-test -c "$PWD/conf" -e "$PWD/own.sieve" "$PWD/original" >log 2>&1 || true
}

# holds MAILDIR FILE: as its one message. Procmail adds a blank line.
holds() {
    local stored=("$1"/new/*)
    [[ ${#stored[@]} == 1 ]]
    diff <(echo "$(<"${stored[0]}")") "$2"
}

default_originals() {
    if [[ $1 == sieve ]]; then echo Originals; else echo mailjust-originals; fi
}

test_delivers_justified_and_keeps_the_original() {
    "deliver_with_$1" ''
    holds inbox expected
    holds "$(default_originals "$1")" original
}

test_originals_go_where_the_variable_says() {
    "deliver_with_$1" 'kept mail'
    holds inbox expected
    holds 'kept mail' original
}

test_originals_can_be_turned_off() {
    "deliver_with_$1" off
    holds inbox expected
    [[ ! -e off && ! -e $(default_originals "$1") ]]
}

test_no_copy_no_rewriting() {
    touch blocked
    "deliver_with_$1" blocked/kept
    if [[ $1 == sieve ]]; then
        # The mail server will try again.
        grep 'final result: temporary failure' log
        [[ ! -e inbox/new || -z $(ls inbox/new) ]]
    else
        holds inbox original
    fi
}

test_a_missing_filter() {
    rm bin/mailjust
    "deliver_with_$1" ''
    holds inbox original
}

test_a_failing_filter() {
    script_file bin/mailjust '/bin/cat >/dev/null; echo Subject: half; exit 74'
    "deliver_with_$1" off
    holds inbox original
}

test_a_killed_filter() {
    script_file bin/mailjust '/bin/cat >/dev/null; echo Subject: half; kill -KILL $$'
    "deliver_with_$1" ''
    holds inbox original
}

run_tests_with procmail maildrop sieve
