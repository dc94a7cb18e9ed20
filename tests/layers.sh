#!/bin/bash
# layers.sh SOURCE_DIR: fail if an #include breaks the order of the folders, and name it.
set -euo pipefail

# What each folder may include besides itself, from the top down.
declare -A may_include=(
    [main.c]='cli store report engine mail text break base'
    [cli]='store report engine mail text break base'
    [store]='report engine mail text break base'
    [report]='engine mail text break base'
    [engine]='mail text break base'
    [mail]='base gmime'
    [text]='break base'
    [break]=''
    [base]=''
)

# is_allowed FOLDER HEADER: HEADER has its quotes or angle brackets.
is_allowed() {
    local path=${2:1:-1}
    local target=${path%%/*}
    if [[ $path == *..* ]]; then
        false
    elif [[ $target == gmime || -d $target ]]; then
        [[ " $1 ${may_include[$1]-} " == *" $target "* ]]
    fi
}

cd "$1"
status=0
for folder in *; do
    if [[ $folder != *.md && $folder != meson.build && ! -v may_include[$folder] ]]; then
        echo "layers: $folder has no place in the order"
        status=1
    fi
done
while IFS=: read -r file line directive; do
    header=${directive#*include}
    header=${header// /}
    if ! is_allowed "${file%%/*}" "$header"; then
        echo "layers: $file:$line may not include $header; see src/README.md"
        status=1
    fi
done < <(grep -rnoE --exclude='*.md' '^ *# *include *["<][^">]+[">]' -- *)
exit $status
