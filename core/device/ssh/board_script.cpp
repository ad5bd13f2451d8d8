#include "core/device/ssh/reply.h"

namespace qmc::ssh {

QByteArray boardScript(const QByteArray &tag)
{
    return "tag=" + tag + R"sh(
export LC_ALL=C PATH="$PATH:/usr/local/bin:/usr/local/sbin:/usr/sbin:/sbin"
set -f
newline='
'
events=0 last_stamp=

mark() { printf '\n%s %s\n' "$tag" "$*"; }

# The number of tasks and the newest process id: while they stand still, no program has come or gone.
read_stamp() {
    stamp=
    if [ -r /proc/loadavg ]; then
        read -r _ _ _ tasks newest </proc/loadavg
        stamp="${tasks#*/} $newest"
    fi
}

begin() {
    read_stamp
    [ -n "$stamp" ] && [ "$stamp" = "$last_stamp" ] || events=$((events + 1))
    refused=
}

finish() {
    read_stamp
    last_stamp=$stamp
    mark end
}

# list_devices [MEDIA]
list_devices() {
    set +f
    [ $# -gt 0 ] || set -- /dev/media[0-9]*
    set -f
    for path; do
        mark device "$path"
        media-ctl -d "$path" -p
    done
}

# read_graph MEDIA: sets graph, shape (all that ids and device nodes depend on), nodes and receivers.
read_graph() {
    graph=$(media-ctl -d "$1" -p 2>&1)
    shape= nodes= receivers= node=
    IFS=$newline
    for line in $graph; do
        case $line in
        '- entity '* | driver* | model* | 'bus info'*)
            shape="$shape$line;"
            node=
            ;;
        *' device node name /dev/'*)
            node=${line##* }
            shape="$shape$node;"
            case $node in */video[0-9]*) nodes="$nodes $node" ;; esac
            ;;
        *'[dv.current:'*) receivers="$receivers $node" ;;
        esac
    done
    unset IFS
}

# Sets used to the nodes that some process has open. It opens none of them.
find_users() {
    used=
    set +f
    for file in /proc/[0-9]*/fd/*; do
        [ -c "$file" ] && ! [ "$file" -ef /dev/null ] || continue
        for node in $nodes "$1"; do
            [ "$file" -ef "$node" ] || continue
            used="$used $node"
            process=${file%/fd/*} name=
            read -r name <"$process/comm"
            mark user "$node ${process#/proc/} $name"
        done
    done
    set -f
}

# look MEDIA NODES FORMAT_OPTIONS BUFFER_OPTIONS: asks these video nodes, or "all", and those in use.
look() {
    mark events "$tag-$events"
    read_graph "$1"
    eval "seen=\${seen_${1##*/}-}; seen_${1##*/}=\$graph"
    if [ "$graph" != "$seen" ] || [ "$2" = all ]; then
        mark graph
        printf '%s\n' "$graph"
        mark shape
        printf '%s' "$shape"
        for node in ${3:+$receivers}; do
            mark timings "$node"
            v4l2-ctl -d "$node" --get-dv-timings
        done
    fi
    [ -n "$3" ] || return
    find_users "$1"
    for node in $nodes; do
        case "$used " in *" $node "*) buffers=$4 ;; *) buffers= ;; esac
        case "${buffers:+ all} $2 " in *' all '* | *" $node "*)
            mark node "$node"
            v4l2-ctl -d "$node" $3 $buffers
            ;;
        esac
    done
}

# expect_shape MEDIA SHAPE: stops the steps that follow if the ids have changed.
expect_shape() {
    read_graph "$1"
    [ "$shape" = "$2" ] || { refused=1; mark changed; }
}

# step COMMAND...: one change. v4l2-ctl exits with 0 for a pixel format that the node does not have.
step() {
    [ -z "$refused" ] || return
    if answer=$("$@" 2>&1); then
        case $answer in *' is invalid'*) refused=1 ;; esac
    else
        refused=1
    fi
    if [ -z "$refused" ]; then mark accepted; else mark refused; printf '%s\n' "$answer"; fi
}

# unless_wide NODE CONTROL COMMAND...: fails for a control of 64 bits.
unless_wide() {
    case $(v4l2-ctl -d "$1" --list-ctrls) in *"$2 0x"????????' (int64)'*) echo wide-control; return 1 ;; esac
    shift 2
    "$@"
}

# aside COMMAND...: belongs to the step before it, and may fail.
aside() { [ -n "$refused" ] || "$@" >/dev/null 2>&1; }

if command -v media-ctl >/dev/null; then
    mark media-ctl
    media-ctl -h
    mark media-ctl-version
    media-ctl --version 2>/dev/null
    mark codes
    media-ctl --known-mbus-fmts
fi
if command -v v4l2-ctl >/dev/null; then
    mark v4l2-ctl
    v4l2-ctl --help-all
    mark v4l2-ctl-version
    v4l2-ctl --version 2>/dev/null
    if v4l2-ctl -v xfer=default -h >/dev/null 2>&1; then mark colorimetry; fi
    if v4l2-ctl -v colorspace=raw -h >/dev/null 2>&1; then mark raw; fi
fi
if [ -r /proc/1/fd ]; then mark sees-all; fi
)sh";
}

} // namespace qmc::ssh
