#!/bin/bash
# run.sh BUILD_DIR [SECONDS [TARGET]...]: fuzz each target in turn. `./dev fuzz` calls it.
# The corpus grows in BUILD_DIR/corpus, and an input that fails is written beside it.
set -euo pipefail

tests=$(dirname "$0")/..
build=$1
seconds=${2:-600}
targets=("${@:3}")
[[ ${#targets[@]} -gt 0 ]] || targets=(message text flowed restore contest mend tidy)

export G_SLICE=always-malloc G_DEBUG=fatal-criticals
for target in "${targets[@]}"; do
    mkdir -p "$build/corpus/$target"
    "$build/tests/fuzz/$target" -max_total_time="$seconds" -max_len=2048 -timeout=10 \
        -dict="$tests/fuzz/mail.dict" -artifact_prefix="$build/$target-" -print_final_stats=1 \
        "$build/corpus/$target" "$tests/cases" "$tests/fuzz/found" "$tests/fuzz/forged" \
        "$tests/mail/stored"
done
