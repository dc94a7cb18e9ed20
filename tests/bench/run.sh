#!/bin/bash
# run.sh BUILD_DIR [MAIL_DIR]: time mailjust beside its peers. `./dev bench` calls it.
set -euo pipefail

# shellcheck source=tests/support/shapes.sh
. "$(dirname "$0")/../support/shapes.sh"

build=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$build/tests/bench/corpus" "$work" "${@:2}"
ln -s "$build/mailjust" "$build/tests/bench/bare_parse" "$work"
cd "$work"
export LC_ALL=C
echo 'exec par w72j1 <prose.txt' >par.sh

median() {
    sort -g | awk '{ sorted[NR] = $1 } END { print sorted[int((NR + 1) / 2)] }'
}

# compare TITLE ROUNDS RUNS COMMAND...
# The commands take turns, so that a busy moment hits them all. The median counts: on a shared
# machine the best time shows only which command met a quiet moment.
compare() {
    local title=$1 rounds=$2 runs=$3
    shift 3
    for ((round = 0; round < rounds; round++)); do
        hyperfine --shell=none --style=none --runs "$runs" --export-csv round.csv "$@" >log 2>&1 ||
            { cat log >&2 && exit 1; }
        tail -n +2 round.csv
    done >times.csv
    printf '\n%-54s %10s  %s\n' "$title" time 'its time / the first'
    for command; do
        printf '%s,' "$command"
        awk -F, -v command="$command" '$1 == command { print $4 }' times.csv | median
    done | awk -F, 'NR == 1 { first = $2 }
                    { printf "  %-52s %7.2f ms  %.2f\n", $1, 1000 * $2, $2 / first }'
}

# A run that keeps the text would be fast for the wrong reason.
share_set() {
    ./mailjust --no-config --text --explain prose.txt |
        awk '$1 == "set" { set++ } $2 != "blank" { all++ } END { printf "%.0f", 100 * set / all }'
}

# scale SHAPE COUNT [OPTION]...: at a tenth of the count, and at all of it.
scale() {
    printf '  %-18s %9d' "$1" "$2"
    for count in $(($2 / 10)) "$2"; do
        "$1" "$count" >shape
        env time -f '%e %M' -o usage ./mailjust --no-config "${@:3}" shape >/dev/null 2>warning
        awk '{ printf "  %5.2f s %4d MiB", $1, $2 / 1024 }' usage
    done
    printf '  %s\n' "$(cut -d : -f 3- warning)"
}

size() { wc -c <"$1"; }

printf '%s, %s cores\n' "$(sed -n 's/^model name.*: //p' /proc/cpuinfo | uniq)" "$(nproc)"
compare "Prose, $(size prose.txt) bytes, $(share_set)% of the lines set" 15 1 \
    './mailjust --no-config --text prose.txt' 'taskset -c 0 ./mailjust --no-config --text prose.txt' \
    'fmt -w 72 prose.txt' 'sh par.sh'
compare "A mailbox, $(size mailbox) bytes" 21 1 './mailjust --no-config --mbox mailbox' \
    './bare_parse --mbox mailbox'
compare "One message, $(size message.eml) bytes" 201 3 './mailjust message.eml' \
    './bare_parse message.eml' 'fmt -w 72 message.eml'

printf '\n%-20s %9s  %16s  %16s\n' Scale count 'at a tenth' 'at the count'
scale one_paragraph 45000
scale one_paragraph 225000
scale one_letter_words 2000000
scale one_word 20000000
scale short_lines 3000000
scale parts 50000
scale headers 100000
scale attachment 50000000
scale messages 400000 --mbox
