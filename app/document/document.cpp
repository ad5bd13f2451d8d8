#include "app/document/document.h"

#include "core/text/snapshot/snapshot.h"
#include "core/text/topology_file.h"

namespace qmc {
namespace {

constexpr int firstRetryMs = 1000;
constexpr int maxRetryMs = 16000;

} // namespace

/// Ties a source's life to its worker's thread, where its devices must be deleted. That thread may outlive the
/// document: only a reply may touch that.
class Document::SourceKeeper : public QObject
{
public:
    SourceKeeper(Source kept, Document *document, Worker::Replies replies, QObject *parent)
        : QObject(parent), source(std::move(kept)), m_document(document), m_replies(std::move(replies))
    {
        monitorNewDevices();
    }

    void monitorNewDevices()
    {
        while (monitors.size() < source.devices.size()) {
            auto *monitor =
                monitors.emplace_back(std::make_unique<DeviceMonitor>(*source.devices[monitors.size()], source.kind))
                    .get();
            connect(monitor, &DeviceMonitor::observed, this,
                    [this, monitor](const DeviceState &state, const Observation &observation) {
                        m_replies.send([=, document = m_document] { document->take(monitor, state, observation); });
                    });
        }
    }

    Source source;
    std::vector<std::unique_ptr<DeviceMonitor>> monitors; ///< One per device.

private:
    Document *m_document;
    Worker::Replies m_replies;
};

Document::Document()
{
    m_retry.setSingleShot(true);
    connect(&m_retry, &QTimer::timeout, this, [this] { attemptOpen(true); });
}

QString Document::deviceName() const
{
    return topology().info.model.isEmpty() ? sourceName().section(u'/', -1) : topology().info.model;
}

void Document::open(const QString &source, int deviceIndex)
{
    open(source, [source] { return openSource(source.isEmpty() ? defaultSource() : source); }, deviceIndex);
}

void Document::openPasted(const QByteArray &bytes)
{
    openText(Tr::tr("Pasted text"), bytes);
}

void Document::openText(const QString &name, const QByteArray &bytes)
{
    open(name, [bytes] { return qmc::openText(bytes); });
}

void Document::open(const QString &name, const Opener &opener, int deviceIndex)
{
    m_request = {name, opener, deviceIndex};
    attemptOpen(false);
}

void Document::attemptOpen(bool isRetry)
{
    m_retry.stop();
    if (m_opening)
        m_opening->retire();
    // A thread of its own, so that a driver or board that hangs does not hold up the next source.
    Worker *worker = m_opening = new Worker(this, Worker::Jobs::MayHang);
    const auto job = [this, replies = worker->replies(), resident = worker->resident(),
                      request = m_request]() -> Result<Contents> {
        Result<Source> opened = request.opener();
        if (!opened)
            return opened.failure();
        auto *keeper = new SourceKeeper(std::move(*opened), this, replies, resident);
        return readContents({.name = request.name,
                             .kind = keeper->source.kind,
                             .infos = keeper->source.infos,
                             .post = keeper->source.post,
                             .keeper = keeper},
                            request.deviceIndex);
    };
    worker->run(this, job, [this, isRetry](const Result<Contents> &contents) {
        Worker *opened = std::exchange(m_opening, nullptr);
        if (Worker *unused = contents ? std::exchange(m_worker, opened) : opened)
            unused->retire();
        if (contents) {
            m_request.opener = nullptr;
            m_saved = contents->offline;
            show(*contents);
        } else {
            noteFailedOpening(contents.failure(), isRetry);
        }
    });
    if (!isRetry)
        emit stateChanged();
}

void Document::noteFailedOpening(const Failure &failure, bool isRetry)
{
    // Refused logins get an address banned, so only the user repeats one.
    const bool mayBeTransient = failure.cause == Cause::DeviceGone ||
                                (failure.cause == Cause::NoPermission && !m_request.name.startsWith(u"ssh://"));
    if (!isOpen() && mayBeTransient)
        m_retry.start(isRetry ? std::min(2 * m_retry.interval(), maxRetryMs) : firstRetryMs);
    if (std::exchange(m_openingFailure, failure) == failure && isRetry)
        return;
    emit stateChanged();
    emit failed(failure);
}

void Document::findMoreDevices()
{
    const auto job = [keeper = m_contents.keeper] {
        if (keeper->source.findMore)
            keeper->source.findMore(keeper->source);
        keeper->monitorNewDevices();
        return keeper->source.infos;
    };
    m_worker->run(this, job, [this](const QList<DeviceInfo> &infos) {
        if (infos.size() > m_contents.infos.size()) {
            m_contents.infos.append(infos.sliced(m_contents.infos.size()));
            emit stateChanged();
        }
    });
}

void Document::rescan()
{
    if (isOpen()) {
        m_worker->post([monitor = m_contents.monitor] {
            monitor->device().invalidateReport();
            monitor->invalidateControls();
        });
        refresh();
        findMoreDevices();
    } else if (m_request.opener && !m_opening) {
        attemptOpen(false);
    }
}

Result<Document::Contents> Document::readContents(Contents contents, int index)
{
    const Source &source = contents.keeper->source;
    const Result<MediaDevice *> device = source.device(index);
    DeviceMonitor *monitor = device ? contents.keeper->monitors[index].get() : nullptr;
    // Watching starts first, so that nothing between the read and the watch is missed.
    if (monitor)
        monitor->setWatching(true);
    const Result<Topology> topology = device ? (*device)->read() : device.failure();
    for (const std::unique_ptr<DeviceMonitor> &each : contents.keeper->monitors)
        each->setWatching(each.get() == (topology ? monitor : contents.monitor));
    if (!topology)
        return topology.failure();
    contents.offline.clear();
    for (const std::unique_ptr<MediaDevice> &each : source.devices) {
        if (!each->capabilities().isLive)
            contents.offline.append(each->read().valueOr({}));
    }
    contents.index = index;
    contents.monitor = monitor;
    contents.capabilities = (*device)->capabilities();
    (*device)->invalidateReport();
    contents.state = (*device)->state();
    return contents;
}

void Document::chooseDevice(int index)
{
    if (!m_worker)
        return;
    m_choosing.run(
        *m_worker, this, [contents = m_contents, index] { return readContents(contents, index); },
        [this](const Result<Contents> &contents) {
            if (contents) {
                show(*contents);
                return;
            }
            // An earlier choice may have left the shown device unwatched for a while.
            refresh();
            emit failed(contents.failure());
        });
}

void Document::readAllDevices(QObject *receiver, const std::function<void(const QList<Topology> &)> &then)
{
    if (!m_worker)
        return;
    const auto job = [keeper = m_contents.keeper, shown = m_contents.monitor] {
        QList<Topology> topologies;
        for (const std::unique_ptr<DeviceMonitor> &monitor : keeper->monitors) {
            MediaDevice &device = monitor->device();
            topologies.append(monitor.get() == shown ? device.topology() : device.read().valueOr({}));
        }
        return topologies;
    };
    m_worker->run(receiver, job, then);
}

void Document::show(const Contents &contents)
{
    m_contents = contents;
    m_log.setState(topology());
    emit deviceReplaced();
    emit opened();
    emit topologyChanged();
    emit stateChanged();
}

void Document::take(const DeviceMonitor *monitor, const DeviceState &state, const Observation &observation)
{
    if (monitor != m_contents.monitor)
        return;
    m_log.add(observation);
    update(state);
    if (observation.formerSetUp)
        emit driverReturned(*observation.formerSetUp);
}

void Document::update(const DeviceState &state)
{
    const DeviceState old = std::exchange(m_contents.state, state);
    const bool changed = state.topology != old.topology;
    if (changed) {
        m_contents.infos[m_contents.index] = state.topology.info;
        if (!m_contents.offline.isEmpty())
            m_contents.offline[m_contents.index] = state.topology;
        if (!sameStructure(old.topology, state.topology))
            emit deviceReplaced();
        emit topologyChanged();
    }
    if (changed || state.staleness != old.staleness)
        emit stateChanged();
    if (old.staleness && !state.staleness)
        findMoreDevices();
}

void Document::refresh()
{
    ask(this, [](MediaDevice &device) { return device.read(); }, [](const Result<Topology> & /*published*/) {});
}

void Document::readSetUp(QObject *receiver, const std::function<void(const Topology &)> &then)
{
    if (!capabilities().isLive || staleness())
        then(topology());
    else
        ask(receiver, [](MediaDevice &device) { return device.readSetUp().valueOr(device.topology()); }, then);
}

void Document::simulateStream(EntityId node, bool on)
{
    if (m_worker)
        m_worker->post(
            [monitor = m_contents.monitor, node, on] { monitor->device().device().setSimulatedStream(node, on); });
}

MaybeFailure Document::saveOffline(const QString &path)
{
    MaybeFailure failure = writeOutput(path, writeSnapshot(m_contents.offline));
    if (!failure) {
        m_saved = m_contents.offline;
        emit stateChanged();
    }
    return failure;
}

} // namespace qmc
