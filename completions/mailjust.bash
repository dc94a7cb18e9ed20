# shellcheck shell=bash
# Completion of mailjust for bash.

_mailjust() {
    local word=$2 option=$3 choices

    # Bash makes a word of the = in --option=value.
    if [[ $word == = ]]; then
        word=
    elif [[ $option == = ]]; then
        option=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    COMPREPLY=()
    case $option in
    --last-line) choices='auto justify natural' ;;
    --flowed) choices='fix keep' ;;
    --quotes) choices='set minimal keep' ;;
    --sentence-gap) choices='1 2' ;;
    --jobs) choices='1 2 4' ;;
    --contest) choices='justify box' ;;
    --charset) choices=$(iconv -l | tr -d / | tr '[:upper:]' '[:lower:]') ;;
    -w | --width) choices='60 66 72 78' ;;
    --max-gap) choices='2 3 4' ;;
    --keep) choices= ;;
    --box) choices='x60 6x60' ;;
    *)
        [[ $word == -* ]] || return 0
        choices='--box --charset --check --config --contest --diff --display --draft --explain
            --flowed --force --help --in-place --jobs --keep --last-line --max-gap --mbox --mend
            --message --minimal --no-config --no-force --no-mend --no-minimal --no-quiet
            --no-ragged --no-reversible --no-skip --no-soft-breaks --no-strict --no-tidy --quiet
            --quotes --ragged --restore --reversible --sentence-gap --skip --soft-breaks
            --strict --summary --text --tidy --version --width'
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _mailjust mailjust
