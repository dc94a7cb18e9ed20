#!/bin/bash
# The shipped recipes in the real procmail, maildrop and Sieve. Each delivers to the Maildir `inbox`.
# shellcheck source=tests/hosts/drivers.sh
. "$MAILJUST_SOURCE/tests/hosts/drivers.sh"

# deliver_with_HOST ORIGINALS: the variable's value, or nothing for the default.
# A test may set `mbox`, the name of a mailbox to deliver to instead.
# The login shell is one that would swallow the mail.
deliver_with_procmail() {
    printf 'INCLUDERC="%s"\n' "$filters/procmailrc" >rc
    procmail ${mbox:+-f a@example.org} -m SHELL=/bin/true UMASK=022 HOME="$PWD" MAILDIR="$PWD" \
        DEFAULT="$PWD/${mbox:-inbox/}" MAILJUST="$PWD/bin/mailjust" \
        ${1:+"MAILJUST_ORIGINALS=$1"} ./rc <original
}

deliver_with_maildrop() {
    mkdir -p inbox/{cur,new,tmp}
    cat >rc <<END
SHELL="/bin/true"
UMASK=022
HOME="$PWD"
MAILJUST="$PWD/bin/mailjust"
MAILJUST_ORIGINALS="$1"
include "$filters/mailfilter"
to "./${mbox:-inbox/}"
END
    chmod 600 rc
    maildrop ./rc <original
}

deliver_with_sieve() {
    local location=maildir:$PWD:LAYOUT=fs:INBOX=$PWD/inbox
    [[ -z ${mbox:-} ]] || location=mbox:$PWD/folders:INBOX=$PWD/$mbox
    cp "$filters/mailjust.sieve" .
    cat >own.sieve <<END
require ["include", "variables"];
global "mailjust_originals";
set "mailjust_originals" "$1";
include :global "mailjust";
END
    cat >conf <<END
mail_location = $location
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

# holds MAILDIR FILE: as its one message.
holds() {
    local stored=("$1"/new/*)
    [[ ${#stored[@]} == 1 ]]
    cmp "${stored[0]}" "$2"
}

holds_rewritten() {
    sed '/^X-Mailjust-Original:/,/^$/{/./d;}' inbox/new/* | cmp - expected
    mailjust --restore inbox/new/* | cmp - original
}

default_originals() {
    if [[ $1 == sieve ]]; then echo Originals; else echo mailjust-originals; fi
}

test_delivers_justified_and_keeps_the_original() {
    "deliver_with_$1" ''
    holds_rewritten
    holds "$(default_originals "$1")" original
}

test_originals_go_where_the_variable_says() {
    "deliver_with_$1" 'kept mail'
    holds_rewritten
    holds 'kept mail' original
}

test_originals_can_be_turned_off() {
    "deliver_with_$1" off
    holds_rewritten
    [[ ! -e off && ! -e $(default_originals "$1") ]]
}

test_follows_the_settings_for_a_sender() {
    configure '[from b@example.org]' 'skip = yes'
    "deliver_with_$1" off
    holds_rewritten
    rm inbox/new/*
    sed -i 's/^From: a/From: B/' original
    "deliver_with_$1" off
    holds inbox original
}

test_keeps_the_lines_that_the_config_names() {
    configure 'keep = early train'
    printf '%s\n\n%s\n' "$prose" "$story" | message >original
    printf '%s\n\n%s\n' "$(justified)" "$story" | message >expected
    "deliver_with_$1" off
    holds_rewritten
}

test_copies_are_private() {
    umask 002
    "deliver_with_$1" kept
    [[ $(stat -c %a kept kept/new | xargs) == '700 700' ]]
    # Dovecot chooses the mode of its files itself.
    [[ $1 == sieve || -z $(find kept/new -type f -perm /077) ]]
    # The user's own UMASK is back in force.
    [[ $1 == sieve || -n $(find inbox/new -type f -perm -g+r) ]]
}

test_unchanged_mail_is_delivered_byte_for_byte() {
    local body originals
    for body in $'Hello\n' $'Hello\n\n\n' $'Hello\n\nFrom us\n'; do
        for originals in off kept; do
            rm -f {inbox,kept}/new/*
            printf %s "$body" | message >original
            "deliver_with_$1" $originals
            holds inbox original
        done
        holds kept original
    done
}

# The strictest form, in which no white space may differ.
sign() {
    openssl genrsa -traditional -out key 2048
    openssl rsa -in key -pubout -outform DER | base64 -w 0 >public
    /usr/bin/python3 -c 'import dkim, sys
mail = sys.stdin.buffer.read()
field = dkim.sign(mail, b"test", b"example.org", open("key", "rb").read(),
                  canonicalize=(b"simple", b"simple"))
sys.stdout.buffer.write(field.replace(b"\r", b"") + mail)'
}

verify() {
    /usr/bin/python3 -c 'import dkim, sys
record = b"v=DKIM1; k=rsa; p=" + open("public", "rb").read()
print(dkim.verify(sys.stdin.buffer.read(), dnsfunc=lambda name, timeout=0: record))'
}

deliver_signed() {
    message <<<"$story"$'\n\nFrom us' | sign >original
    [[ $(verify <original) == True ]]
    "deliver_with_$1" off
}

test_dkim_holds_once_read_mail_is_restored() {
    deliver_signed "$1"
    drive mutt '<display-message><exit><quit>' "set spoolfile=$PWD/inbox"
    [[ $(cat inbox/cur/*:2,S | verify) == False ]]
    [[ $(mailjust --restore inbox/cur/*:2,S | verify) == True ]]
}

# There mutt writes the flags into the header, with Content-Length and Lines.
test_dkim_holds_once_mail_saved_to_a_mailbox_is_restored() {
    deliver_signed "$1"
    drive mutt "<display-message><exit><copy-message><kill-line>$PWD/box<enter><quit>" \
        "set spoolfile=$PWD/inbox confirmappend=no"
    grep -x 'Status: RO' box
    [[ $(tail -n +2 box | verify) == False ]]
    [[ $(mailjust --mbox --restore box | tail -n +2 | verify) == True ]]
}

test_dkim_holds_once_mail_delivered_to_a_mailbox_is_restored() {
    mbox=box deliver_signed "$1"
    drive mutt '<display-message><exit><quit>'
    grep -x 'Status: RO' box
    [[ $(tail -n +2 box | verify) == False ]]
    [[ $(mailjust --restore box | tail -n +2 | verify) == True ]]
}

test_dkim_holds_after_the_key_in_mutt() {
    deliver_signed "$1"
    drive mutt '<display-message>\eR<quit>' "set spoolfile=$PWD/inbox"
    [[ $(find inbox/{cur,new} -type f | wc -l) == 1 ]]
    [[ $(find inbox/{cur,new} -type f -exec cat {} + | verify) == True ]]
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

closes_a_default_folder_that_is_open() {
    mkdir -m 770 mailjust-originals
    deliver_with_maildrop ''
    [[ $(stat -c %a mailjust-originals) == 700 ]]
    holds mailjust-originals original
}

run_test closes_a_default_folder_that_is_open
run_tests_with procmail maildrop sieve
