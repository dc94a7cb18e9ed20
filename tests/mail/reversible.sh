#!/bin/bash
# --reversible and --restore as users run them.
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

# Each stored/VERSION-NAME.eml was written when its format was new. People's archives hold the like,
# so these files are never changed or removed.
test_every_stored_message_restores() {
    local file
    for file in "$source_dir"/tests/mail/stored/*.eml; do
        grep -q '^X-Mailjust-Original: ' "$file"
        exits 0 mailjust --restore "$file" | cmp - "${file%.eml}.original"
    done
}

test_a_mailbox_goes_there_and_back() {
    { entry <<<"$prose" && entry <<<'Short.' && entry <<<"> $prose"; } | tee before >box
    exits 0 mailjust --mbox --reversible -i box
    [[ $(grep -c '^X-Mailjust-Original: ' box) == 2 ]]
    exits 0 mailjust --mbox --reversible --check box
    exits 1 mailjust --mbox --restore --check box
    exits 0 mailjust --mbox --restore -i box
    cmp before box
    exits 0 mailjust --mbox --restore --check box
    exits 1 mailjust --mbox --reversible --check box
}

# Release 1.0.0 missed the second envelope, and wrote one field for both messages.
test_messages_that_share_a_field_restore_together() {
    local stored=$source_dir/tests/mail/stored/1-missed-envelope
    mailjust --mbox --reversible "$stored.original" >apart
    [[ $(grep -c '^X-Mailjust-Original: ' apart) == 2 ]]
    cat "$stored.eml" apart >box
    exits 0 mailjust --mbox --restore box | cmp - <(cat "$stored.original"{,})
}

test_a_spoilt_message_does_not_take_in_the_next() {
    local stored=$source_dir/tests/mail/stored/1-missed-envelope
    mailjust --mbox --reversible "$stored.original" | sed '1,/ferry/s/ferry/train/' >box
    exits 65 mailjust --mbox --restore box >out
    [[ $(grep -c '^X-Mailjust-Original: ' out) == 1 ]]
}

test_a_refused_field_fails_only_restoring() {
    mailjust --reversible original | sed 's/ferry/train/' >spoilt
    exits 65 mailjust --restore spoilt | cmp - spoilt
    says 'cannot be restored'
    exits 0 mailjust --reversible -w 30 spoilt | cmp - spoilt
    says 'cannot be restored'
}

run_tests
