#!/bin/bash
# Writing with the shipped muttrc, in the real mutt and neomutt.
# shellcheck source=tests/hosts/drivers.sh
. "$MAILJUST_SOURCE/tests/hosts/drivers.sh"

begin='<mail>you@example.org<enter>Ferries<enter>'
compose=${begin}yy
postpone=$begin'<postpone-message>y'
recall='<recall-message>yy'

# The prose as an editor wraps it, a little short of the width.
wrapped=${prose/no time/no$'\n'time}

# type_in [COMMANDS]: an editor that puts the prose below the header, then runs COMMANDS.
type_in() {
    editor_does "sed -i '0,/^\$/s//\\n$prose/' \"\$1\"; ${1:-}"
}

sent_is_flowed() {
    grep -i '^Content-Type:.*format=flowed' sent
    sent_is --soft-breaks
}

test_sends_justified_with_headers_and_signature() {
    echo "$prose" >.signature
    type_in
    drive "$1" "$compose" 'set edit_headers'
    { justified && printf '\n-- \n%s\n' "$prose"; } | contains sent
    grep -x 'Subject: Ferries' sent
}

test_sends_justified_without_headers() {
    append "$story"
    drive "$1" "$compose"
    sent_is <typed
}

test_takes_the_settings_for_drafts() {
    configure 'width = 60' '[draft]' 'width = 40' '[display]' 'ragged = yes'
    append "$story"
    drive "$1" "$compose"
    sent_is --no-config -w 40 <typed
}

test_follows_the_settings_for_a_recipient() {
    append "$story"
    configure '[to YOU@example.org]' 'width = 40' '[to them@example.org]' 'skip = yes'
    drive "$1" "$compose" 'set edit_headers'
    sent_is --no-config -w 40 <typed
    drive "$1" "${compose/you/them}" 'set edit_headers'
    sent_is_as_typed
}

test_keeps_the_lines_that_the_config_names() {
    configure '[draft]' 'keep = early train'
    append "$prose"$'\n\n'"$story"
    drive "$1" "$compose"
    printf '%s\n\n%s\n' "$(justified)" "$story" | diff - <(sent_body)
}

test_an_option_of_the_hook_beats_the_config() {
    configure 'ragged = yes'
    append "$story"
    drive "$1" "$compose" '' 'set editor="mailjust-editor --no-ragged"'
    sent_is --no-config <typed
}

test_sets_quotes_unless_told_to_keep_them() {
    entry <<<"$prose" >box
    append $'\n'"$story"
    drive "$1" '<reply>yy'
    mailjust <<<"> $prose" | contains sent
    configure '[draft]' 'quotes = keep'
    drive "$1" '<reply>yy'
    contains sent <<<"> $prose"
    mailjust typed | contains sent
}

test_mends_a_torn_quote_only_if_told_to() {
    torn_quote | entry >box
    append $'\nYes.'
    drive "$1" '<reply>yy'
    grep -x '> for' sent
    configure '[draft]' 'mend = yes'
    drive "$1" '<reply>yy'
    mailjust <<<"> > $story" | contains sent
}

test_leaves_forwarded_text() {
    entry <<<"$story" >box
    type_in
    drive "$1" '<forward-message>you@example.org<enter>yy' 'set edit_headers mime_forward=no'
    justified | contains sent
    contains sent <<<"$story"
}

test_sets_prose_above_a_pasted_diff() {
    append "$prose"$'\n\n'"$hunk"
    drive "$1" "$compose"
    { justified && echo && echo "$hunk"; } | contains sent
}

test_leaves_a_draft_that_is_a_patch() {
    append "$prose"$'\n\n'"$hunk"
    for above in '' 'set edit_headers'; do
        for subject in '[RFC PATCH v2] Ferries' '[boats] [PATCH] core: Ferries'; do
            drive "$1" "${compose/Ferries/$subject}" "$above"
            sent_is_as_typed
        done
        for subject in '[boats] Re: [PATCH] Ferries' '[DISPATCH] Ferries' \
            '[PATCH v2 0/3] Ferries'; do
            drive "$1" "${compose/Ferries/$subject}" "$above"
            justified | contains sent
        done
    done
    for mark in --- 'Signed-off-by: Me <me@example.org>'; do
        append "$prose"$'\n\n'"$mark"$'\n'"$hunk"
        drive "$1" "$compose"
        sent_is_as_typed
    done
}

test_the_half_for_writing_leaves_the_display_filter() {
    append "$story"
    entry <<<"$prose" >box
    muttrc=$(half muttrc-write) drive "$1" "<display-message>y$compose" \
        'set display_filter="tee shown"'
    sent_is <typed
    contains shown <<<"$prose"
}

test_the_half_for_reading_leaves_the_editor() {
    append "$story"
    muttrc=$(half muttrc-read) drive "$1" "$compose" "set editor=$VISUAL"
    sent_is_as_typed
}

test_the_hook_works_without_the_muttrc() {
    append "$story"
    muttrc=/dev/null drive "$1" "$compose" 'set editor="mailjust-editor -w 50"'
    sent_is -w 50 <typed
    muttrc=/dev/null drive "$1" "$compose" 'set text_flowed editor="mailjust-editor --soft-breaks"'
    sent_is_flowed <typed
}

test_sends_flowed() {
    append "$story"$'\n\nFrom us'
    drive "$1" "$compose" 'set edit_headers text_flowed'
    sent_is_flowed <typed
    grep -x ' From us' sent
}

test_follows_text_flowed_wherever_it_is_set() {
    append "$story"
    for below in 'set text_flowed' 'send-hook ~tyou@ "set text_flowed"' \
        'set text_flowed editor="mailjust-editor --strict"'; do
        drive "$1" "$compose" '' "$below"
        sent_is_flowed <typed
    done
    drive "$1" "$compose" 'set text_flowed' 'send-hook ~tyou@ "unset text_flowed"'
    lacks flowed sent
    sent_is <typed
}

test_a_subject_is_no_label() {
    append "$story"
    drive "$1" "${compose/Ferries/On Content-Type: text/plain; format=flowed}"
    sent_is <typed
}

test_a_postponed_flowed_draft_is_not_padded() {
    append "$story"
    drive "$1" "$postpone" 'set text_flowed'
    append $'\n'"$story"
    drive "$1" "$recall"
    printf '%s\n\n%s\n' "$story" "$story" | sent_is_flowed
}

# Neomutt cannot be asked for the label, so it needs the hook that the manual gives.
test_a_postponed_flowed_draft_without_soft_breaks() {
    local above=
    [[ $1 == mutt ]] || above='send2-hook ~tyou@ "set text_flowed"'
    append Hello
    drive "$1" "$postpone" 'set text_flowed'
    append $'\n'"$story"
    drive "$1" "$recall" "$above"
    printf 'Hello\n\n%s\n' "$story" | sent_is_flowed
}

test_a_postponed_draft_comes_out_clean() {
    local change
    configure 'width = 50'
    for change in 's/ferry/big old ferry to the islands/' 's/early/late/' 's/ *instead//'; do
        append "$story"
        drive "$1" "$postpone" 'set edit_headers'
        editor_does "sed -i '$change' \"\$1\""
        drive "$1" "$recall" 'set edit_headers'
        sed "$change" typed | sent_is
    done
}

test_a_key_shows_the_changes() {
    append "$wrapped"
    columns=50 drive "$1" "$begin<attach-file>original<enter>\eDyy" 'set edit_headers'
    tr -d '\r' <screen >shown
    printf '%s\n' 'join   six, so there is no | time for tea at all.' \
        'split  so there is no time | for tea at all.' | contains shown
    justified | contains sent
}

test_a_key_puts_the_typed_text_back() {
    append "$story"$'\n\n  indented\nFrom us'
    for above in '' 'set edit_headers'; do
        drive "$1" "$begin<edit-subject><kill-line>Trains<enter>\eUyy" "$above"
        grep -x 'Subject: Trains' sent
        sent_is_as_typed
    done
}

test_the_typed_text_of_a_flowed_draft_comes_back() {
    append "$story"$'\n\n  indented\nFrom us'
    drive "$1" "$begin\eD\eUyy" 'set text_flowed'
    grep -a 'split .* | .*for tea' screen
    sed -i 's/^\( \|From \)/ &/' typed
    sent_is_as_typed
}

test_the_typed_text_lasts_through_later_edits() {
    append "$story"$'\n'
    for above in '' 'set edit_headers'; do
        drive "$1" "$begin\eU<edit-message><edit-headers>yy" "$above"
        cat typed typed typed | diff - <(sent_body)
    done
}

test_the_typed_text_lasts_while_other_drafts_are_set() {
    append "$story"$'\n'
    drive "$1" "$begin\eU<postpone-message>y"
    drive "$1" "$compose"
    sent_is <typed
    drive "$1" "$recall" 'set edit_headers'
    cat typed typed | diff - <(sent_body)
}

test_a_key_asks_for_setting_again() {
    local below='set editor="mailjust-editor -w 50"'
    append "$story"$'\n'
    drive "$1" "$begin\eU\eJyy" '' "$below"
    sent_is -w 50 <typed
    drive "$1" "$begin\eU\eJ<edit-message>yy" 'set edit_headers' "$below"
    cat typed typed | sent_is -w 50
}

test_the_typed_text_goes_when_mutt_ends() {
    append "$story"
    script_file bin/look "stat -c '%a %n' mailjust-*/ mailjust-*/typed >seen"
    drive "$1" "$begin<shell-escape>look<enter>yy"
    [[ $(<seen) == 700\ *$'\n'600\ *typed ]]
    timeout 60 sh -c 'while [ -e mailjust-* ]; do sleep 0.1; done'
}

# The hook's pause shows as a line, and takes no time.
without_pauses() {
    mkdir run
    export XDG_RUNTIME_DIR=$PWD/run
    script_file bin/sleep "[ ! -t 2 ] || echo waits \$1 s >&2"
}

# Which joins are unsure changes with the judge's weights, so here all of them are.
test_tells_of_unsure_joins_in_one_line() {
    without_pauses
    script_file bin/mailjust "'$MAILJUST_BUILT' \"\$@\" | sed 's/^join /join?/'"
    append "$wrapped"$'\n\n'"$wrapped"
    drive "$1" "$compose"
    tr -d '\r' <screen >shown
    contains shown <<END
mailjust: unsure join "six, so there is no | time for tea at all." and 1 more; see Esc D
waits 4 s
END
}

test_says_nothing_of_sure_joins() {
    append "$wrapped"
    drive "$1" "$compose"
    justified | contains sent
    lacks unsure screen
}

test_two_spaces_hold_a_break_through_edits() {
    append "${prose/bus is/bus  $'\n'is}"$'\n'
    drive "$1" "$begin<edit-message>yy"
    cat typed typed | diff - <(sent_body)
}

test_a_warning_stays_on_the_screen() {
    without_pauses
    configure nonsense
    append "$story"
    drive "$1" "$compose"
    tr -d '\r' <screen >shown
    contains shown <<<$'not key=value\nmailjust-editor: the draft is as you saved it\nwaits 4 s'
    sent_is_as_typed
}

test_previews_the_draft_in_boxes() {
    append $'Dear all, we are off on Monday.\n\n'"$story"
    drive "$1" "$begin\eByy"
    grep -a '^1x60, unbalance' screen
    grep -a '^4x60, unbalance' screen
}

test_aborts_an_unchanged_draft() {
    echo "$prose" >.signature
    editor_does 'touch looked'
    drive "$1" "$compose" 'set sig_dashes=no abort_unmodified=yes'
    [[ -e looked && ! -e sent ]]
}

test_keeps_the_draft_of_a_failed_editor() {
    type_in 'exit 1'
    drive "$1" "$compose" 'set edit_headers'
    contains sent <<<"$prose"
}

test_leaves_a_raw_message() {
    entry <<<'' >box
    type_in
    drive "$1" '<edit><sync-mailbox>y'
    contains box <<<"$prose"
}

run_tests_with mutt neomutt
