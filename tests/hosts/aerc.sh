#!/bin/bash
# The README's line in the real aerc, in place of the stock one.
# shellcheck source=tests/hosts/drivers.sh
. "$MAILJUST_SOURCE/tests/hosts/drivers.sh"

type_open_and_quit() {
    await grep -aq Ferries screen && printf '\r'
    await test -e shown && printf ':quit\r'
}

# show: the message on standard input. What the pager gets, less its colours, goes to `shown`.
show() {
    mkdir -p .config/aerc mail/INBOX/{cur,new,tmp}
    cat >mail/INBOX/cur/1:2,S
    rm -f shown
    script_file bin/pager "sed 's/\x1b\[[0-9;]*m//g' >part && mv part shown"
    printf '%s\n' '[ui]' index-format=%s sidebar-width=0 '[viewer]' pager=pager '[filters]' \
        "$(advised text/plain=)" >.config/aerc/aerc.conf
    printf '[test]\nsource=maildir://%s/mail\nfrom=me@example.org\n' "$PWD" >accounts.conf
    install -m 600 accounts.conf .config/aerc
    printf '[messages]\n<Enter> = :view<Enter>\n' >.config/aerc/binds.conf
    XDG_RUNTIME_DIR=$PWD TERM=xterm at_terminal type_open_and_quit aerc
}

test_follows_the_window() {
    message <<<"$story" | columns=160 show
    mailjust <<<"$story" | diff - shown
    message <<<"$story" | columns=50 show
    mailjust -w 50 <<<"$story" | diff - shown
}

test_no_comb_in_a_narrow_window() {
    wrapped_story | message | columns=40 show
    is_no_comb shown 40
}

test_takes_the_settings_for_display() {
    configure 'width = 60' '[display]' 'ragged = yes'
    message <<<"$story" | show
    mailjust --no-config -w 60 --ragged <<<"$story" | diff - shown
}

test_joins_flowed_text() {
    flowed_message | show
    justified | diff - shown
}

test_leaves_a_patch() {
    sed 's/Subject:/& [PATCH]/' original | show
    diff - shown <<<"$prose"
}

run_tests
