#pragma once

#include "core/device/device.h"
#include "core/device/hidden_streams.h"
#include "core/device/kernel/observer.h"

#include <QTimer>

namespace qmc {

/// A media device of this machine. It keeps no node open between calls, and follows its device to another
/// /dev/mediaN when the driver is reloaded. docs/kernel.md says how it works and what it cannot see.
class KernelDevice : public Device
{
    Q_OBJECT

public:
    explicit KernelDevice(const QString &path, kernel::GraphApi api = kernel::GraphApi::Newest);

    Result<Topology> read() override;
    Delivery deliver(const Topology &known, const Changes &changes, const StepCheck &check = {}) override;
    Result<StreamRunner> openStream(const Topology &known, const QList<StreamNode> &nodes) override;
    void setWatching(bool on) override;

    Result<QStringList> busCodes(PadId pad, quint32 stream) override;
    Result<QList<SizeRange>> frameSizes(PadId pad, quint32 stream, const QString &code) override;
    Result<QList<Fraction>> frameIntervals(PadId pad, const QString &code, Size size) override;
    Result<QStringList> pixelFormats(EntityId node, const QString &code) override;
    Result<NodeDetails> nodeDetails(EntityId node) override;
    Result<Entity> trySubdev(EntityId subdev, const Changes &changes) override;
    Result<NodeFormat> tryNodeFormat(EntityId node, const NodeFormat &format) override;
    Result<QList<Control>> controls(EntityId entity) override;
    QList<Process> usersOf(const QString &devnode) override;

private:
    using ReadReason = kernel::Observer::ReadReason;

    Result<Topology> readTopology(ReadReason reason);
    Result<Topology> report(Result<Topology> topology);
    void poll();
    void pollWithin(std::chrono::milliseconds delay);
    MaybeFailure sendAll(const Topology &known, const Changes &changes, const StepCheck &check, qsizetype &accepted);
    Failure explain(Result<Topology> &state, const Change &change, int errorNumber);

    kernel::Observer m_observer;
    HiddenStreams m_hiddenStreams;
    std::optional<Result<Topology>> m_reported; ///< What the owner has read, or has been told to read.
    QTimer m_pollTimer{this};
};

} // namespace qmc
