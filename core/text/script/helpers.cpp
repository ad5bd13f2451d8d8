#include "core/text/script/helpers.h"

#include "core/graph/tr.h"
#include "core/text/commands/command_parts.h"

namespace qmc {

QString scriptHelpers()
{
    return uR"sh(set -e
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

# ensure COMMAND...: runs it. A driver may refuse a value that it only reports, which is fine if the pad has that value.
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
)sh"_s;
}

QList<EntityId> namesakesOf(const Topology &topology, const QString &name)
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
