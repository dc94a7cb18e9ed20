#!/bin/bash
# mailjust-editor on its own. mutt_write.sh has it in its hosts.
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

test_takes_whatever_it_is_given_if_asked() {
    message <<<'' >notes.txt
    edit notes.txt --any
    justified | cmp - <(tail -n 2 notes.txt)
}

test_edits_several_files_and_sets_only_the_draft() {
    touch 30 a.patch .gitsendemail.msg.abc123 b.patch
    echo 'ragged = yes' >own.conf
    echo "$prose" >typed
    script_file bin/add 'tee -a "$@" <typed'
    VISUAL=add mailjust-editor -w 30 --config own.conf -q a.patch .gitsendemail.msg.abc123 b.patch
    mailjust --ragged -w 30 typed | cmp - .gitsendemail.msg.abc123
    cmp typed a.patch
    cmp typed b.patch
    [[ ! -s 30 ]]
}

test_takes_any_name() {
    local folder=$'-a b\n\'"$(touch ran)'
    mkdir -- "$folder"
    edit "$folder/$draft"
    justified | cmp - "./$folder/$draft"
    [[ ! -e ran ]]
}

test_a_draft_with_soft_breaks_is_not_padded() {
    mailjust --soft-breaks <<<"$prose"$'\n' | tee "$draft" >want
    edit "$draft" --strict
    mailjust --soft-breaks typed >>want
    cmp "$draft" want
}

test_a_ragged_quote_is_no_sign_of_a_flowed_draft() {
    printf 'Cc: \nSubject: Ferries\n\n' >"$draft"
    mailjust --ragged <<<"> - $prose $prose"$'\n' >>"$draft"
    edit "$draft"
    tail -n 2 "$draft" | cmp - <(justified)
}

with_runtime_folder() {
    mkdir run
    export XDG_RUNTIME_DIR=$PWD/run
}

test_keeps_the_typed_text_in_private_until_the_next_draft() {
    with_runtime_folder
    umask 000
    edit "$draft"
    [[ $(stat -c %a run/mailjust run/mailjust/* | uniq | xargs) == '700 600' ]]
    cmp run/mailjust/typed typed
    prose='Something else.' edit "neo$draft"
    lacks ferry run/mailjust/*
}

test_keeps_nothing_in_a_folder_that_others_can_read() {
    with_runtime_folder
    mkdir -m 755 run/mailjust
    edit "$draft"
    justified | cmp - "$draft"
    [[ -z $(ls run/mailjust) ]]
}

test_keeps_nothing_that_would_outlive_the_login() {
    edit "$draft"
    [[ $(grep -rlF "$prose" . | sort | xargs) == './original ./typed' ]]
    exits 0 mailjust-editor --undo "$draft"
    says XDG_RUNTIME_DIR
}

test_undoes_only_the_draft_that_it_set() {
    with_runtime_folder
    edit "$draft"
    echo 'Another draft.' | tee "neo$draft" >before
    exits 0 mailjust-editor --undo "neo$draft"
    says 'no change to this draft'
    cmp "neo$draft" before
    mailjust-editor --undo "$draft"
    cmp "$draft" typed
}

# Drafts lie in a folder that everyone can write to, and aerc holds them open.
test_undoing_writes_to_the_file_itself() {
    with_runtime_folder
    edit "$draft"
    ln "$draft" open
    mailjust-editor --undo "$draft"
    cmp open typed
}

test_a_hold_is_private_and_follows_the_draft() {
    with_runtime_folder
    umask 000
    edit "$draft"
    mailjust-editor --undo "$draft"
    rm -r run/mailjust
    mv "$draft" "neo$draft"
    edit "neo$draft"
    cat typed typed | cmp - "neo$draft"
    [[ $(stat -c '%a %s' .local/state/mailjust/held/*) == '600 0' ]]
}

test_old_holds_end() {
    mkdir -p .local/state/mailjust/held
    touch -d '100 days ago' .local/state/mailjust/held/old
    touch -d '80 days ago' .local/state/mailjust/held/recent
    echo Hello >"$draft"
    mailjust-editor --undo "$draft"
    [[ ! -e .local/state/mailjust/held/old && -e .local/state/mailjust/held/recent ]]
}

test_wants_a_file() {
    for arguments in '' --any --undo --redo; do
        exits 64 mailjust-editor $arguments
    done
}

test_shows_the_changes_without_a_pager() {
    with_runtime_folder
    edit "$draft"
    PAGER=missing exits 1 mailjust-editor --changes <"$draft" >shown
    grep -x 'split  so there is no time | for tea at all.' shown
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
