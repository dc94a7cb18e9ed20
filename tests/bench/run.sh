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
export LC_ALL=C XDG_CONFIG_HOME=$work
echo 'exec par 72j <prose.txt' >par.sh

median() {
    sort -g | awk '{ sorted[NR] = $1 } END { print sorted[int((NR + 1) / 2)] }'
}

# compare CORES TITLE ROUNDS RUNS COMMAND...
# The commands take turns, so that a busy moment hits them all. The median counts: on a shared
# machine the best time shows only which command met a quiet moment.
compare() {
    local cores=$1 title=$2 rounds=$3 runs=$4
    shift 4
    for ((round = 0; round < rounds; round++)); do
        taskset -c "$cores" hyperfine --shell=none --style=none --runs "$runs" \
            --export-csv round.csv "$@" >log 2>&1 || { cat log >&2 && exit 1; }
        tail -n +2 round.csv
    done >times.csv
    printf '\n%-56s %10s  %s\n' "$title" time 'its time / the first'
    for command; do
        printf '%s,' "$command"
        awk -F, -v command="$command" '$1 == command { print $4 }' times.csv | median
    done | awk -F, 'NR == 1 { first = $2 }
                    { printf "  %-54s %7.2f ms  %.2f\n", $1, 1000 * $2, $2 / first }'
}

# A run that keeps the text would be fast for the wrong reason.
share_set() {
    ./mailjust --text --explain prose.txt |
        awk '$1 == "set" { set++ } $2 != "blank" { all++ } END { printf "%.0f", 100 * set / all }'
}

# looks NAME FILE: of the paragraphs that mailjust changed, since one that it kept has no wide gap.
looks() {
    awk -v name="$1" -v RS= -F '\n' '
        { getline before <"prose.txt"; getline after <"mailjust.txt" }
        before != after {
            paragraphs++
            for (i = 1; i <= NF; i++) {
                line = $i
                sub(/^ +/, "", line)
                wide = gsub(/  +/, "", line)
                single = gsub(/ /, "", line)
                gaps += wide + single
                widened += wide
                lines++
                loose += wide > 0 && single == 0
            }
        }
        END { printf "  %-18s %10d %13.1f%% %24.1f%%\n", name, paragraphs, 100 * widened / gaps,
                     100 * loose / lines }' "$2"
}

prose_text() { for ((copy = 0; copy < $1; copy++)); do cat prose.txt; done; }
mailbox() { for ((copy = 0; copy < $1; copy++)); do cat mailbox; done; }

# scale SHAPE COUNT [OPTION]...: at a tenth of the count, and at all of it.
scale() {
    printf '  %-18s %9d' "$1" "$2"
    for count in $(($2 / 10)) "$2"; do
        "$1" "$count" >shape
        env time -f '%e %M' -o usage ./mailjust "${@:3}" shape >/dev/null 2>warnings
        awk '{ printf "  %5.2f s %4d MiB", $1, $2 / 1024 }' usage
    done
    printf '  %s\n' "$(sed -n 's/^mailjust: shape: //p' warnings)"
}

size() { wc -c <"$1"; }

printf '%s, %s cores; %s\n' "$(sed -n 's/^model name.*: //p' /proc/cpuinfo | uniq)" "$(nproc)" \
    "${2:-generated} mail"

./mailjust --text prose.txt >mailjust.txt
sh par.sh >par.txt
printf '\n%-20s %10s %14s %25s\n' 'Looks at 72 columns' paragraphs 'gaps widened' \
    'lines with no single gap'
looks mailjust mailjust.txt
looks 'par 72j' par.txt

compare 0 "Prose on one core, $(size prose.txt) bytes, $(share_set)% of the lines set" 15 1 \
    './mailjust --text prose.txt' 'fmt -w 72 prose.txt' 'sh par.sh'
compare 0,1 "One message, $(size message.eml) bytes" 101 3 \
    './bare_parse message.eml' './mailjust message.eml'
compare 0,1 "A mailbox on two cores, $(size mailbox) bytes" 9 1 \
    './bare_parse --mbox mailbox' './mailjust --mbox mailbox' './mailjust --mbox --jobs 1 mailbox'

printf '\n%-20s %9s  %16s  %16s\n' Scale count 'at a tenth' 'at the count'
scale prose_text 10 --text
scale mailbox 10 --mbox
scale one_paragraph 45000
scale one_paragraph 225000
scale one_letter_words 2000000
scale one_word 20000000
scale short_lines 3000000
scale tears 100000 --text --mend
scale links 100000 --display --tidy
scale parts 50000
scale headers 100000
scale counting_fields 400000
scale attachment 50000000
scale messages 400000 --mbox
