#!/bin/bash
# mailjust-editor on its own. mutt.sh has it in its hosts.
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

draft=mutt-host-1000-42-1234

# edit FILE [OPTION]...: with an editor that adds the prose.
edit() {
    echo "$prose" >typed
    # shellcheck disable=SC2016 # for the editor's shell
    script_file bin/add 'cat "$1" >>"$2"'
    VISUAL='add typed' mailjust-editor "${@:2}" "$1"
}

test_formats_below_the_headers() {
    printf 'To: \nSubject: %s\n\n' "$prose" | tee "$draft" >want
    edit "$draft"
    justified >>want
    cmp "$draft" want
}

test_formats_a_draft_that_starts_like_an_envelope() {
    printf 'From now on we sail at 9:30.\n\n' >"$draft"
    edit "$draft"
    tail -n 2 "$draft" | cmp - <(justified)
}

test_passes_options_on() {
    edit "$draft" --ragged -w 30
    mailjust --ragged -w 30 typed | cmp - "$draft"
}

test_chooses_the_editor() {
    script_file bin/vi 'echo vi >chosen'
    script_file bin/say "echo \"\$1\" >chosen"
    MAILJUST_EDITOR='say "the first"' VISUAL='say 2' EDITOR='say 3' mailjust-editor "$draft"
    [[ $(<chosen) == 'the first' ]]
    VISUAL='say 2' EDITOR='say 3' mailjust-editor "$draft"
    [[ $(<chosen) == 2 ]]
    VISUAL=$PWD/bin/mailjust-editor EDITOR='say 3' mailjust-editor "$draft"
    [[ $(<chosen) == 3 ]]
    EDITOR='mailjust-editor --ragged' mailjust-editor "$draft"
    [[ $(<chosen) == vi ]]
}

test_leaves_an_unchanged_draft_untouched() {
    echo "$prose" >"$draft"
    stat -c '%i %y' "$draft" >before
    VISUAL=true mailjust-editor "$draft"
    stat -c '%i %y' "$draft" | cmp - before
}

test_keeps_the_status_of_a_failed_editor() {
    script_file bin/fail "echo '$prose' >\"\$1\"; exit 3"
    VISUAL=fail exits 3 mailjust-editor "$draft"
    [[ $(<"$draft") == "$prose" ]]
}

test_leaves_raw_messages_and_attachments() {
    entry <<<Hello >"$draft"
    message <<<$'Hello\n' >"neo$draft"
    for file in "$draft" "neo$draft" notes.txt; do
        edit "$file"
        [[ $(tail -n 1 "$file") == "$prose" ]]
    done
}

test_takes_any_name() {
    local folder=$'-a b\n\'"$(touch ran)'
    mkdir -- "$folder"
    edit "$folder/$draft"
    justified | cmp - "./$folder/$draft"
    [[ ! -e ran ]]
}

test_never_costs_the_draft() {
    for failure in 'exit 74' 'kill -KILL $$' missing; do
        script_file bin/mailjust "$failure"
        rm -f "$draft"
        exits 0 edit "$draft"
        grep 'as you saved it' err
        cmp typed "$draft"
    done
}

run_tests
