#!/bin/bash
# Reading with the shipped muttrc, in the real mutt and neomutt.
# shellcheck source=tests/hosts/drivers.sh
. "$MAILJUST_SOURCE/tests/hosts/drivers.sh"

# show HOST [BELOW]: mutt itself decides what is shown, so its pager is replaced by a copy.
# A test may set `above`.
show() {
    script_file bin/pager "cp \"\$1\" '$PWD/shown'"
    drive "$1" '<display-message>y' $'set pager=pager prompt_after=no\n'"${above:-}" "${2:-}"
}

# shown_as OPTION...
shown_as() {
    mailjust --no-config "$@" <<<"$story" | contains shown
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
    configure nonsense
    entry <<<"$prose" >box
    show "$1"
    contains shown <<<"$prose"
    grep 'config:1:' shown
}

test_the_half_for_reading_shows_justified() {
    entry <<<"$story" >box
    muttrc=$(half muttrc-read) show "$1"
    shown_as -w 72
}

test_takes_the_settings_for_display() {
    configure '[display]' 'ragged = on' '[draft]' 'width = 30' '[mailjust]' 'width = 60'
    entry <<<"$story" >box
    show "$1"
    shown_as -w 60 --ragged
}

test_follows_the_settings_for_a_sender_and_a_list() {
    local weeding=$'ignore *\nunignore from subject'
    entry <<<"$story" | sed '2i List-Id: <boats.example.org>' >box
    configure '[from A@Example.org]' 'width = 40' '[list trains]' 'width = 30'
    above=$weeding show "$1"
    shown_as -w 40
    configure '[list boats]' 'skip = yes'
    above=$weeding show "$1"
    contains shown <<<"$story"
    configure
    above=$weeding show "$1"
    lacks List-Id shown
}

test_keeps_the_lines_that_the_config_names() {
    configure 'keep = early train'
    printf '%s\n\n%s\n' "$prose" "$story" | entry >box
    show "$1"
    printf '%s\n\n%s\n' "$(justified)" "$story" | contains shown
}

test_the_advised_config_mends_and_tidies() {
    configure "$(sed -n '/^    \[display\]/,/^$/s/^    //p' "$filters/README.md")"
    { torn_quote && printf '\n\n\nAsk a@example.org<mailto:a@example.org> today.\n'; } | entry >box
    show "$1"
    printf '> %s\n\nAsk a@example.org today.\n' "$story" | mailjust -w 80 --ragged | contains shown
}

test_follows_the_window() {
    entry <<<"$story" >box
    columns=50 show "$1"
    shown_as -w 50
    columns=160 show "$1"
    shown_as -w 72
}

test_no_comb_in_a_narrow_window() {
    wrapped_story | entry >box
    for width in 30 40 50; do
        columns=$width show "$1"
        is_no_comb shown $width
    done
}

test_respects_wrap() {
    entry <<<"$story" >box
    show "$1" 'set wrap=55'
    shown_as -w 55
    show "$1" 'set wrap=-20'
    shown_as -w 60
    columns=50 show "$1" 'set wrap=55'
    shown_as -w 50
}

test_a_key_switches_to_the_message_as_it_came_and_back() {
    entry <<<"$prose" >box
    script_file bin/pager "grep '^The ferry' \"\$1\" >>'$PWD/shown'"
    drive "$1" '<display-message>\eJ\eJy' 'set pager=pager prompt_after=no'
    { justified | head -n 1 && echo "$prose" && justified | head -n 1; } | diff - shown
}

test_the_key_switches_within_the_pager() {
    entry <<<"$prose" >box
    drive "$1" '<display-message>\eJ\eJ\eJyy' '' \
        'set display_filter="mailjust --display | tee -a shown"'
    [[ $(grep -c '^for tea at all' shown) == 2 ]]
}

test_the_key_says_which_view_is_on() {
    entry <<<"$prose" >box
    drive "$1" '\eJ\eJy' 'set pager=true prompt_after=no' \
        'set my_mailjust_view=AAAA my_mailjust_other_view=BBBB'
    [[ $(grep -ao 'AAAA\|BBBB' screen | uniq | tr -d '\n') == BBBBAAAA ]]
}

test_the_advised_lines_show_unlabelled_latin_1() {
    entry <<<$'Un caf\351.' >box
    show "$1" "set charset=utf-8"$'\n'"$(sed -n 's/^    set /set /p' "$filters/README.md")"
    contains shown <<<'Un café.'
}

test_previews_each_paragraph_in_its_own_box() {
    entry <<<$'Dear all, we are off on Monday.\n\n'"$story $story" >box
    drive "$1" '\eBy'
    grep -a '^1x60, unbalance' screen
    grep -a '^8x60, unbalance' screen
    has_prompted 1
    columns=50 PAGER=missing drive "$1" '\eBy'
    grep -a '^1x48, unbalance' screen
}

test_a_key_gets_the_original_back() {
    for keys in '\eR' '<display-message>\eR'; do
        entry <<<"$prose" | mailjust --mbox --reversible >box
        drive "$1" "$keys<quit>"
        contains box <<<"$prose"
        lacks X-Mailjust box
        [[ $(grep -c '^Subject' box) == 1 ]]
    done
}

type_restore_and_mail() {
    await grep -aq Ferries screen && printf '\eR'
    await grep -aq 'read-only' screen && printf '\ao'
    answer_prompts
}

test_the_editor_stays_if_the_key_is_refused() {
    entry <<<"$prose" | mailjust --mbox --reversible | tee box >before
    script_file bin/own 'touch edited'
    typist=type_restore_and_mail muttrc=$(half muttrc-read) drive "$1" '' \
        'set read_only editor=own abort_unmodified=yes
macro index o "<mail>you<enter>Hi<enter>y"'
    [[ -e edited ]]
    cmp box before
}

run_tests_with mutt neomutt
