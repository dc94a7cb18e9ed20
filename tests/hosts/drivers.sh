# shellcheck shell=bash
# What the tests of the hosts share: sample text, and a terminal to drive a program in.
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

export PAGER=cat

# The same sentences in one line, to be set at any width.
story="$prose We could take the early train instead, which would leave us an hour in the town, \
and we would still be home before it gets dark."

export hunk=$'--- a/plan\n+++ b/plan\n@@ -1 +1 @@\n-'$prose$'\n+'$story

# What judgement keeps, and an order joins.
export layout=$'    ferry --from Dover \\\n        --to Calais'

wrapped_story() {
    fold -s -w 72 <<<"$story" | sed 's/ $//'
}

# A quote that a mailer has wrapped again, without giving the new lines their marks.
torn_quote() {
    printf '%s\n' '> The ferry leaves at noon and the last bus is at six, so there is no time' for \
        '> tea at all. We could take the early train instead, which would leave us' an \
        '> hour in the town, and we would still be home before it gets dark.'
}

# The prose, with a soft break after each word.
flowed_message() {
    echo 'Content-Type: text/plain; format=flowed'
    message <<<"${prose// /$' \n'}"
}

# contains FILE: the lines of standard input, one after another.
contains() {
    local wanted
    wanted=$(cat)
    [[ -n $wanted && $(<"$1") == *"$wanted"* ]] || { echo "no '$wanted' in:" && cat "$1" && false; }
}

# is_no_comb FILE COLUMNS: the story is in it, in lines that fit and use most of their room.
is_no_comb() {
    sed -n '/^The  *ferry/,/dark\.$/p' "$1" >paragraph
    [[ $(tr -s ' \n' ' ' <paragraph) == "$story " ]]
    head -n -1 paragraph | awk -v most="$2" 'length > most || length < most - 12 { print; exit 1 }'
}

# at_terminal TYPIST COMMAND: the function TYPIST watches the file `screen` and prints the keys.
# A test may set `columns`.
at_terminal() {
    local status=0
    rm -f ended
    : >screen
    "$1" | {
        timeout 60 script -qec "stty cols ${columns:-80} rows 24; $2" /dev/null >screen || status=$?
        touch ended
        return "$status"
    }
}

# await COMMAND...: fails if the program at the terminal ends before COMMAND succeeds.
await() {
    until "$@"; do
        [[ ! -e ended ]] || return
        sleep 0.05
    done
}

# has_shown TEXT TIMES
has_shown() {
    grep -ao "$1" screen | awk -v count="$2" 'END { exit NR < count }'
}

has_prompted() {
    has_shown 'Press any key' "$1"
}

# This is the one prompt that mutt's `push` cannot answer.
answer_prompts() {
    local count=1
    while await has_prompted $((count++)); do echo; done
}

# drive HOST KEYS [ABOVE [BELOW]]: with those settings around the source line, in the mailbox `box`.
# What is sent goes to the file `sent`. A test may set `muttrc` and `typist`.
drive() {
    script_file bin/send "cat >'$PWD/sent'"
    [[ -e box ]] || touch box
    rm -f sent
    cat >rc <<END
set sendmail="$PWD/bin/send" tmpdir="$PWD" folder="$PWD" spoolfile="$PWD/box" copy=no
set from=me@example.org hostname=example.org crypt_use_gpgme=no sleep_time=0 wait_key=no
set recall=no postpone=no postponed="$PWD/postponed" quit=yes delete=yes include=yes fast_reply
# Mutt compares whole seconds, and now and then takes a quick editor for an idle one.
set abort_unmodified=no
${3:-}
source "${muttrc:-$filters/muttrc}"
${4:-}
bind index,pager y exit
push "$2"
END
    at_terminal "${typist:-answer_prompts}" "$1 -n -F rc"
    lacks 'Error in' screen
}

# editor_does COMMANDS: the user's editor, with the draft in $1.
editor_does() {
    script_file bin/editor "$1"
    export VISUAL=$PWD/bin/editor
}

# append TEXT: an editor that adds it at the end.
append() {
    printf '%s\n' "$1" >typed
    editor_does "cat '$PWD/typed' >>\"\$1\""
}

sent_body() {
    tr -d '\r' <sent | sed '1,/^$/d'
}

# sent_is [OPTION]...: the body is standard input, as mailjust sets it.
sent_is() {
    mailjust --text "$@" >want
    sent_body | diff want -
}

sent_is_as_typed() {
    sent_body | diff typed -
}

# half NAME: the file that the build cuts from muttrc, for the program under test.
half() {
    sed '/^set my_mailjust =/s/=.*/= mailjust/' "${MAILJUST_BUILT%/*}/filters/$1" >"$1"
    echo "$PWD/$1"
}

# configure LINE...: the user's config file.
configure() {
    mkdir -p .config/mailjust
    printf '%s\n' "$@" >.config/mailjust/config
}

# advised START: the line that filters/README.md gives in its first table.
advised() {
    START=$1 awk -F '`' '/^[|]/ && index($(NF - 1), ENVIRON["START"]) == 1 { print $(NF - 1) }' \
        "$filters/README.md" | sed 's/\\|/|/g'
}
