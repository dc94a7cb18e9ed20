#!/bin/bash
# A kill or a full disk at any step of a mailbox's rewriting costs no mail.
# shellcheck source=tests/store/faults.sh
. "$MAILJUST_SOURCE/tests/store/faults.sh"

box=box
journal=.box.mailjust-journal
stored=$source_dir/tests/store/stored

# prepare FROM_WIDTH TO_WIDTH: a mailbox of several writes, and the $options that make it `want`.
prepare() {
    options=(--mbox -w "$2")
    numbered 14 | mailjust --mbox -w "$1" | tee "$box" before | mailjust "${options[@]}" >want
    exits 1 cmp -s before want
    options+=(-i "$box")
}

growing() { prepare 72 30 && (($(wc -c <want) > $(wc -c <before))); }
shrinking() { prepare 30 72 && (($(wc -c <want) < $(wc -c <before))); }

# deliver TEXT: also to the file `late`.
deliver() {
    entry <<<"$1" | tee -a late >>"$box"
}

start_over() {
    cp before "$box"
    : >late
}

recovers() {
    exits 0 "${as_user[@]}" mailjust "${options[@]}"
    cat want late | cmp - "$box"
    no_litter
}

# Without mailjust's help: the old messages are in the mailbox, or the new ones there or beside it.
is_whole_somewhere() {
    local first
    first=$(numbered 0 | wc -c)
    cmp -s -n "$(wc -c <before)" before "$box" || cmp -s -n "$(wc -c <want)" want "$box" ||
        cmp -i "$first:510" want $journal
}

kill_at_every_step() {
    local step
    for ((step = 1; ; step++)); do
        start_over
        stop_at any $step "${options[@]}" || break
        kill_stopped
        "$@"
        recovers
    done
    ((step > 15))
}

check_and_deliver() { is_whole_somewhere && deliver Late; }

test_a_kill_at_every_step() {
    growing
    kill_at_every_step is_whole_somewhere
}

test_mail_after_a_kill_at_every_step() {
    growing
    kill_at_every_step check_and_deliver
    shrinking
    kill_at_every_step check_and_deliver
}

# The mailbox then has new messages, a torn one and old ones.
kill_midway() {
    stop_at rename 1 "${options[@]}"
    kill_stopped
    stop_at write 2 "${options[@]}"
    kill_stopped
    exits 1 cmp -s -n "$(wc -c <before)" before "$box"
    exits 1 cmp -s -n "$(wc -c <want)" want "$box"
}

test_a_kill_at_every_step_of_the_recovery() {
    local step
    growing
    kill_midway
    deliver First
    tar -cf torn.tar box $journal late
    for ((step = 1; ; step++)); do
        tar -xf torn.tar
        stop_at any $step "${options[@]}" || break
        kill_stopped
        deliver Second
        recovers
    done
    ((step > 15))
}

test_a_full_disk_at_every_step() {
    local step untouched=0 unfinished=0
    growing
    for ((step = 1; ; step++)); do
        start_over
        (FAULT=full CALL=any AT=$step exec_faulty "${options[@]}" 2>err) && break
        says 'No space left'
        if cmp -s before box; then
            no_litter
            untouched=$((untouched + 1))
        else
            says $journal
            unfinished=$((unfinished + 1))
        fi
        check_and_deliver
        recovers
    done
    cmp want box
    ((untouched > 0 && unfinished > 0))
}

test_a_mailbox_that_may_not_grow_stays_as_it_was() {
    { numbered 3 | mailjust --mbox -w 30 && numbered 1; } | tee box >before
    (ulimit -f $(($(wc -c <box) / 1024 + 1)) && exits 74 mailjust --mbox -w 30 -i box)
    says 'File too large'
    cmp before box
    no_litter
}

test_mail_from_a_program_that_takes_no_lock() {
    shrinking
    start_over
    stop_at fsync 1 "${options[@]}"
    deliver Early
    resume 74
    says 'another program'
    cat before late | cmp - box

    start_over
    stop_at rename 1 "${options[@]}"
    deliver Late
    resume 0
    cat want late | cmp - box
    no_litter
}

test_a_mailbox_that_is_edited_or_replaced_while_it_is_read() {
    local change
    shrinking
    for change in 'cp edited box && touch -d tomorrow box' 'cp -p box new && mv new box'; do
        start_over
        sed 's/Hello/Howdy/' before >edited
        stop_at write 1 "${options[@]}"
        eval "$change"
        cp box edited
        resume 74
        says 'another program'
        cmp edited box
    done
}

test_a_mailbox_that_was_edited_after_a_kill_is_left_to_the_user() {
    growing
    kill_midway
    sed -i '0,/^Subject: .*/s//&\nStatus: RO/' box
    cp box edited
    exits 74 mailjust "${options[@]}"
    says $journal
    cmp edited box
    is_whole_somewhere
    [[ $(head -c 5 $journal) == 'From ' && $(stat -c %a $journal) == 600 ]]
}

test_a_journal_of_another_format_size_or_owner_is_not_applied() {
    growing
    kill_midway
    cp box torn
    if [[ $UID == 0 ]]; then
        chown nobody $journal
        exits 74 mailjust "${options[@]}"
        says 'another user'
    fi
    chown $UID $journal
    cat before before >>$journal
    exits 74 mailjust "${options[@]}"
    says 'no journal'
    rm $journal
    entry <<<Other >$journal
    exits 74 mailjust "${options[@]}"
    says 'no journal'
    cmp torn box
}

# is_refused TEXT: in every mode, with TEXT in the reason.
is_refused() {
    local mode
    cp $box torn
    for mode in --mbox '--mbox --check' '--mbox --diff' '--mbox --explain' '--mbox --restore' \
        --message '--box x60' "${@:2}"; do
        # shellcheck disable=SC2086
        exits 66 mailjust -q $mode $box >/dev/null
        says "$1"
    done
    cmp torn $box
}

test_a_torn_mailbox_is_not_read() {
    growing
    kill_midway
    deliver Late
    is_refused "finish from the journal $PWD/$journal"
    exits 66 mailjust --mbox <box >/dev/null
    exits 66 mailjust <box >/dev/null
    says 'name its file with -i'
}

test_a_torn_mailbox_without_its_journal_is_refused() {
    growing
    kill_midway
    deliver Late
    mkdir moved
    mv box moved
    box=moved/box
    is_refused "should be at $PWD/moved/$journal or $PWD/.local/state/mailjust/" -i '--mbox -i'
    mv $box box
    box=box
    recovers
}

test_a_notice_in_a_delivered_or_displayed_message_passes() {
    { entry <<<Hello && cat "$stored/1.journal"; } | tee mail >want
    mailjust -q --message <mail | cmp - want
    head -c 510 "$stored/1.journal" >notice
    mailjust <notice | grep -q '^X-Mailjust-Journal'
}

# --restore changes nothing itself, so that the result does not depend on how text is set.
test_finishes_what_version_1_began() {
    local state
    options=(--mbox --restore -i box)
    cp "$stored/1-finished.mbox" want
    for state in whole:.mailjust-box.unsealed torn:$journal; do
        cp "$stored/1-${state%:*}.mbox" before
        cp "$stored/1.journal" "${state#*:}"
        start_over
        deliver Late
        recovers
    done
}

test_new_mail_starts_on_a_line_of_its_own() {
    numbered 1 | head -c -2 >box
    stop_at rename 1 --mbox -i box
    kill_stopped
    deliver Late
    mailjust -q --mbox -i box
    [[ $(grep -c '^From ' box) == 3 ]]
}

# A program that takes no lock deletes the notice, and delivers mail to where that stood.
test_nothing_is_cut_off_once_the_notice_has_gone() {
    shrinking
    stop_at rename 1 "${options[@]}"
    truncate -s -512 box
    deliver Late
    resume 74
    says 'another program changed it meanwhile; the mail is safe in'
    grep -qx Late box
}

test_another_user_s_unsealed_journal_stays() {
    [[ $UID == 0 ]] || return 0
    growing
    stop_at rename 1 "${options[@]}"
    kill_stopped
    chown nobody .mailjust-box.unsealed
    exits 74 mailjust "${options[@]}"
    says 'another user'
    [[ -e .mailjust-box.unsealed ]]
}

test_a_link_finds_the_journal_and_has_a_dot_lock() {
    growing
    start_over
    kill_midway
    ln -s ../box bin/link
    stop_at ftruncate 1 --mbox -w 30 -i bin/link
    [[ -e box.lock && -e bin/link.lock ]]
    resume 0
    cmp want box
    no_litter
}

enter_spool() {
    mkdir spool
    box=spool/box
    growing
    chmod 555 spool
    if [[ $UID == 0 ]]; then
        chown nobody . $box
        as_user=(setpriv --reuid=nobody --regid=nogroup --clear-groups)
    fi
}

test_a_spool_in_which_the_user_cannot_make_files() {
    enter_spool
    start_over
    kill_midway
    ls .local/state/mailjust/.*journal
    deliver Late
    recovers
}

test_a_spool_and_no_home() {
    enter_spool
    HOME=$PWD/spool exits 74 "${as_user[@]}" mailjust "${options[@]}"
    says "cannot make a journal in $PWD/spool: Permission denied, and"
    cmp before $box
}

test_a_dot_lock_in_a_spool_is_honoured() {
    enter_spool
    chmod 755 spool && touch $box.lock && chmod 555 spool
    exits 74 "${as_user[@]}" mailjust "${options[@]}"
    says box.lock
    cmp before $box
}

test_a_request_to_stop_leaves_the_old_mailbox_or_the_new() {
    local call result
    growing
    for call in write:before rename:want; do
        result=${call#*:}
        stop_at "${call%:*}" 1 "${options[@]}"
        exits 1 flock --nonblock box true
        kill -TERM $stopped
        resume 143
        cmp "$result" box
        no_litter
    done
}

run_tests
