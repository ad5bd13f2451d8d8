#include "tests/support/guest.h"

#include "core/graph/tr.h"
#include "tests/support/samples.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QRegularExpression>

#include <algorithm>
#include <cerrno>

#include <fcntl.h>
#include <linux/media.h>
#include <sys/ioctl.h>
#include <unistd.h>

namespace qmc::test {
namespace {

constexpr int toolTimeoutMs = 60000;

QString platformDeviceOf(const QString &driver)
{
    return driver == u"vimc" ? u"vimc.0"_s : driver;
}

QString parameterPath(const QString &name)
{
    return u"/sys/module/qmctest/parameters/"_s + name;
}

bool writeSysfs(const QString &path, const QByteArray &value)
{
    QFile file(path);
    return file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && file.write(value) == value.size();
}

QString padArgument(PadId pad)
{
    return u"%1:%2"_s.arg(QString::number(pad.entity), QString::number(pad.index));
}

/// One arrow in `media-ctl -p`, which gives the far end by name only.
struct Arrow {
    PadId near;
    QString nearName;
    QString farName;
    quint32 farPad = 0;
    quint32 flags = 0;
};

} // namespace

bool inGuest()
{
    return qEnvironmentVariableIsSet("QMEDIACTL_LAB");
}

bool runsLinux7()
{
    return QSysInfo::kernelVersion().startsWith("7.");
}

bool hasTestDriver()
{
    return qgetenv("LAB_KERNEL") != "6.1";
}

ToolResult runTool(const QString &program, const QStringList &arguments)
{
    QProcess process;
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(program, arguments);
    const bool finished = process.waitForFinished(toolTimeoutMs) && process.exitStatus() == QProcess::NormalExit;
    return {finished ? process.exitCode() : -1, QString::fromUtf8(process.readAll())};
}

ToolResult mediaCtl(const QString &media, const QStringList &arguments)
{
    return runTool(u"media-ctl"_s, QStringList{u"-d"_s, media} + arguments);
}

ToolResult v4l2Ctl(const QString &node, const QStringList &arguments)
{
    return runTool(u"v4l2-ctl"_s, QStringList{u"-d"_s, node} + arguments);
}

QString reloadDriver(const QString &driver, const QStringList &parameters)
{
    if (QFile::exists(u"/sys/module/"_s + driver) && !runTool(u"rmmod"_s, {driver}))
        return {};
    return runTool(u"modprobe"_s, QStringList{driver} + parameters) ? mediaNodeOf(driver) : QString();
}

QString mediaNodeOf(const QString &driver)
{
    const QStringList names = QDir(u"/sys/devices/platform/"_s + platformDeviceOf(driver)).entryList({u"media*"_s});
    return names.isEmpty() ? QString() : u"/dev/"_s + names.first();
}

bool setBound(const QString &driver, bool bound)
{
    return writeSysfs(u"/sys/bus/platform/drivers/%1/%2"_s.arg(driver, bound ? u"bind"_s : u"unbind"_s),
                      platformDeviceOf(driver).toUtf8());
}

qint64 testDriverParameter(const QString &name)
{
    bool valid = false;
    const qint64 value = contentsOf(parameterPath(name)).trimmed().toLongLong(&valid);
    if (!valid)
        qFatal("qmctest has no parameter %s", qPrintable(name));
    return value;
}

bool setTestDriverParameter(const QString &name, qint64 value)
{
    return writeSysfs(parameterPath(name), QByteArray::number(value));
}

QString nodeOf(const QString &media, const QString &entity)
{
    return mediaCtl(media, {u"-e"_s, entity}).output.trimmed();
}

QList<Link> linksByMediaCtl(const QString &media)
{
    static const QRegularExpression item(
        uR"re(^- entity (\d+): (.*) \(\d+ pads?,|^\tpad(\d+):|^\t\t(->|<-) "(.*)":(\d+) \[(.*)\]$)re"_s,
        QRegularExpression::MultilineOption);
    QList<Arrow> outgoing;
    QList<Arrow> incoming;
    Arrow arrow;
    for (const QRegularExpressionMatch &match : item.globalMatch(mediaCtl(media, {u"-p"_s}).output)) {
        if (match.hasCaptured(1)) {
            arrow = {{match.captured(1).toUInt()}, match.captured(2)};
        } else if (match.hasCaptured(3)) {
            arrow.near.index = match.captured(3).toUInt();
        } else {
            const auto bit = [&](QStringView word, quint32 flag) {
                return match.captured(7).contains(word) ? flag : 0;
            };
            arrow.farName = match.captured(5);
            arrow.farPad = match.captured(6).toUInt();
            arrow.flags =
                bit(u"ENABLED", Link::Enabled) | bit(u"IMMUTABLE", Link::Immutable) | bit(u"DYNAMIC", Link::Dynamic);
            (match.captured(4) == u"->" ? outgoing : incoming).append(arrow);
        }
    }
    // Names repeat, so each arrow out is paired with the first arrow in that mirrors it.
    QList<Link> links;
    for (const Arrow &out : std::as_const(outgoing)) {
        const auto in = std::ranges::find_if(incoming, [&](const Arrow &other) {
            return other.nearName == out.farName && other.near.index == out.farPad && other.farName == out.nearName &&
                   other.farPad == out.near.index && other.flags == out.flags;
        });
        if (in == incoming.end())
            qFatal("media-ctl shows only one end of a link from %s", qPrintable(out.nearName));
        links.append({out.near, in->near, out.flags});
        incoming.erase(in);
    }
    std::ranges::sort(links, {}, &Link::id);
    return links;
}

ToolResult setLinkByMediaCtl(const QString &media, const Link &link, bool enabled)
{
    const quint32 flags = (link.flags & Link::Dynamic) | (enabled ? quint32{Link::Enabled} : 0);
    return mediaCtl(media, {u"-l"_s, u"%1->%2[%3]"_s.arg(padArgument(link.source), padArgument(link.sink),
                                                         QString::number(flags))});
}

QString formatByMediaCtl(const QString &media, PadId pad)
{
    return mediaCtl(media, {u"--get-v4l2"_s, padArgument(pad)}).output.simplified();
}

bool makeVimcStreamable(const QString &media)
{
    const QString formats = uR"("Sensor A":0[fmt:SBGGR8_1X8/640x480],"Sensor B":0[fmt:SBGGR8_1X8/640x480])"_s;
    const auto setRaw = [&](const QString &entity) {
        return v4l2Ctl(nodeOf(media, entity), {u"-v"_s, u"pixelformat=BA81"_s});
    };
    return mediaCtl(media, {u"-V"_s, formats}) && setRaw(u"Raw Capture 0"_s) && setRaw(u"Raw Capture 1"_s);
}

EntityId idOf(const Topology &topology, const QString &name)
{
    const auto found = std::ranges::find(topology.entities, name, &Entity::name);
    return found == topology.entities.end() ? 0 : found->id;
}

LinkId linkOf(const Topology &topology, const QString &source, quint32 sourcePad, const QString &sink, quint32 sinkPad)
{
    return {{idOf(topology, source), sourcePad}, {idOf(topology, sink), sinkPad}};
}

bool OutsideStream::start(const QString &node, Direction direction)
{
    // Plenty of buffers, so that a busy host does not cost frames.
    const QString stream = direction == Direction::In ? u"--stream-mmap=32"_s : u"--stream-out-mmap=4"_s;
    m_output.clear();
    m_process.setProcessChannelMode(QProcess::MergedChannels);
    m_process.start(u"v4l2-ctl"_s, {u"-d"_s, node, u"--verbose"_s, stream});
    const QDeadlineTimer deadline(toolTimeoutMs);
    while (frames().isEmpty() && m_process.state() != QProcess::NotRunning && !deadline.hasExpired())
        m_process.waitForReadyRead(100);
    if (frames().isEmpty())
        qWarning("%s does not stream: %s", qPrintable(node), qPrintable(m_output));
    return !frames().isEmpty();
}

void OutsideStream::stop()
{
    m_process.kill();
    m_process.waitForFinished(toolTimeoutMs);
}

QList<qint64> OutsideStream::frames()
{
    static const QRegularExpression frame(uR"(dqbuf: +\d+ seq: +(\d+) )"_s);
    if (m_process.isOpen())
        m_output += QString::fromUtf8(m_process.readAll());
    QList<qint64> numbers;
    for (const QRegularExpressionMatch &match : frame.globalMatch(m_output))
        numbers.append(match.captured(1).toLongLong());
    return numbers;
}

HeldNode::HeldNode(const QString &path, int openFlags) : m_fd(open(qPrintable(path), openFlags)) {}

HeldNode::~HeldNode()
{
    close(m_fd);
}

int HeldNode::control(unsigned long request, void *argument) const
{
    return ioctl(m_fd, request, argument) == 0 ? 0 : errno;
}

int HeldNode::setLink(LinkId link, quint32 flags) const
{
    const auto pad = [](PadId id) { return media_pad_desc{id.entity, static_cast<quint16>(id.index)}; };
    media_link_desc request = {pad(link.source), pad(link.sink), flags};
    return control(MEDIA_IOC_SETUP_LINK, &request);
}

Unprivileged::Unprivileged()
{
    constexpr uid_t nobody = 65534;
    if (setegid(nobody) != 0 || seteuid(nobody) != 0)
        qFatal("Cannot drop root");
}

Unprivileged::~Unprivileged()
{
    if (seteuid(0) != 0 || setegid(0) != 0)
        qFatal("Cannot regain root");
}

} // namespace qmc::test
