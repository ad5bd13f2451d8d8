// The script needs only a shell and v4l2-ctl, and writes no file on the board.
//
// Standard output: the tag, and then the frames as v4l2-ctl writes them.
// Standard error:  lines of "TAG KIND TEXT".
// Standard input:  a number N lets N blocks of frame data through, and 0 only shows that the client is still there.
//                  "discard" drops all further frame data on the board, so that the driver keeps getting buffers.
//                  "probe" asks what the first node's v4l2-ctl is doing.
//                  At its end, or after a long silence, everything is stopped and put back.
//
// Frames share the connection with edits and polls. Handing them out on credit keeps the queue before those short.
// Meanwhile v4l2-ctl blocks and the driver runs out of buffers, which the time on each of its lines gives away.
// A board without dd sends unpaced.

#include "core/device/ssh/board_stream.h"

#include "core/stream/kernel_debug.h"
#include "core/text/commands/command_writer.h"

namespace qmc {
namespace {

const char *const streamFunctions = R"sh(
export LC_ALL=C PATH="$PATH:/usr/local/bin:/usr/local/sbin:/usr/sbin:/sbin"
set -f
exec 3<&0 4>&1 </dev/null >/dev/null
has() { command -v "$1" >/dev/null; }
mark() { printf '%s %s\n' "$tag" "$*" >&2; }
tell() { while IFS= read -r line; do mark "$1" "$line"; done; }

tell_timed() {
    while IFS= read -r line; do
        read -r now _ </proc/uptime
        mark "$1" "$now $line"
    done
    mark exited "$1"
}

tell_log() {
    if has dmesg && has tail; then
        { dmesg 2>&1 || mark log-refused; } | tail -n "$log_lines" | tell "$1"
    else
        mark log-missing
    fi
}

debug_on() {
    for control in $controls ''; do [ ! -e "$control" ] || break; done
    [ -n "$control" ] || { mark debug-missing; return; }
    [ -w "$control" ] || { mark debug-refused; return; }
    has grep || { mark debug-no-grep; return; }
    found=$(grep -E "$debug_sites" "$control" | grep -vE "$walk_sites") || { mark debug-missing; return; }
    sites=$(printf '%s\n' "$found" | while read -r site _ flags _; do
        case $flags in *p*) ;; *) echo "$site" ;; esac
    done)
    set_debug +p
}

set_debug() { for site in $sites; do echo "file ${site%:*} line ${site##*:} $1" >"$control"; done; }

# launch KIND ARGUMENT...: prints the process id of a v4l2-ctl. That has descriptor 5 for its frames.
launch() {
    kind=$1
    shift
    { sh -c 'echo $$ >&6; exec "$@"' sh v4l2-ctl "$@" 5>&"$frames" 2>&1 >/dev/null | tell_timed "$kind"; } 6>&1
}

if echo | read -r -t 1 _ 2>/dev/null; then
    listen() { read -r -t "$patience" credit <&3; }
elif has bash; then
    listen() { credit=$(bash --norc -c 'read -r -t "$0" line && echo "$line"' "$patience" <&3); }
else
    listen() { read -r credit <&3; }
fi

# Its count of sleeps stands still for as long as a driver gives v4l2-ctl no buffer.
tell_waits() {
    place= sleeps=
    [ -e "/proc/$pid" ] || place=exit
    { read -r place <"/proc/$pid/wchan"; } 2>/dev/null
    {
        while read -r key value; do
            case $key in voluntary_ctxt_switches:) sleeps=$value ;; esac
        done <"/proc/$pid/status"
    } 2>/dev/null
    read -r now _ </proc/uptime
    mark waits "$now $sleeps $place"
}

# serve: passes frames from standard input on, for as long as the client asks.
serve() {
    exec 7<&0
    while listen; do
        mark alive
        case $credit in
        0) continue ;;
        probe) tell_waits; continue ;;
        esac
        wait
        if [ "$credit" = discard ]; then
            dd bs="$block" <&7 >/dev/null 2>&1 &
        else
            { dd bs="$block" count="$credit" <&7 >&4 2>/dev/null; mark carried; } &
        fi
    done
    mark stopping
}

# holding COMMAND: runs it, and then ends the process whose id comes on standard input.
holding() (
    read -r pid
    trap 'kill "$pid" 2>/dev/null' EXIT
    trap exit HUP PIPE TERM
    "$1"
)

sites=
trap 'set_debug -p' EXIT
trap exit HUP PIPE TERM
if has dd; then frames=6; mark paced; else frames=4; fi
case $(v4l2-ctl --help-streaming) in *--stream-no-query*) as_it_is=--stream-no-query ;; *) as_it_is= ;; esac
echo "$tag" >&4
)sh";

QString nodeOptions(const StreamNode &node)
{
    QString options = u"-d "_s + shellQuote(node.devnode);
    if (const std::optional<NodeFormat> &format = node.ownFormat) {
        options += u" --set-fmt-video%1=width=%2,height=%3,pixelformat=%4"_s.arg(
            node.isOutput ? u"-out"_s : QString(), QString::number(format->width), QString::number(format->height),
            shellQuote(format->pixelFormat));
    }
    return options;
}

/// Prints buffers of so many zeros for --stream-from-hdr, which is v4l2-ctl's only way to set bytesused. Each has
/// a mark and a big-endian length before it.
QString zeroBuffersCommand(quint8 bytes)
{
    return uR"(while printf 'rdhV\0\0\0\%1%2'; do :; done 2>/dev/null)"_s.arg(QString::number(bytes, 8),
                                                                              uR"(\0)"_s.repeated(bytes));
}

QString launchCommand(const QList<StreamNode> &nodes, qsizetype index, const CaptureOptions &options)
{
    const StreamNode &node = nodes.at(index);
    QString command = u"launch %1 %2 $as_it_is --stream%3-mmap=%4"_s.arg(QString::number(index), nodeOptions(node),
                                                                         node.isOutput ? u"-out"_s : QString(),
                                                                         QString::number(buffersToRequest));
    if (node.bytesUsed)
        return u"%1 | %2 --stream-from-hdr=-"_s.arg(zeroBuffersCommand(*node.bytesUsed), command);
    if (index > 0)
        return command;
    command += u" --verbose --stream-skip=%1"_s.arg(unwrittenFrames(options));
    if (options.frames > 0 && !options.streamsUntilStopped)
        command += u" --stream-count=1"_s;
    // With --verbose, v4l2-ctl prints text on its standard output.
    return options.wantsBytes ? command + u" --stream-to=/proc/self/fd/5"_s : command;
}

} // namespace

qint64 unwrittenFrames(const CaptureOptions &options)
{
    // The line of a frame that is not written comes at once, which FrameCounter needs to match the clocks.
    return options.frames > 0 ? options.frames - 1 : 1;
}

QByteArray streamScript(const QByteArray &tag, const QList<StreamNode> &nodes, const CaptureOptions &options,
                        std::chrono::seconds timeout)
{
    QStringList lines{u"tag=%1 patience=%2 block=%3 log_lines=%4"_s.arg(
                          QString::fromLatin1(tag), QString::number(timeout.count()), QString::number(creditBytes),
                          QString::number(maxKernelLogLines)),
                      u"controls='%1 %2' debug_sites='%3' walk_sites='%4'"_s.arg(
                          QLatin1StringView(debugControlFiles[0]), QLatin1StringView(debugControlFiles[1]),
                          QLatin1StringView(mediaCoreSites), QLatin1StringView(pipelineWalkSites)),
                      QString::fromLatin1(streamFunctions),
                      u"v4l2-ctl %1 --info --get-fmt-%2 2>&1 | tell format"_s.arg(
                          nodeOptions(nodes.first()),
                          nodes.first().isMetadata ? u"meta"_s : u"video --get-selection=target=compose"_s),
                      u"tell_log log-before"_s};
    if (options.kernelDebug)
        lines.append(u"debug_on"_s);
    // The commands are nested: each node streams until the inner one ends. The requested node is innermost.
    QString inner = u"serve"_s;
    for (qsizetype index = 0; index < nodes.size(); ++index) {
        const QString name = u"stream_%1"_s.arg(index);
        lines.append(u"%1() { %2 | holding %3; }"_s.arg(name, launchCommand(nodes, index, options), inner));
        inner = name;
    }
    lines << u"mark ready"_s << inner << u"set_debug -p; sites="_s
          << u"[ -e %1 ] || mark gone"_s.arg(shellQuote(nodes.first().devnode)) << u"tell_log log-after"_s
          << u"mark end; exit"_s;
    // The shell reads up to the closing brace before it runs anything.
    return "{\n" + lines.join(u'\n').toUtf8() + "\n}\n";
}

} // namespace qmc
