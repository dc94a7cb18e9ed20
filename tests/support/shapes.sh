# shellcheck shell=bash
# Large inputs, for the tests of the limits and for the benchmark. Each takes a count.

prose='The ferry leaves at noon and the last bus is at six, so there is no time for tea at all.'
envelope='From a@example.org Mon Jan  5 09:14:00 2026'

# repeat COUNT TEXT: with a line end after each.
repeat() {
    TEXT=$2 awk -v count="$1" 'BEGIN { while (count-- > 0) print ENVIRON["TEXT"] }'
}

one_paragraph() { repeat "$1" "$prose" | paste -s -d ' '; }
one_letter_words() { repeat "$1" a | paste -s -d ' '; }
one_word() { head -c "$1" /dev/zero | tr '\0' x; }
paragraphs() { repeat "$1" "$prose"$'\n'; }
short_lines() { repeat "$1" $'a\n' && echo "$prose"; }
messages() { repeat "$1" "$envelope"$'\nContent-Type: text/plain\n\n'"$prose"$'\n'; }

# Quotes that a mailer has wrapped, so that one word lost its mark.
tears() {
    repeat "$1" '> The ferry leaves from the north pier in winter, because the old and worn
south
> pier is being rebuilt.
'
}

# Links as converted HTML has them, each with a target of its own.
links() {
    seq "$1" | sed 's|.*|The times are in the table<https://example.org/ferries/&> by the pier.\n|'
}

parts() {
    printf 'Content-Type: multipart/mixed; boundary=b\n\n'
    repeat "$1" $'--b\nContent-Type: text/plain\n\n'"$prose"
    echo --b--
}

headers() {
    echo 'Content-Type: text/plain'
    repeat "$1" 'X-Many: yes'
    printf '\n%s\n' "$prose"
}

counting_fields() {
    echo 'Subject: Ferries'
    repeat "$1" 'Lines: 1'
    echo
    paragraphs $(($1 / 10))
}

attachment() {
    printf 'Content-Type: multipart/mixed; boundary=b\n\n--b\n\n%s\n--b\n' "$prose"
    printf 'Content-Type: application/pdf\nContent-Transfer-Encoding: base64\n\n'
    one_word "$1" | base64
    echo --b--
}
