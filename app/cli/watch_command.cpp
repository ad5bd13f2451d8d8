#include "app/cli/cli.h"

#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "app/cli/interruption.h"
#include "core/history/device_monitor.h"

#include <QEventLoop>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSocketNotifier>
#include <QThread>

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

namespace qmc {
namespace {

QString eventJson(const Event &event, const Observation &observation, int device)
{
    QJsonArray entities;
    for (const EntityId id : event.entities)
        entities.append(qint64{id});
    QJsonArray processes;
    for (const Process &process : event.processes) {
        processes.append(QJsonObject{{u"pid"_s, process.pid},
                                     {u"name"_s, process.name.isEmpty() ? QJsonValue() : QJsonValue(process.name)}});
    }
    QJsonObject object{{u"time"_s, observation.time.toUTC().toString(Qt::ISODateWithMs)},
                       {u"device"_s, device},
                       {u"kind"_s, kindName(event.kind)},
                       {u"message"_s, event.message},
                       {u"entities"_s, entities},
                       {u"processes"_s, processes}};
    if (event.difference) {
        object[u"subject"] = event.difference->subject;
        object[u"from"] = event.difference->first;
        object[u"to"] = event.difference->second;
    }
    return QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact));
}

bool isOutputClosed()
{
    pollfd output{.fd = STDOUT_FILENO};
    return poll(&output, 1, 0) > 0 && (output.revents & (POLLERR | POLLHUP)) != 0;
}

/// Prints the events of some of a source's devices, until it is told to stop or nobody reads them.
class Watch : public QObject
{
public:
    Watch(Source &source, std::optional<int> only, bool json) : m_source(source), m_only(only), m_json(json) {}

    int run()
    {
        if (const Result<MediaDevice *> device = m_source.device(m_only.value_or(0)); !device)
            return failUnreadable(device.failure());
        if (const MaybeFailure failure = monitorNewDevices())
            return failUnreadable(*failure);
        // The end of a pipe that is only written to has nothing to read, so this is its reader leaving.
        QSocketNotifier reader(STDOUT_FILENO, QSocketNotifier::Read);
        struct stat output = {};
        reader.setEnabled(fstat(STDOUT_FILENO, &output) == 0 && S_ISFIFO(output.st_mode) &&
                          (fcntl(STDOUT_FILENO, F_GETFL) & O_ACCMODE) == O_WRONLY);
        connect(&reader, &QSocketNotifier::activated, &m_loop, &QEventLoop::quit);
        return m_loop.exec();
    }

private:
    /// Fails if none of them can be read. One that cannot is watched all the same, as it may recover.
    MaybeFailure monitorNewDevices()
    {
        QList<Failure> failures;
        const auto known = std::ssize(m_monitors);
        for (; m_seen < std::ssize(m_source.devices); ++m_seen) {
            if (m_only.value_or(m_seen) != m_seen)
                continue;
            if (const Result<Topology> topology = monitor(m_seen); !topology)
                failures.append(topology.failure());
        }
        if (!failures.isEmpty() && failures.size() == std::ssize(m_monitors) - known)
            return failures.first();
        for (const Failure &failure : std::as_const(failures))
            printWarning(failure.message);
        return std::nullopt;
    }

    Result<Topology> monitor(int index)
    {
        MediaDevice &device = *m_source.devices[index];
        DeviceMonitor *monitor = m_monitors.emplace_back(std::make_unique<DeviceMonitor>(device, m_source.kind)).get();
        connect(monitor, &DeviceMonitor::observed, this,
                [this, index](const DeviceState & /*state*/, const Observation &seen) { print(seen, index); });
        connect(
            monitor, &DeviceMonitor::ready, this,
            [path = m_source.infos[index].path] { printNote(Tr::tr("Watching %1. Ctrl+C ends this.").arg(path)); },
            Qt::SingleShotConnection);
        monitor->setWatching(true);
        const Result<Topology> topology = device.read();
        for (const QString &warning : topology ? topology->warnings : QStringList())
            printWarning(warning);
        return topology;
    }

    void print(const Observation &observation, int index)
    {
        // A read that Ctrl+C has cut short says nothing about the device.
        if (QThread::currentThread()->isInterruptionRequested())
            return;
        QStringList lines;
        for (const Event &event : observation.events) {
            lines.append(m_json ? eventJson(event, observation, index) : textOf(event, observation));
            // A board may come back with more devices than it had.
            if (event.kind == Event::Kind::Back && m_source.findMore)
                QMetaObject::invokeMethod(this, &Watch::findMoreDevices, Qt::QueuedConnection);
        }
        // In one write, since a reader such as head may leave after the first line, and that is no failure.
        if (!lines.isEmpty() && !isOutputClosed())
            printLine(lines.join(u'\n'));
        // main() reports a failure.
        if (isOutputClosed() || outputFailure())
            m_loop.quit();
    }

    QString textOf(const Event &event, const Observation &observation) const
    {
        QStringList parts{observation.time.time().toString(Qt::ISODateWithMs)};
        if (m_monitors.size() > 1)
            parts.append(observation.after.info.path.section(u'/', -1) + u':');
        parts.append(event.message);
        if (!event.processes.isEmpty())
            parts.append(Tr::tr("By %1").arg(describeAnyOf(event.processes)) + u'.');
        return parts.join(u' ').replace(u'\n', u' ');
    }

    void findMoreDevices()
    {
        m_source.findMore(m_source);
        if (const MaybeFailure failure = monitorNewDevices())
            printWarning(failure->message);
    }

    Source &m_source;
    const std::optional<int> m_only;
    const bool m_json;
    int m_seen = 0; ///< How many of the source's devices have been dealt with.
    std::vector<std::unique_ptr<DeviceMonitor>> m_monitors;
    QEventLoop m_loop;
};

int watchSource(const Arguments &parser)
{
    Result<Source> source = openSource(parser.positional(0));
    if (!source)
        return failUnreadable(source.failure());
    if (!source->devices.front()->capabilities().isLive) {
        return fail(badInput(Tr::tr("Nothing ever happens to a file or the demo board. Watch a device of this machine, "
                                    "or a board over ssh.")));
    }
    if (source->kind == Source::Kind::Ssh)
        printWarning(
            Tr::tr("Over ssh, a changed control shows only when its entity's format changes or its stream stops."));
    return Watch(*source, parser.deviceIndex(), parser.isSet(u"json"_s)).run();
}

} // namespace

int runWatch(const QStringList &arguments)
{
    Arguments parser(u"watch"_s);
    parser.addOption({u"json"_s, Tr::tr("Print each event as one line of JSON.")});
    if (const std::optional<int> status = parser.read(arguments, 1, 1))
        return *status;
    // On a thread of its own, where waiting for a board that does not answer can be interrupted.
    int status = Done;
    std::atomic<bool> isSignalled = false;
    const std::unique_ptr<QThread> thread(QThread::create([&] { status = watchSource(parser); }));
    thread->start();
    const StopSignals stopSignals([&] {
        isSignalled = true;
        thread->requestInterruption();
        thread->quit();
    });
    thread->wait();
    return isSignalled ? signalledStatus() : status;
}

} // namespace qmc
