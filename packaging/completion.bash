# shellcheck shell=bash
# Bash completion for qmediactl. Options come from the program's own --help, so they cannot fall behind.

_qmediactl() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
    local subcommands='list export check connect apply diff' subcommand=() words
    [[ $COMP_CWORD -gt 1 && " $subcommands " == *" ${COMP_WORDS[1]} "* ]] && subcommand=("${COMP_WORDS[1]}")

    case $previous in
    --format) words='svg png pdf dot json sh' ;;
    --view) words='auto all active' ;;
    --direction) words='lr tb' ;;
    --theme) words='light dark greyscale' ;;
    --device | --scale | --path | --pipeline | --focus | --to | -o | --output) words= ;;
    *)
        if [[ $current == -* ]]; then
            words=$("$1" "${subcommand[@]}" --help 2>/dev/null | grep -E '^  -' | grep -oE -- '--[a-z-]+')
        else
            words="demo $(compgen -G '/dev/media[0-9]*')"
            [[ $COMP_CWORD -eq 1 ]] && words+=" $subcommands"
            compopt -o filenames 2>/dev/null
            mapfile -t COMPREPLY < <(compgen -f -- "$current")
        fi
        ;;
    esac
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _qmediactl qmediactl
