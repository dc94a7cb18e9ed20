#!/bin/bash
# The README's lines in the real aerc.
# shellcheck source=tests/hosts/drivers.sh
. "$MAILJUST_SOURCE/tests/hosts/drivers.sh"

type_open_and_quit() {
    await grep -aq Ferries screen && printf '\r'
    await test -e shown && printf ':quit\r'
}

# run_aerc TYPIST: with the message on standard input. What the pager gets, less its colours, goes
# to `shown`, and what is sent to `sent`.
run_aerc() {
    mkdir -p .config/aerc mail/{INBOX,Drafts}/{cur,new,tmp}
    cat >mail/INBOX/cur/1:2,S
    rm -f shown sent
    script_file bin/pager "sed 's/\x1b\[[0-9;]*m//g' >part && mv part shown"
    script_file bin/send 'cat >part && mv part sent'
    printf '%s\n' '[ui]' index-format=%s sidebar-width=0 '[viewer]' pager=pager '[filters]' \
        "$(advised text/plain=)" '[compose]' "$(advised editor=)" >.config/aerc/aerc.conf
    printf '%s\n' '[test]' "source=maildir://$PWD/mail" from=me@example.org \
        "outgoing=$PWD/bin/send" >accounts.conf
    install -m 600 accounts.conf .config/aerc
    {
        printf '%s\n' '<C-q> = :quit -f<Enter>' '[messages]' '<Enter> = :view<Enter>' \
            'r = :reply -q<Enter>' '[compose::review]' 'y = :send<Enter>' 'e = :edit<Enter>'
        sed -n 's/^ *\(. = :.*mailjust-editor\)/\1/p' "$filters/README.md"
    } >.config/aerc/binds.conf
    XDG_RUNTIME_DIR=$PWD TERM=xterm at_terminal "$1" aerc
}

show() {
    run_aerc type_open_and_quit
}

has_reviewed() {
    has_shown 'Send this email' "$1"
}

type_reply() {
    await grep -aq Ferries screen && printf r
    await has_reviewed 1
}

type_send_and_quit() {
    printf y
    await test -e sent && printf '\21'
}

type_reply_and_send() {
    type_reply && type_send_and_quit
}

test_sets_a_reply() {
    append $'\n'"$story"
    run_aerc type_reply_and_send <original
    sent_body >body
    mailjust typed | contains body
}

is_held() {
    [[ -n $(ls .local/state/mailjust/held 2>/dev/null) ]]
}

type_look_and_send() {
    type_reply && printf D
    await grep -aq '(END)' screen && printf q
    await has_reviewed 2 && type_send_and_quit
}

test_a_key_shows_the_changes_until_the_pager_ends() {
    append $'\n'"$story"
    PAGER=less run_aerc type_look_and_send <original
    grep -aq split screen
}

type_undo_and_edit() {
    type_reply && printf U
    await is_held && printf e
    await has_reviewed 2 && type_send_and_quit
}

test_the_typed_text_comes_back_and_lasts() {
    append $'\n'"$story"
    run_aerc type_undo_and_edit <original
    sent_body | sed -z 's/=\n//g' >body
    cat typed typed | contains body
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

test_sets_the_prose_of_a_patch_and_keeps_its_diff() {
    printf '%s\n\n%s\n' "$prose" "$hunk" | message | sed 's/Subject:/& [PATCH]/' | show
    printf '%s\n\n%s\n' "$(justified)" "$hunk" | diff - shown
}

test_follows_the_settings_for_a_sender() {
    configure '[from zoë king]' 'width = 40' '[from b@example.org]' 'skip = yes'
    message <<<"$story" | sed '1s/a@.*/=?utf-8?q?Zo=C3=AB_King?= <z@example.org>/' | show
    mailjust --no-config -w 40 <<<"$story" | diff - shown
    message <<<"$story" | sed 's/^From: a/From: b/' | show
    diff - shown <<<"$story"
}

test_keeps_the_lines_that_the_config_names() {
    configure 'keep = early train'
    printf '%s\n\n%s\n' "$prose" "$story" | message | show
    printf '%s\n\n%s\n' "$(justified)" "$story" | diff - shown
}

run_tests
