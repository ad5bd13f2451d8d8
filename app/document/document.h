#pragma once

#include "app/document/latest_job.h"
#include "app/document/log.h"
#include "core/history/device_monitor.h"

#include <QTimer>

namespace qmc {

/// The open source and the latest state of its chosen MediaDevice. Every call to a device runs on a worker thread.
class Document : public QObject
{
    Q_OBJECT

public:
    using Opener = std::function<Result<Source>()>;

    Document();

    // If opening fails, what was open stays open. With nothing open, a source that may yet turn up is tried again.

    /// Takes a SOURCE, or nothing for the default one.
    void open(const QString &source, int deviceIndex = 0);
    void openPasted(const QByteArray &bytes);
    void open(const QString &name, const Opener &opener, int deviceIndex = 0);
    /// A dump or snapshot that is no file of the user's.
    void openText(const QString &name, const QByteArray &bytes);
    void chooseDevice(int index);
    /// The source that was asked for last, whether it opened or not.
    QString lastRequested() const { return m_request.name; }

    bool isOpen() const { return m_worker != nullptr; }
    /// The name of the source that is being opened, if one is.
    std::optional<QString> opening() const { return m_opening ? std::optional(m_request.name) : std::nullopt; }
    QString sourceName() const { return m_contents.name; }
    /// The model, or for a dump without a header, the name of its file.
    QString deviceName() const;
    Source::Kind kind() const { return m_contents.kind; }
    Capabilities capabilities() const { return m_contents.capabilities; }
    QList<DeviceInfo> deviceInfos() const { return m_contents.infos; }
    /// See Source::post.
    const QByteArray &post() const { return m_contents.post; }
    int deviceIndex() const { return m_contents.index; }
    /// Nothing was named and this machine has no media device, so the demo board stands in.
    bool isStandIn() const { return isOpen() && kind() == Source::Kind::Demo && sourceName().isEmpty(); }
    /// Hands `then` a topology for each device of the source, an empty one where it does not answer.
    void readAllDevices(QObject *receiver, const std::function<void(const QList<Topology> &)> &then);

    Log &log() { return m_log; }

    const Topology &topology() const { return m_contents.state.topology; }
    const Report &report() const { return m_contents.state.report; }
    /// Why the topology is only the last one known; empty while the device answers.
    const MaybeFailure &staleness() const { return m_contents.state.staleness; }
    void refresh();
    /// For the user to ask: also looks for new devices of the source, or tries again one that did not open.
    void rescan();

    /// Runs `job(MediaDevice &)` on the device's thread. The document then takes the device's state, and `then` gets
    /// the job's result here.
    template <typename Job, typename Then>
    void ask(QObject *receiver, Job job, Then then)
    {
        if (m_worker)
            m_worker->run(receiver, onDevice(std::move(job)), std::move(then));
    }

    /// As above, but cancels what was last asked through `latest`.
    template <typename Job, typename Then>
    void ask(LatestJob &latest, QObject *receiver, Job job, Then then)
    {
        if (m_worker)
            latest.run(*m_worker, receiver, onDevice(std::move(job)), std::move(then));
    }

    /// Hands `then` the topology with the controls that belong to its set-up, which the poll leaves out. Of a device
    /// that does not answer, it is the last one known.
    void readSetUp(QObject *receiver, const std::function<void(const Topology &)> &then);

    void simulateStream(EntityId node, bool on);

    /// A file's devices have edits that no snapshot holds.
    bool isModified() const { return kind() == Source::Kind::File && m_contents.offline != m_saved; }
    /// Every device of a file or the demo. A live device's snapshot comes from readSetUp().
    MaybeFailure saveOffline(const QString &path);

signals:
    /// Another device is shown, or the same one came back with another graph. Ids from before mean nothing now.
    void deviceReplaced();
    /// Follows deviceReplaced() if the user has opened or chosen this device.
    void opened();
    void topologyChanged();
    /// Opening, staleness, or the saved state.
    void stateChanged();
    /// Follows the signals for the state in which a driver is back in full. The device had this set-up when it went.
    void driverReturned(const qmc::Topology &formerSetUp);

    void failed(const qmc::Failure &failure);

private:
    class SourceKeeper;

    struct Contents {
        QString name;
        Source::Kind kind = Source::Kind::Demo;
        QList<DeviceInfo> infos;
        QByteArray post;
        int index = 0;
        Capabilities capabilities{.isLive = false};
        DeviceState state;
        QList<Topology> offline; ///< Every device of a file, for saving.
        // To be used on the worker's thread alone.
        SourceKeeper *keeper = nullptr;
        DeviceMonitor *monitor = nullptr;
    };

    struct Request {
        QString name;
        Opener opener;
        int deviceIndex = 0;
    };

    template <typename Job>
    auto onDevice(Job job)
    {
        return [job = std::move(job), monitor = m_contents.monitor] { return monitor->run(job); };
    }

    void attemptOpen(bool isRetry);
    static Result<Contents> readContents(Contents contents, int index);
    void findMoreDevices();
    void noteFailedOpening(const Failure &failure, bool isRetry);
    void show(const Contents &contents);
    void take(const DeviceMonitor *monitor, const DeviceState &state, const Observation &observation);
    void update(const DeviceState &state);

    Worker *m_worker = nullptr;
    Worker *m_opening = nullptr;
    Request m_request;
    MaybeFailure m_openingFailure;
    QTimer m_retry{this};
    Contents m_contents;
    QList<Topology> m_saved;
    LatestJob m_choosing;
    Log m_log;
};

} // namespace qmc
