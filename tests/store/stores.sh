# shellcheck shell=bash disable=SC2034
# Maildirs for the tests to work on, and Dovecot without a daemon.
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

# The same, but the message keeps its sizes, and so $new is $old with a count.
same_size() {
    make_folders mail
    mailjust --ragged -w 60 original >before
    mailjust --ragged -w 50 before >want
    old=1.host,$(sizes_of before)
    new=$old,J=1
    [[ $(sizes_of want) == "$(sizes_of before)" ]]
    exits 1 cmp -s before want
    cp before "mail/new/$old"
    options=(--ragged -w 50 -i mail)
}

# holds PATH...: these are all the files in `mail`.
holds() {
    diff <(find mail -type f | sort) <(for path; do echo "mail/$path"; done | sort)
}

# Dovecot does not run as root, so all of the test then belongs to nobody. use_dovecot LOCATION
use_dovecot() {
    printf '%s\n' "mail_location=$1" ssl=no "base_dir=$PWD/run" "log_path=$PWD/dovecot.log" \
        postmaster_address=p@example.org stats_writer_socket_path= >dovecot.conf
    [[ $UID != 0 ]] || as_user=(setpriv --reuid=nobody --regid=nogroup --clear-groups)
    USER=$("${as_user[@]}" id -un)
    export USER
}

# run COMMAND...: as the user of the test's files.
run() {
    [[ $UID != 0 ]] || chown -R nobody:nogroup .
    "${as_user[@]}" "$@"
}

# imap COMMAND: one session on the inbox. Its answer goes to `served`, with LF for CRLF.
# A pipe would not do for that: Dovecot gives up if it is full when the input ends.
imap() {
    printf 'a SELECT INBOX\r\nb %s\r\nz LOGOUT\r\n' "$1" |
        run /usr/lib/dovecot/imap -c dovecot.conf >served 2>dovecot.log
    sed -i 's/\r$//' served
    grep -q '^z OK' served || { tail -n 3 served dovecot.log && false; }
}
