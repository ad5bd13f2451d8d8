# shellcheck shell=bash
# Bash completion for qmediactl. Subcommands and options come from the program's own --help, so they cannot fall behind.
# Entities and controls are not completed, since a Tab must not open a device or log in to a board.

_qmediactl() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
    local program=${1/#\~\//$HOME/} subcommands subcommand=() words=
    subcommands=$("$program" --help 2>/dev/null | sed -n 's/^  qmediactl \([a-z]*\) .*/\1/p' | tr '\n' ' ')
    [[ $COMP_CWORD -gt 1 && " $subcommands" == *" ${COMP_WORDS[1]} "* ]] && subcommand=("${COMP_WORDS[1]}")

    COMPREPLY=()
    case $previous in
    --format)
        words='svg png pdf dot json sh commands'
        [[ ${subcommand[*]} == capture ]] && words='png raw'
        ;;
    --view) words='auto all active' ;;
    --page) words='a4 letter' ;;
    --direction) words='lr tb' ;;
    --theme) words='light dark greyscale' ;;
    --view-as) words='RGGB GRBG GBRG BGGR swap-rb swap-uv swap-yc' ;;
    --to | --pipeline | --focus | --highlight) words=$(compgen -G '/dev/video[0-9]*') ;;
    --device | --title | --scale | --path | --size | --sensor-size | --fps | --code | --pixel-format | --frames | --timeout)
        compopt +o default 2>/dev/null
        ;;
    -o | --output) ;; # The shell's default, which is file names.
    *)
        if [[ $current == -* ]]; then
            words=$("$program" "${subcommand[@]}" --help 2>/dev/null | sed -n 's/^  \(-., \)\?\(--[a-z-]*\).*/\2/p')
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
