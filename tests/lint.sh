#!/bin/bash
# lint.sh BUILD_DIR: run every linter, from the project's root. `./dev lint` calls it.
set -euo pipefail

tests/layers.sh src
find src tests -name '*.[ch]' -exec clang-format --dry-run --Werror {} +
find tests packaging -name '*.sh' -exec shellcheck -x dev .ci/run filters/mailjust-editor \
    completions/mailjust.bash {} +
find tests -path 'tests/train/*.py' \
    -exec /usr/bin/python3 -m mypy --strict --ignore-missing-imports --no-error-summary \
    --cache-dir "$1/mypy" {} + -exec /usr/bin/python3 -m flake8 --max-line-length 100 {} +
cp filters/mailjust.el "$1"
emacs -Q --batch --eval '(setq byte-compile-error-on-warn t)' -f batch-byte-compile "$1/mailjust.el"
mandoc -T lint -W warning man/*.1
find src tests -name '*.c' -print0 |
    xargs -0 -n 4 -P "$(nproc)" clang-tidy --quiet -p "$1" 2>&1 |
    sed '/^[0-9]* warnings* generated\.$/d'
echo 'lint: clean'
