#!/bin/bash
# The completions, in the real shells.
# shellcheck source=tests/support/harness.sh
. "$MAILJUST_SOURCE/tests/support/harness.sh"

# offers WORD...: what bash offers for the last word.
offers() {
    # shellcheck source=completions/mailjust.bash
    . "$source_dir/completions/mailjust.bash"
    COMP_WORDS=(mailjust "$@")
    COMP_CWORD=$#
    _mailjust mailjust "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
    echo "${COMPREPLY[*]}"
}

# Every option, and the --no- form of each setting that takes no value.
all_spellings() {
    {
        all_options | grep -vx -- --no-
        mailjust --help | sed -n '/^Settings/,/^$/s/^.\{6\}--\([a-z-]*\)  .*/--no-\1/p'
    } | sort -u
}

test_bash() {
    offers -- | tr ' ' '\n' | diff - <(all_spellings)
    [[ $(offers --last-line n) == natural && $(offers --flowed = k) == keep ]]
    [[ $(offers --flowed =) == 'fix keep' && $(offers --charset koi8-) == *koi8-r* ]]
    [[ -z $(offers --text orig) ]]
}

test_zsh_has_every_option() {
    grep -o -- '--[a-z][a-z-]*' "$source_dir/completions/_mailjust" | sort -u | diff - <(all_spellings)
}

test_zsh() {
    script_file bin/mailjust 'echo "$@" >completed'
    cp "$source_dir/completions/_mailjust" bin
    cat >.zshrc <<'END'
fpath+=(~/bin)
autoload compinit && compinit -u
PS1='ready> '
END
    timeout 60 zsh -f <<'END'
zmodload zsh/zpty
zpty shell zsh -d -i
zpty -r shell screen '*ready> *'
zpty -w shell $'mailjust --last-l\tn\t--rag\torig\t; exit'
zpty -r shell >screen || true
END
    [[ $(<completed) == '--last-line=natural --ragged original' ]]
}

run_tests
