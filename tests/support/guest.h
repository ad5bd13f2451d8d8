#pragma once

#include "core/graph/topology.h"

#include <QProcess>

// For tests that run in the guest of tests/kernel/lab. Apart from the plain values, nothing here uses the code under
// test: the answers come from media-ctl, v4l2-ctl and the kernel.

namespace qmc::test {

/// These tests unload drivers, so each checks this first.
bool inGuest();
/// The older guest kernel has no qmctest.
bool hasTestDriver();
bool runsLinux7();

struct ToolResult {
    int status = -1;
    QString output; ///< With standard error.

    explicit operator bool() const { return status == 0; }
};

/// Blocks, with no event loop running.
ToolResult runTool(const QString &program, const QStringList &arguments);
ToolResult mediaCtl(const QString &media, const QStringList &arguments);
ToolResult v4l2Ctl(const QString &node, const QStringList &arguments);

/// Unloads the driver if it is loaded, and loads it. Returns its media node; empty on a failure.
QString reloadDriver(const QString &driver, const QStringList &parameters = {});
/// The media node of "vimc" or "qmctest", from sysfs; empty without one.
QString mediaNodeOf(const QString &driver);
bool setBound(const QString &driver, bool bound);
qint64 testDriverParameter(const QString &name);
bool setTestDriverParameter(const QString &name, qint64 value);

/// The device node of an entity.
QString nodeOf(const QString &media, const QString &entity);
/// The data links in `media-ctl -p`, by rising id.
QList<Link> linksByMediaCtl(const QString &media);
/// Sets a link, with the flags it has in `link`.
ToolResult setLinkByMediaCtl(const QString &media, const Link &link, bool enabled);
/// What `media-ctl --get-v4l2` prints for a pad, on one line.
QString formatByMediaCtl(const QString &media, PadId pad);
/// Gives vimc's sensors and raw nodes a Bayer format, after which all three video nodes can stream.
bool makeVimcStreamable(const QString &media);

/// The first entity with this name; 0 without one.
EntityId idOf(const Topology &topology, const QString &name);
LinkId linkOf(const Topology &topology, const QString &source, quint32 sourcePad, const QString &sink,
              quint32 sinkPad = 0);

/// A v4l2-ctl that streams until it is stopped or destroyed.
class OutsideStream
{
public:
    enum class Direction { In, Out };

    OutsideStream() = default;
    ~OutsideStream() { stop(); }
    Q_DISABLE_COPY_MOVE(OutsideStream)

    /// Returns once frames flow; false if they do not.
    bool start(const QString &node, Direction direction = Direction::In);
    void stop();
    qint64 pid() const { return m_process.processId(); }
    /// The sequence numbers of the frames so far.
    QList<qint64> frames();

private:
    QProcess m_process;
    QString m_output;
};

/// Stands for another program that keeps a node open. Child processes inherit the descriptor.
class HeldNode
{
public:
    HeldNode(const QString &path, int openFlags);
    ~HeldNode();
    Q_DISABLE_COPY_MOVE(HeldNode)

    template <typename Argument>
    bool call(unsigned long request, Argument argument) const
    {
        return control(request, &argument) == 0;
    }

    /// Returns 0 or the errno.
    int setLink(LinkId link, quint32 flags) const;

private:
    int control(unsigned long request, void *argument) const;

    int m_fd;
};

/// Acts as the user "nobody" while it lives, who also cannot see root's processes in /proc.
class Unprivileged
{
public:
    Unprivileged();
    ~Unprivileged();
    Q_DISABLE_COPY_MOVE(Unprivileged)
};

} // namespace qmc::test
