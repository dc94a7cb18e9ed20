#!/bin/bash
# The README's line in the real git send-email, which hands its mail to a script of ours.
# shellcheck source=tests/hosts/drivers.sh
. "$MAILJUST_SOURCE/tests/hosts/drivers.sh"

unset GIT_EDITOR GIT_DIR GIT_CONFIG_GLOBAL
export GIT_CONFIG_NOSYSTEM=1

# send OPTION...: two commits, whose messages are prose. The mails become sent/0, sent/1 and so on.
send() {
    local name
    mkdir sent
    script_file bin/send "n=\$(ls '$PWD/sent' | wc -l); cat >'$PWD/sent/'\$n"
    printf '%s\n' '[user]' 'name = Ada' 'email = me@example.org' '[sendemail]' \
        "sendmailCmd = $PWD/bin/send" 'confirm = never' '[core]' "$(advised 'editor =')" >.gitconfig
    git init -q work
    git -C work commit -q --allow-empty -m Start
    for name in ferries trains; do
        echo "$story" >work/$name
        git -C work add $name
        git -C work commit -qm "Say when the $name leave, and why we would rather be home by dark" \
            -m "$prose"
    done
    GIT_SEND_EMAIL_NOTTY=1 git -C work send-email --to you@example.org "$@" -2
}

patches_are_whole() {
    local patch
    for patch in sent/1 sent/2; do
        grep -Fx "$prose" $patch
        grep -Fx "+$story" $patch
    done
}

test_sets_a_composed_letter() {
    append "$story"
    send --compose --subject '[PATCH 0/2] Travel'
    sed '1,/^$/d' sent/0 | diff - <(mailjust typed && echo)
    patches_are_whole
}

test_annotating_sets_the_letter_and_no_patch() {
    editor_does "echo '$prose' >>\"\$1\"; shift; sed -i 's/^---\$/&\\n$story/' \"\$@\""
    send --compose --annotate --subject Travel
    justified | contains sent/0
    patches_are_whole
    grep -Fx "$story" sent/1
    grep -Fx "$story" sent/2
}

test_sets_the_blurb_and_keeps_the_shortlog_and_diffstat() {
    editor_does "sed -i 's/\\*.*SUBJECT HERE.*/Travel/; s/.*BLURB HERE.*/$prose/' \"\$1\"
        cp \"\$1\" '$PWD/typed'"
    send --cover-letter --annotate
    { justified && sed '1,/^The ferry/d' typed; } | contains sent/0
    grep -x 'Ada (2):' sent/0
    patches_are_whole
}

test_leaves_a_commit_message() {
    append "$prose"
    send --dry-run
    git -C work commit -q --allow-empty
    [[ $(git -C work log -1 --format=%s) == "$prose" ]]
    [[ $(git -C work log -1 --format=%B | grep -c .) == 1 ]]
}

test_leaves_a_patch_even_if_told_to_take_any_file() {
    editor_does "sed -i 's/^---\$/&\\n$story/' \"\$@\""
    GIT_EDITOR='mailjust-editor --any' send --annotate
    grep -Fx "$prose" sent/0
    grep -Fx "$story" sent/0
}

run_tests
