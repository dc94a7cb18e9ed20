#!/bin/bash
# A file gets the same layout however it was saved, and keeps its form.
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

utf8_bom() { printf '\xEF\xBB\xBF' && cat; }
utf16_le() { utf8_bom | iconv -f UTF-8 -t UTF-16LE; }
utf16_be() { utf8_bom | iconv -f UTF-8 -t UTF-16BE; }
utf16_no_bom() { iconv -f UTF-8 -t UTF-16LE; }
windows_1252() { iconv -f UTF-8 -t CP1252; }
mac_roman() { iconv -f UTF-8 -t MACINTOSH; }
crlf() { sed 's/$/\r/'; }
cr() { tr '\n' '\r'; }
no_final_newline() { head -c -1; }
notepad() { crlf | utf16_le; }

write_text() {
    printf '%s\n\n> %s\n' 'Le café ferme à midi, et “le dernier bus” ne part que vers six heures.' "$prose"
}

test_text() {
    write_text | mailjust -w 40 | "$1" >want
    write_text | "$1" >saved
    exits 0 mailjust -w 40 saved | cmp - want
    exits 1 cmp -s saved want
}

test_message() {
    write_text | message | mailjust -w 40 | "$1" >want
    write_text | message | "$1" | exits 0 mailjust -w 40 | cmp - want
}

stray_blanks() {
    printf '%s \t\n' "$prose" | mailjust | cmp - <(justified)
    printf '%s\n  \n%s\n' "$prose" "$prose" | mailjust | cmp - <(justified && echo '  ' && justified)
}

named_charset() {
    local stem=$source_dir/tests/cases/cjk-break
    iconv -f UTF-8 -t SHIFT_JIS "$stem.in" >saved
    mailjust saved | iconv -f SHIFT_JIS -t UTF-8 | cmp - "$stem.expected"
    mailjust --charset shift_jis saved | iconv -f SHIFT_JIS -t UTF-8 | cmp - "$stem.expected"
}

binary() {
    gzip <original >saved
    exits 0 mailjust saved | cmp - saved
    says binary
    exits 0 mailjust --quiet saved | cmp - saved
    [[ ! -s err ]]
}

run_test stray_blanks
run_test named_charset
run_test binary
run_tests_with utf8_bom utf16_le utf16_be utf16_no_bom windows_1252 mac_roman crlf cr no_final_newline notepad
