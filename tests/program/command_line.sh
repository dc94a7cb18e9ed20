#!/bin/bash
# Options, exit codes, reports and the config file, as a user meets them.
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

test_reads_files_and_standard_input() {
    message <<<"$prose" | exits 0 mailjust original - >out
    cat expected expected | cmp - out
    [[ ! -s err ]]
}

test_help_and_version() {
    mailjust --help | grep -F 'Usage: mailjust'
    [[ $(mailjust --version) =~ ^mailjust\ [0-9]+\.[0-9]+\.[0-9]+$ ]]
}

test_help_fits_80_columns() {
    mailjust --help | exits 1 grep '.\{81\}'
}

test_the_manual_has_every_option() {
    all_options >options
    grep '^\.It Fl' "$source_dir/man/mailjust.1" | grep -o 'Fl -[a-z-]*' | sed 's/Fl /-/' |
        sort -u | diff options -
}

test_the_readme_shows_the_sample_as_it_is_set() {
    local readme
    readme=$(<"$source_dir/README.md")
    [[ $readme == *"$(sed '1,/^$/d' "$source_dir/sample.eml")"* ]]
    [[ $readme == *"$(mailjust -w 60 "$source_dir/sample.eml" | sed '1,/^$/d')"* ]]
}

test_bad_usage_writes_nothing() {
    exits 64 mailjust -w wide original >out
    says "--width: 'wide'"
    [[ ! -s out ]]
}

test_bad_contest_input() {
    printf '4\na\n\nwide\n' | exits 65 mailjust --contest justify
    says 'line 4'
}

test_a_missing_file_does_not_stop_the_rest() {
    exits 66 mailjust $'missing\e[2J' original >out
    says 'missing\x1B[2J: cannot open'
    cmp expected out
}

# Bell, escape, the C1 code for escape and [, a direction override and an isolate.
test_no_control_code_reaches_the_terminal() {
    local code word options
    for code in $'\a' $'\e' $'\u009b' $'\u202e' $'\u2067'; do
        word=a${code}z
        printf '%s\n\n%s\n' "$word" "$prose The $word too." | message >"$word"
        printf 'Content-Type: text/plain; charset="%s"\n\n\xff\n' "$word" >label
        printf 'Content-Type: text/%s\n\n.\n' "$word" >kind
        printf '[%s]\n' "$word" >group
        printf '%s=1\n' "$word" >key
        for options in --explain --diff --check '--box x40' '--box x40 --force' "--$word" \
            "-w $word" "--config group --check" "--config key" "--config missing-$word"; do
            # shellcheck disable=SC2086 # several words
            mailjust $options "$word" label kind "missing-$word" >out 2>&1 || true
            [[ -s out ]]
            lacks "$code" out
        done
    done
}

test_check() {
    exits 1 mailjust --check original expected >out
    says 'original: would change'
    [[ ! -s out ]]
    exits 0 mailjust --check expected
}

test_a_diff_can_be_applied() {
    for input in "$source_dir"/tests/cases/{list-hanging,short-lines,no-final-newline,trailers}.in; do
        cat "$input" >text
        exits 1 mailjust --diff text >change
        patch text change
        cmp text "${input%.in}.expected"
    done
    exits 0 mailjust --diff expected
}

test_a_summary_exits_as_a_diff_does() {
    exits 1 mailjust --summary --check original >out
    grep -F split out
    exits 0 mailjust --summary expected
    mailjust --reversible original >reversible
    exits 1 mailjust --summary --restore reversible >out
    grep -F join out
}

test_a_misfit_exits_1() {
    exits 0 mailjust --box 5x30 original
    exits 1 mailjust --box 2x30 original
}

test_colour_is_for_terminals() {
    on_terminal 'mailjust --explain original' | grep $'\e\\[32m'
    NO_COLOR=1 on_terminal 'mailjust --explain original' | lacks $'\e'
    mailjust --explain original | lacks $'\e'
}

test_the_locale_plays_no_part() {
    local stem=$source_dir/tests/cases/width-emoji
    env -i bin/mailjust <"$stem.in" | cmp - "$stem.expected"
}

test_the_command_line_beats_the_config() {
    mkdir -p .config/mailjust elsewhere/mailjust
    printf '[mailjust]\nwidth=30\nragged=true\n' >.config/mailjust/config
    echo 'width=40' >elsewhere/mailjust/config
    cmp <(mailjust original) <(mailjust --no-config -w 30 --ragged original)
    cmp <(mailjust -w 50 --strict original) <(mailjust --no-config -w 50 --strict original)
    cmp <(XDG_CONFIG_HOME=$PWD/elsewhere mailjust original) <(mailjust --no-config -w 40 original)
    cmp <(mailjust --config elsewhere/mailjust/config original) <(mailjust --no-config -w 40 original)
    mailjust --no-config original | cmp - expected
}

test_a_config_of_version_1_keeps_its_meaning() {
    local config=$source_dir/tests/cli/version-1.config form
    printf '%s\n' "$prose" 'Bring' 'a coat.' >text
    for form in --text --draft --display; do
        mailjust --no-config -w 31 --ragged --force "$form" text >want
        mailjust --config "$config" "$form" text | cmp - want
    done
}

test_a_config_of_version_2_keeps_its_meaning() {
    local config=$source_dir/tests/cli/version-2.config
    printf '%s\n' "$prose Go. Now." 'Bring' 'a coat.' '' "> $prose" | message >mail
    # same FORM OPTION...
    same() {
        cmp <(mailjust --config "$config" "$1" mail) <(mailjust --no-config "$@" mail)
    }
    same --message -w 40 --ragged --force --sentence-gap 2 --quotes keep --reversible
    same --text -w 40 --ragged --force --sentence-gap 2 --quotes keep
    same --display -w 50 --sentence-gap 2 --quotes keep --force
    same --draft -w 40 --strict --sentence-gap 2 --quotes set
}

test_an_unknown_group_draws_one_warning() {
    printf '[mailjust]\n[dispaly]\nwidth=30\n[draft]\n[dispaly]\n' >config
    exits 0 mailjust --config config original >out
    says 'config:2: unknown group [dispaly]'
    mailjust -w 30 original | cmp - out
    exits 0 mailjust --config config -q original
    [[ ! -s err ]]
}

test_groups_count_message_by_message() {
    mkdir -p .config/mailjust Maildir/{cur,new,tmp}
    printf '[from b@example]\nskip=yes\n[from c@example]\nwidth=30\n' >.config/mailjust/config
    local who
    for who in a b c; do
        sed "1s/a@/$who@/" original | tee "Maildir/cur/$who:2,S" >"$who"
    done
    cp expected a.want
    cp b b.want
    mailjust --no-config -w 30 c >c.want
    for who in a b c; do
        { echo "$envelope" && cat "$who" && echo; } >>box
        { echo "$envelope" && cat "$who.want" && echo; } >>box.want
    done
    mailjust --mbox --jobs 2 box | cmp - box.want
    mailjust -i Maildir
    for who in a b c; do
        cmp "$(grep -l "$who@" Maildir/cur/*)" "$who.want"
    done
}

test_display_asks_the_terminal_for_its_width() {
    mailjust -w 40 original >want
    on_terminal 'stty cols 40; cat original | mailjust --display 2>&1 | cat >out'
    cmp out want
    on_terminal 'stty cols 30; COLUMNS=40 mailjust --display original >out'
    cmp out want
    on_terminal 'stty cols 40; COLUMNS=wide mailjust --display original >out'
    cmp out want
    on_terminal 'stty cols 160; mailjust --display original >wide; stty cols 0
        mailjust --display original >unknown; stty cols 40; mailjust original >stored'
    setsid -w mailjust --display original >detached
    for out in wide unknown stored detached; do
        cmp "$out" expected
    done
}

test_a_bad_config_writes_nothing() {
    printf '[mailjust]\nwidth=wide\n' >config
    exits 78 mailjust --config config original >out
    says 'config:2: width'
    [[ ! -s out ]]
    exits 78 mailjust --config missing original
    says missing
}

run_tests
