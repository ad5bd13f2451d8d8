#include "core/text/script/helpers.h"

#include "core/text/commands/command_parts.h"

namespace qmc {
namespace {

// Scripts that users keep hold these texts. To change one, add a version.

constexpr QStringView lookUpHelpers = uR"sh(set -e
export LC_ALL=C

fail() {
    printf '%s: %s\n' "$0" "$*" >&2
    exit 1
}

# find_device DRIVER BUS MODEL: the one media node that reports these. An empty one matches any.
find_device() {
    if [ -n "${MEDIA_DEVICE:-}" ]; then
        printf '%s\n' "$MEDIA_DEVICE"
        return
    fi
    command -v media-ctl >/dev/null || fail "media-ctl is not installed"
    found=
    for path in /dev/media*; do
        header=$(media-ctl -d "$path" -p 2>/dev/null | sed '/^Device topology/q')
        if reports driver "$1" && reports 'bus info' "$2" && reports model "$3"; then
            [ -z "$found" ] || fail "both $found and $path fit; set MEDIA_DEVICE to one of them"
            found=$path
        fi
    done
    [ -n "$found" ] || fail "no readable media device has driver '$1', bus info '$2' and model '$3'; or set MEDIA_DEVICE"
    printf '%s\n' "$found"
}

reports() {
    value=$(printf '%s\n' "$header" | sed -n "s/ *\$//; s/^$1   *//p")
    [ -z "$2" ] || [ "$value" = "$2" ]
}

# find_entity NAME [N COUNT]: the id of the entity, or of the Nth of COUNT with that name.
# Without N, its I2C bus number may have changed.
find_entity() {
    ids=$(ids_named "$1" '')
    [ -n "$ids" ] || [ $# -gt 1 ] || ids=$(ids_named "$1" 's/[0-9][0-9]*\(-[0-9a-f]\{4\}\)/\1/')
    count=$(printf '%s\n' "$ids" | sed '/^$/d' | sed -n '$=')
    [ "${count:-0}" = "${3:-1}" ] || fail "$media has ${count:-0} entities like '$1', not ${3:-1}"
    printf '%s\n' "$ids" | sed -n "${2:-1}p"
}

# media-ctl sees 31 bytes of a name, and that can end inside a character.
ids_named() {
    wanted=$(printf '%.31s\n' "$1" | sed -n "s/^ *//; s/[^!-~]*\$//; $2
        1p")
    media-ctl -d "$media" -p | sed -n "s/ *([0-9]* pads*, [^(]*)\$//; s/[^!-~]*\$//; $2
        s/^- entity \([0-9]*\): */\1 /p" | while read -r id name; do
        [ "$name" != "$wanted" ] || echo "$id"
    done
}

# find_node ID: the entity's device node.
find_node() {
    media-ctl -d "$media" -p | sed -n "/^- entity $1:/,/^\$/s/^ *device node name //p"
}

)sh";

constexpr QStringView ensureOfVersion1 =
    uR"sh(# ensure COMMAND...: runs it. A driver may refuse a value that it only reports, which is fine if the pad has that value.
ensure() {
    for request; do :; done
    if answer=$("$@" 2>&1); then
        case $answer in *' is invalid'*) fail "$*: $answer" ;; esac
        return
    fi
    pad=${request%' ['*}
    value=${request##*' ['}
    value=${value%%[] ]*}
    case "$1 $4 ${pad##*:}" in
    'media-ctl -R '* | 'media-ctl -V '*/*)
        if ! media-ctl -h 2>&1 | grep -q set-routes; then
            printf '%s: skipped, as this media-ctl knows no routes or streams: %s\n' "$0" "$request" >&2
            return
        fi
        ;;
    esac
    case "$1 $4 $answer" in
    'media-ctl -V '*)
        case $(media-ctl -d "$media" --get-v4l2 "$pad" 2>&1) in *"$value"[!0-9]*) return ;; esac
        ;;
    *'Inappropriate ioctl'* | *'Not a tty'*) return ;;
    esac
    fail "$*: $answer"
}
)sh";

constexpr QStringView ensureOpening = uR"sh(warn() {
    printf '%s: warning: %s\n' "$0" "$*" >&2
}

# pad_state PAD: what media-ctl prints for it, with "]" after the format, the interval and each rectangle.
pad_state() {
    media-ctl -d "$media" --get-v4l2 "$1" 2>&1 | sed 's/]*$/]/; s|\(@[0-9/]*\)\(.*\)|\2\1]|'
}

pad_format() {
    pad_state "$1" | sed -n 's/.*\(fmt:[^]]*\)].*/\1/p'
}

# node_format NODE OPTION: a video node's format, in the words that would set it.
node_format() {
    v4l2-ctl -d "$1" "$2" 2>&1 | sed -n "s/ (.*//; s/.*Pixel Format *: '\(.*\)'/,pixelformat=\1/p; /=/d
        y/ABCDEFGHIJKLMNOPQRSTUVWXYZ/abcdefghijklmnopqrstuvwxyz/; s/[ .]//g; /colorspace:default/d
        s|.*width/height:\(.*\)/|width=\1,height=|p; s/.*field:/,field=/p; s/.*colorspace:/,colorspace=/p
        s/.*transferfunction:/,xfer=/p; s/.*encoding:\(rec\)*\(itu-r\)*/,ycbcr=/p
        s/limited/lim/; s/range/-range/; s/.*quantization:/,quantization=/p" |
        while IFS= read -r part; do printf '%s' "$part"; done
}

# ensure COMMAND...: runs it, unless the pad or node has that value already. Setting a value again can reset others,
# and a driver may refuse one that it only reports.
ensure() {
    request=$5
    pad=${request%' ['*}
    value=${request##*' ['}
    case "$1 $4" in
)sh";

constexpr QStringView ensureCasesOfVersion3 = uR"sh(    'media-ctl -e')
        case $("$@" 2>&1) in /*) ;; *) fail "$media has no entity '$5' with a device node" ;; esac
        return 0
        ;;
    'v4l2-ctl --info' | 'v4l2-ctl --get-ctrl')
        expect_node "$3" "$5"
        return 0
        ;;
    'v4l2-ctl --set-fmt-video')
        [ "$(node_format "$3" --get-fmt-video)" != "$5" ] || return 0
        value=${5%%,colorspace=*}
        value=${value%%,xfer=*}
        if [ "$value" != "$5" ] && ! v4l2-ctl -v xfer=default -h >/dev/null 2>&1; then
            ensure "$1" "$2" "$3" "$4" "$value"
            [ "$(node_format "$3" --get-fmt-video)" = "$5" ] ||
                warn "$3: this v4l2-ctl cannot set a capture node's colorimetry, and the node does not show $5"
            return 0
        fi
        ;;
    'v4l2-ctl --set-ctrl') case $5 in [0-9]*) set -- "$1" "$2" "$3" "$4" "$(control_key "$3" "${5%%=*}")=${5#*=}" ;; esac ;;
)sh";

constexpr QStringView ensureRest = uR"sh(    'media-ctl -V') case $(pad_state "$pad") in *"$value"*) return 0 ;; esac ;;
    'v4l2-ctl --set-fmt-video'*) [ "$(node_format "$3" "--get${4#--set}")" != "$request" ] || return 0 ;;
    'v4l2-ctl --set-selection'*)
        answer=$("$1" "$2" "$3" "--get${4#--set}" "${request%%,*}" 2>&1 |
            sed 's/, Left /,left=/; s/, Top /,top=/; s/, Width /,width=/; s/, Height /,height=/')
        case $answer in *",${request#*,},"*) return 0 ;; esac
        ;;
    'v4l2-ctl --set-fmt-meta'*) case $("$1" "$2" "$3" "--get${4#--set}" 2>&1) in *"'$request'"*) return 0 ;; esac ;;
    esac
    if answer=$("$@" 2>&1); then result=passed; else result=failed; fi
    # v4l2-ctl exits with 0 after some of its complaints.
    case "$result $1 $4 $answer" in
    *'unknown colorspace raw'*)
        ensure "$1" "$2" "$3" "$4" "${request%,colorspace=raw*}${request#*,colorspace=raw}" --verbose
        case $answer in *': Raw'*) ;; *) warn "$3: this v4l2-ctl cannot set the colorspace raw" ;; esac
        ;;
    *' is invalid'*)
        # It takes only a pixel format that the driver lists, and some list none. The present one can stay.
        value=${request#*,pixelformat=}
        value=,pixelformat=${value%%,*}
        case $(node_format "$3" "--get${4#--set}"), in *"$value,"*) ;; *) fail "$*: $answer" ;; esac
        ensure "$1" "$2" "$3" "$4" "${request%"$value"*}${request#*"$value"}" --verbose
        ;;
    'passed '*) ;;
    'failed media-ctl -R '*) expect_routes "$request" ;;
    'failed media-ctl -V '*) case $(pad_state "$pad") in *"${value%%[] ]*}"[!0-9]*) ;; *) fail "$*: $answer" ;; esac ;;
    *' --set-ctrl '* | *' --set-selection'*) fail "$*: $answer" ;;
    *'Inappropriate ioctl'* | *'Not a tty'*) ;;
    *) fail "$*: $answer" ;;
    esac
}

# expect_routes 'ENTITY [ROUTES]': where media-ctl or the kernel cannot set routes, the driver must have them already.
expect_routes() {
    routes=$(printf '%s\n' "$1" | sed 's|.* \[\([0-9]*/[0-9]* -> \)|\1|')
    entity=${1%" [$routes"}
    for route in $(printf '%s\n' "$routes" | sed 's/[^,]*\[0]//g; s/\[1]//g; s/ -> /:/g; s/[],]/ /g'); do
        case $route in */0:*/0) leads "$entity:${route%%/*}" "$entity:${route#*:}" && continue ;; esac
        fail "entity $entity needs the route ${route%:*} -> ${route#*:}, which this media-ctl or kernel cannot set"
    done
}

# leads SINK SOURCE/0: whether a new size on the sink pad shows on the source pad.
leads() {
    had=$(pad_format "$1")
    case $(pad_format "${2%/0}") in '') return 1 ;; */320x240*) size=640x480 ;; *) size=320x240 ;; esac
    media-ctl -d "$media" -V "$1 [${had%%/*}/$size]" >/dev/null 2>&1 || return 1
    size=$(pad_format "$1")
    size=${size#*/}
    follows=$(pad_format "${2%/0}")
    media-ctl -d "$media" -V "$1 [$had]" >/dev/null 2>&1 || return 1
    case "$follows " in *"/${size%% *} "*) ;; *) return 1 ;; esac
}

# expect_metadata NODE QUEUE FOURCC WIDTH HEIGHT: v4l2-ctl cannot give metadata a size, and would lose the one it has.
expect_metadata() {
    answer=$(v4l2-ctl -d "$1" "--get-fmt-$2" 2>&1) || fail "$1: $answer"
    case $answer in
    *"'$3'"*" $4/$5" | *"'$3'"*" $4/$5"[!0-9]*) return 0 ;;
    *Width/Height*) ;;
    *"'$3'"*)
        warn "$1: this v4l2-ctl can neither set nor show the size of metadata, which should be $4x$5"
        return 0
        ;;
    esac
    fail "$1: v4l2-ctl cannot set the metadata format $3 $4x$5; qmediactl apply can"
}
)sh";

constexpr QStringView nodeHelpersOfVersion3 = uR"sh(
# expect_node NODE [CONTROL,...]: v4l2-ctl can reach the node, which has these controls. Without any, it stays closed.
expect_node() {
    command -v v4l2-ctl >/dev/null || fail "v4l2-ctl is not installed"
    [ -c "$1" ] || fail "an entity is missing or has no device node: $1"
    [ -w "$1" ] || fail "no permission for $1"
    [ -n "$2" ] || return 0
    answer=$(v4l2-ctl -d "$1" --list-ctrls 2>&1) || :
    for name in $(printf '%s\n' "$2" | sed 's/,/ /g'); do
        case " $answer" in *[!a-z0-9_]"$name "[0\(]*) ;; *) fail "$1 has no control $name" ;; esac
    done
}

# control_key NODE NAME: from 1.22 on, v4l2-ctl takes a name that starts with a digit for an id, and needs the real id.
control_key() {
    if v4l2-ctl --version >/dev/null 2>&1; then
        v4l2-ctl -d "$1" --list-ctrls | sed -n "s/^ *$2 \(0x[0-9a-f]*\) .*/\1/p"
    else
        printf '%s\n' "$2"
    fi
}
)sh";

} // namespace

QStringList scriptHelperVersions()
{
    const auto joined = [](std::initializer_list<QStringView> parts) {
        QString text;
        for (const QStringView part : parts)
            text += part;
        return text;
    };
    return {joined({lookUpHelpers, ensureOfVersion1}), joined({lookUpHelpers, ensureOpening, ensureRest}),
            joined({lookUpHelpers, ensureOpening, ensureCasesOfVersion3, ensureRest, nodeHelpersOfVersion3})};
}

QList<EntityId> sameNamedEntities(const Topology &topology, const QString &name)
{
    const auto printed = [](const QString &text) {
        QByteArray bytes = nameSeenByMediaCtl(text).split('\n').first().trimmed();
        while (!bytes.isEmpty() && (bytes.back() < '!' || bytes.back() > '~'))
            bytes.chop(1);
        return bytes;
    };
    const QByteArray wanted = printed(name);
    QList<EntityId> ids;
    for (const Entity &entity : topology.entities) {
        if (printed(entity.name) == wanted)
            ids.append(entity.id);
    }
    return ids;
}

} // namespace qmc
