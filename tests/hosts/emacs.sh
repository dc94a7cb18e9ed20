#!/bin/bash
# mailjust.el in the real Emacs, with the README's lines as the init file.
# shellcheck source=tests/hosts/drivers.sh
. "$MAILJUST_SOURCE/tests/hosts/drivers.sh"

separator='--text follows this line--'

run_emacs() {
    advised "(require 'mailjust)" >init.el
    emacs -Q --batch -L "$filters" -l "$PWD/init.el" --eval "(progn $1)"
}

# write_draft FORMS: in message-mode, with standard input as the text and point at its start. The
# text is then saved as `body`. A test may set `subject`.
write_draft() {
    cat >typed
    run_emacs "(setq user-mail-address \"me@example.org\" transient-mark-mode t)
        (compose-mail \"you@example.org\" \"${subject:-$prose}\")
        (message-goto-body) (insert-file-contents \"~/typed\") (undo-boundary) (setq fill-column 72)
        (defun press (keys) (execute-kbd-macro (kbd keys)))
        $1
        (write-region nil nil \"~/draft\")"
    sed "1,/^$separator\$/d" draft >body
    grep -Fx "Subject: ${subject:-$prose}" draft
}

test_sets_the_buffer_with_judgement() {
    local part="<#part type=\"text/plain\" filename=\"~/$prose\" disposition=attachment>"
    printf '%s\n' "$prose" "$part" '<#/part>' '' "$layout" '-- ' "$prose" |
        write_draft '(mailjust-buffer)'
    printf '%s\n' "$(justified)" "$part" '<#/part>' '' "$layout" '-- ' "$prose" | diff - body
}

test_the_program_reads_a_saved_draft() {
    write_draft '' <<<"$prose"
    mailjust --draft draft >output
    { sed "/^$separator\$/q" draft && justified; } | diff - output
}

test_sets_the_whole_lines_of_a_region() {
    printf '%s\n\n' "$story" "$story" "$story" |
        write_draft '(setq fill-column 40) (forward-line 2)
            (mailjust-region (+ (point) 9) (+ (point) 5))'
    printf '%s\n\n' "$story" "$(mailjust -w 40 <<<"$story")" "$story" | diff - body
}

test_keeps_point_and_is_one_undo_step() {
    printf '%s\n\n' "$prose" "$story" | write_draft '(search-forward "tea") (mailjust-buffer)
        (cl-assert (looking-back "^for tea" nil)) (undo-boundary) (undo)'
    diff typed body
}

test_the_key_joins_the_paragraph_at_point() {
    printf '%s\n' '> Which' '> boat?' "${prose// /$'\n'}" '<#part type=text/plain>' Not these |
        write_draft '(forward-line 4) (press "M-q")'
    printf '%s\n' '> Which' '> boat?' "$(justified)" '<#part type=text/plain>' Not these |
        diff - body
}

test_the_key_mends_a_torn_quote() {
    { torn_quote && printf '%s\n' Yes, please.; } | write_draft '(press "M-q")'
    { mailjust <<<"> $story" && printf '%s\n' Yes, please.; } | diff - body
}

test_the_key_joins_a_region() {
    printf '%s\n' one two '' '> three' '> four' '' five six |
        write_draft '(press "C-SPC C-u 5 C-n M-q")'
    printf '%s\n' 'one two' '' '> three four' '' five six | diff - body
}

test_the_key_is_an_order_in_a_patch_too() {
    subject='[PATCH] Ferries' write_draft '(mailjust-buffer)' <<<"$prose"
    diff typed body
    printf %s "$prose" | subject='[PATCH] Ferries' write_draft '(fill-paragraph)'
    justified | contains body
}

test_the_key_is_an_order_whoever_the_mail_is_for() {
    configure '[to you@example.org]' 'skip = yes' 'ragged = yes'
    printf '%s\n\n%s\n' "$story" "$story" | write_draft '(mailjust-buffer) (press "M-q")'
    printf '%s\n\n%s\n' "$(mailjust --ragged <<<"$story")" "$story" | diff - body
}

test_without_the_mode_emacs_fills_again() {
    write_draft '(mailjust-mode -1) (press "M-q")' <<<"$story"
    [[ $(wc -l <body) -gt 1 ]]
    lacks '  ' body
}

test_a_flowed_draft_is_not_padded() {
    write_draft '(setq use-hard-newlines t) (mailjust-buffer)' <<<"$story"
    mailjust --ragged typed | diff - body
}

test_keeps_letters_in_any_locale() {
    local letters='(search-forward "tea") (replace-match "t\u00e9\u0101")'
    LC_ALL=C write_draft "$letters (mailjust-buffer) (setq coding-system-for-write 'utf-8)" \
        <<<"$prose"
    justified | sed 's/tea/téā/' | diff - body
}

test_a_failure_leaves_the_buffer() {
    local try='(condition-case why (funcall command) (error (message "%s" (cadr why))))'
    for failure in 'echo broken >&2; exit 64' 'echo half; kill -KILL $$' 'exit 0' 'echo other'; do
        script_file bin/mailjust "$failure"
        write_draft "(dolist (command '(mailjust-buffer mailjust-fill)) $try)" <<<"$prose" 2>>err
        diff typed body
    done
    grep 'failed (64): broken' err
}

# read_in_gnus FORMS: with the first message of `box` open. The article is then saved as `shown`.
read_in_gnus() {
    run_emacs "(require 'gnus)
        (setq gnus-select-method '(nnnil \"\") gnus-expert-user t gnus-use-dribble-file nil)
        (gnus)
        (gnus-group-read-ephemeral-group \"box\" '(nndoc \"~/box\" (nndoc-article-type mbox)))
        $1
        (with-current-buffer gnus-article-buffer (write-region nil nil \"~/shown\"))"
}

test_sets_the_article_in_gnus() {
    printf '%s\n\n%s\n' "$prose" "$layout" | entry | tee box >before
    read_in_gnus '(gnus-summary-select-article) (mailjust-article)'
    printf '%s\n' 'Subject: Ferries' | contains shown
    printf '%s\n\n%s\n' "$(justified)" "$layout" | contains shown
    cmp box before
}

test_gnus_shows_the_article_despite_a_bad_config() {
    local hook
    hook=$(advised "(add-hook 'gnus")
    entry <<<"> $prose" >box
    read_in_gnus "$hook (gnus-summary-select-article)"
    mailjust <<<"> $prose" | contains shown
    configure nonsense
    read_in_gnus "$hook (gnus-summary-select-article)"
    contains shown <<<"> $prose"
}

run_tests
