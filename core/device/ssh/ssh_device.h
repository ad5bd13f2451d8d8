#pragma once

#include "core/device/device.h"
#include "core/device/hidden_streams.h"
#include "core/device/ssh/board_view.h"

#include <QTimer>

namespace qmc::ssh {

/// A media device on a board, seen through its media-ctl and v4l2-ctl.
class SshDevice : public Device
{
    Q_OBJECT

public:
    SshDevice(std::shared_ptr<Connection> connection, DeviceInfo info);

    Result<Topology> read() override;
    Delivery deliver(const Topology &known, const Changes &changes, const StepCheck &check = {}) override;
    Result<StreamRunner> openStream(const Topology &known, const QList<StreamNode> &nodes) override;
    void setWatching(bool on) override;
    Result<QStringList> busCodes(PadId pad, quint32 stream) override;
    Result<QList<SizeRange>> frameSizes(PadId pad, quint32 stream, const QString &code) override;
    Result<QList<Fraction>> frameIntervals(PadId pad, const QString &code, Size size) override;
    Result<QStringList> pixelFormats(EntityId node, const QString &code) override;
    Result<Entity> trySubdev(EntityId subdev, const Changes &changes) override;
    Result<NodeFormat> tryNodeFormat(EntityId node, const NodeFormat &format) override;
    Result<QList<Control>> controls(EntityId entity) override;

private:
    QByteArray readRequest(const QStringList &nodes) const;
    Result<Topology> readTopology(const QStringList &nodes, bool onlyAfterEvents);
    Result<Topology> applyReply(const Reply &reply);
    bool relocateDevice();
    Result<Topology> report(Result<Topology> topology);
    Delivery refuseChangedGraph();
    void poll();

    Result<Entity> entityWithNode(EntityId id);
    Result<Entity> queryableSubdev(EntityId id, quint32 stream);
    Result<QString> runQuery(const QString &command);
    Result<QString> runCachedQuery(const QString &command);
    template <typename Reader>
    auto listOf(const Result<Entity> &entity, const QString &options, Reader reader)
        -> Result<std::invoke_result_t<Reader, QString>>;

    std::shared_ptr<Connection> m_connection;
    DeviceInfo m_info; ///< Which device is meant, and where it was last.
    BoardView m_view;
    HiddenStreams m_hiddenStreams;
    std::optional<Result<Topology>> m_reported;
    QHash<QString, QString> m_answers; ///< Of the drivers, by command, until the device changes.
    QString m_events;                  ///< The board's count of process starts and exits at the last read.
    int m_pollsUntilRead = 0;
    QTimer m_pollTimer{this};
};

} // namespace qmc::ssh
