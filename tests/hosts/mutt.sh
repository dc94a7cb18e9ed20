#!/bin/bash
# The shipped muttrc in the real mutt and neomutt.
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

# drive HOST KEYS [SETTINGS]: what is sent goes to the file `sent`.
drive() {
    script_file bin/send "cat >'$PWD/sent'"
    touch box
    cat >rc <<END
set sendmail="$PWD/bin/send" tmpdir="$PWD" folder="$PWD" spoolfile="$PWD/box" copy=no
set from=me@example.org hostname=example.org crypt_use_gpgme=no sleep_time=0 wait_key=no
set recall=no postpone=no quit=yes delete=yes
$3
source "$filters/muttrc"
bind index,pager y exit
push "$2"
END
    on_terminal "$1 -n -F rc" >screen
}

# type_in COMMANDS: an editor that puts the prose at the top of the body, then runs COMMANDS.
type_in() {
    script_file bin/type "sed -i '0,/^\$/s//\\n$prose/' \"\$1\"; $1"
    export VISUAL=$PWD/bin/type
}

compose='<mail>you@example.org<enter>Ferries<enter>yy'

# Mutt itself decides what is shown, so its pager is replaced by a copy.
show() {
    script_file bin/pager "cp \"\$1\" '$PWD/shown'"
    drive "$1" '<display-message>y' 'set pager=pager prompt_after=no'
}

# contains FILE: the lines of standard input, one after another.
contains() {
    [[ $(<"$1") == *"$(cat)"* ]] || { cat "$1" && false; }
}

test_sends_justified_with_headers_and_signature() {
    echo "$prose" >.signature
    type_in
    drive "$1" "$compose" 'set edit_headers'
    { justified && printf '\n-- \n%s\n' "$prose"; } | contains sent
    grep -x 'Subject: Ferries' sent
}

test_sends_justified_without_headers() {
    script_file bin/add "echo '$prose' >\"\$1\""
    VISUAL=add drive "$1" "$compose"
    justified | contains sent
}

test_sends_flowed() {
    type_in "printf '\\nFrom us\\n' >>\"\$1\""
    drive "$1" "$compose" 'set edit_headers text_flowed'
    grep -i 'format=flowed' sent
    contains sent <<'END'
The ferry leaves at noon and the last bus is at six, so there is no 
time for tea at all.

 From us
END
}

test_aborts_an_unchanged_draft() {
    echo "$prose" >.signature
    script_file bin/look 'touch looked'
    VISUAL=look drive "$1" "$compose" 'set sig_dashes=no'
    [[ -e looked && ! -e sent ]]
}

test_keeps_the_draft_of_a_failed_editor() {
    type_in 'exit 1'
    drive "$1" "$compose" 'set edit_headers'
    contains sent <<<"$prose"
}

test_leaves_a_raw_message() {
    local edit='<edit>'
    [[ $1 == mutt ]] || edit='<edit-raw-message>'
    entry <<<'' >box
    type_in
    drive "$1" "$edit<sync-mailbox>y"
    contains box <<<"$prose"
}

test_shows_justified_and_stores_nothing() {
    entry <<<"$prose" | tee box >before
    show "$1"
    justified | contains shown
    cmp box before
}

test_shows_flowed_text_and_leaves_a_patch() {
    local flowed=${prose/at six/at $'\n'six}
    cat >box <<END
$envelope
Content-Type: multipart/mixed; boundary=b

--b
Content-Type: text/plain; format=flowed

$flowed
--b
Content-Disposition: inline; filename=notes.patch

$prose
--b--

END
    show "$1"
    justified | contains shown
    contains shown <<<"$prose"
}

test_shows_the_message_despite_a_bad_config() {
    mkdir -p .config/mailjust
    echo nonsense >.config/mailjust/config
    entry <<<"$prose" >box
    show "$1"
    contains shown <<<"$prose"
}

test_previews_in_a_box() {
    entry <<<"$prose" >box
    drive "$1" '\eBy'
    grep -a '6x60, unbalance' screen
}

run_tests_with mutt neomutt
