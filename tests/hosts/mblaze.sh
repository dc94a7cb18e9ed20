#!/bin/bash
# The README's line in the real mshow.
# shellcheck source=tests/hosts/drivers.sh
. "$MAILJUST_SOURCE/tests/hosts/drivers.sh"

unset MBLAZE MAILFILTER MBLAZE_PAGER

# show [COLUMNS]: the message on standard input.
show() {
    mkdir -p .mblaze
    advised text/plain: >.mblaze/filter
    cat >mail
    on_terminal "stty cols ${1:-80}; mshow ./mail >shown"
}

test_shows_another_charset_justified() {
    message <<<"${prose/tea/$'t\xe9a'}" | sed '1i Content-Type: text/plain; charset=iso-8859-1' | show
    justified | sed 's/tea/téa/' | contains shown
}

test_joins_flowed_text() {
    flowed_message | show
    justified | contains shown
}

test_no_comb_in_a_narrow_window() {
    wrapped_story | message | show 40
    is_no_comb shown 40
}

test_shows_the_message_despite_a_bad_config() {
    configure nonsense
    show <original
    contains shown <<<"$prose"
}

run_tests
