#include "app/document/document.h"

#include "core/check/causes.h"
#include "core/device/offline/offline_device.h"
#include "core/device/with_controls.h"
#include "core/graph/tr.h"
#include "core/source/choose_device.h"
#include "core/text/snapshot/snapshot.h"
#include "core/text/topology_file.h"

namespace qmc {
namespace {

constexpr int firstRetryMs = 1000;
constexpr int maxRetryMs = 16000;

/// Ties a source's life to its worker's thread, where its devices must be deleted.
struct SourceKeeper : QObject {
    SourceKeeper(Source kept, QObject *parent) : QObject(parent), source(std::move(kept)) {}

    Source source;
};

/// Of several devices, the one to compare with is the one with the same driver.
Result<Topology> readComparedDevice(const QString &name, const DeviceInfo &like)
{
    const Result<Source> source = openSource(name);
    if (!source)
        return source.failure();
    const auto found = std::ranges::find(source->infos, like.driver, &DeviceInfo::driver);
    Device &device = *source->devices[found == source->infos.end() ? 0 : found - source->infos.begin()];
    const Result<Topology> topology = device.read();
    return topology ? withSettings(device, *topology) : topology;
}

} // namespace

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
    open(Tr::tr("Pasted text"), [bytes]() -> Result<Source> {
        const Result<QList<Topology>> topologies = readTopologies(bytes);
        if (!topologies)
            return topologies.failure();
        return offlineSource(*topologies);
    });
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
        Source &source = (new SourceKeeper(std::move(*opened), resident))->source;
        for (const std::unique_ptr<Device> &device : source.devices)
            follow(this, replies, device.get());
        return readContents({.name = request.name, .kind = source.kind, .infos = source.infos, .source = &source},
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

/// Runs on the worker's thread, which may outlive the document: only a reply may touch that.
void Document::follow(Document *document, const Worker::Replies &replies, Device *device)
{
    const auto readAgain = [document, replies, device] {
        replies.send([document, device, answer = device->read()] {
            if (device == document->m_contents.device)
                document->update(answer);
        });
    };
    connect(device, &Device::mayHaveChanged, device, readAgain, Qt::QueuedConnection);
}

void Document::findMoreDevices()
{
    const auto job = [this, replies = m_worker->replies(), source = m_contents.source] {
        const auto known = int(source->devices.size());
        if (source->findMore)
            source->findMore(*source);
        for (int index = known; index < std::ssize(source->devices); ++index)
            follow(this, replies, source->devices[index].get());
        return source->infos;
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
        refresh();
        refreshControls();
        findMoreDevices();
    } else if (m_request.opener && !m_opening) {
        attemptOpen(false);
    }
}

Result<Document::Contents> Document::readContents(Contents contents, int index)
{
    const Result<Device *> device = qmc::chooseDevice(*contents.source, index);
    // Watching starts first, so that nothing between the read and the watch is missed.
    if (device)
        (*device)->setWatching(true);
    const Result<Topology> topology = device ? (*device)->read() : device.failure();
    for (const std::unique_ptr<Device> &each : contents.source->devices) {
        if (!topology || each.get() != *device)
            each->setWatching(!topology && each.get() == contents.device);
    }
    if (!topology)
        return topology.failure();
    contents.offline.clear();
    for (const std::unique_ptr<Device> &each : contents.source->devices) {
        if (auto *offline = qobject_cast<OfflineDevice *>(each.get()))
            contents.offline.append(*offline->read());
    }
    contents.index = index;
    contents.device = *device;
    contents.topology = *topology;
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

void Document::show(const Contents &contents)
{
    m_contents = contents;
    m_staleness.reset();
    m_selection = {};
    const bool wasComparing = std::exchange(m_compared, std::nullopt).has_value();
    m_comparing.cancel();
    m_readingControls.cancel();
    m_controls = {};
    analyse();
    emit deviceReplaced();
    emit topologyChanged();
    emit selectionChanged();
    if (wasComparing)
        emit comparisonChanged();
    emit stateChanged();
    refreshControls();
}

void Document::analyse()
{
    const Topology known = m_controls.addedTo(topology());
    m_report = check(known);
    m_differences = m_compared ? diff(known, m_compared->topology) : QList<Difference>();
}

void Document::update(const Result<Topology> &answer)
{
    const MaybeFailure staleness = answer ? MaybeFailure() : answer.failure();
    const bool stalenessChanged = std::exchange(m_staleness, staleness) != staleness;
    Topology now = answer.valueOr(topology());
    const bool replaced = !sameStructure(topology(), now);
    // A driver that comes back has its defaults again.
    if (replaced || (stalenessChanged && answer))
        m_controls = {};
    const bool changed = (!isOffline() && m_controls.takeFrom(now)) || now != topology();
    if (changed) {
        m_contents.topology = now;
        m_contents.infos[m_contents.index] = answer->info;
        if (!m_contents.offline.isEmpty())
            m_contents.offline[m_contents.index] = *answer;
        analyse();
        if (replaced) {
            m_selection = {};
            m_readingControls.cancel();
            emit deviceReplaced();
            emit selectionChanged();
        }
        emit topologyChanged();
    }
    if (changed || stalenessChanged)
        emit stateChanged();
    if (stalenessChanged && answer)
        findMoreDevices();
    if (replaced || (stalenessChanged && answer))
        refreshControls();
}

void Document::refreshControls()
{
    const QList<EntityId> wanted = isOffline() ? QList<EntityId>() : entitiesNeedingControls(topology());
    if (wanted.isEmpty())
        return;
    ask(
        m_readingControls, this,
        [known = topology(), wanted](Device &device) { return withControls(device, known, wanted).valueOr(known); },
        [this](const Topology &read) { noteControls(read); });
}

void Document::noteControls(Topology withControls)
{
    if (isOffline() || !m_controls.takeFrom(withControls))
        return;
    analyse();
    emit topologyChanged();
    emit stateChanged();
}

void Document::refresh()
{
    ask(
        this, [](Device &device) { return device.read(); },
        [this, index = m_contents.index](const Result<Topology> &answer) {
            if (index == m_contents.index)
                update(answer);
        });
}

void Document::readSetUp(QObject *receiver, const std::function<void(const Topology &)> &then)
{
    const auto job = [known = topology(), lenses = m_controls.lensesIn(topology())](Device &device) {
        return withSettings(device, withControls(device, known, lenses).valueOr(known)).valueOr(known);
    };
    if (isOffline() || m_staleness)
        then(topology());
    else
        ask(receiver, job, then);
}

void Document::simulateStream(EntityId node, bool on)
{
    if (m_worker) {
        m_worker->post([device = m_contents.device, node, on] {
            if (auto *offline = qobject_cast<OfflineDevice *>(device))
                offline->setSimulatedStream(node, on);
        });
    }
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

void Document::select(const Selection &selection)
{
    if (std::exchange(m_selection, selection) != selection)
        emit selectionChanged();
}

void Document::compareWith(const QString &source)
{
    const auto job = [source, known = topology()](Device &device) {
        const Result<Topology> other = readComparedDevice(source, known.info);
        const auto hasControls = [](const Entity &entity) { return entity.controls.has_value(); };
        const bool needsControls = other && std::ranges::any_of(other->entities, hasControls);
        return std::pair{needsControls ? withSettings(device, known).valueOr(known) : known, other};
    };
    ask(m_comparing, this, job, [this, source](const std::pair<Topology, Result<Topology>> &both) {
        if (!both.second) {
            emit failed(both.second.failure());
            return;
        }
        noteControls(both.first);
        m_compared = {source, *both.second};
        analyse();
        emit comparisonChanged();
    });
}

void Document::stopComparing()
{
    m_compared.reset();
    m_comparing.cancel();
    m_differences.clear();
    emit comparisonChanged();
}

} // namespace qmc
