#pragma once

#include "core/device/device.h"
#include "core/device/hidden_streams.h"
#include "core/device/ssh/board_view.h"
#include "core/device/ssh/queries.h"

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
    Changes withinReach(const Topology &known, const Changes &changes, QStringList &warnings) override;
    void setSearching(bool on) override;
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
    Query pixelFormatsQuery(const Entity &node, const QString &code) const;
    QList<Query> queriesAhead(const Topology &topology, const QSet<EntityId> &entities) const;
    Result<QString> ask(const Query &query);
    template <typename Reader>
    auto listOf(const Query &query, Reader reader) -> Result<std::invoke_result_t<Reader, QString>>;

    std::shared_ptr<Connection> m_connection;
    DeviceInfo m_info; ///< Which device is meant, and where it was last.
    BoardView m_view;
    HiddenStreams m_hiddenStreams;
    std::optional<Result<Topology>> m_reported;
    Answers m_answers;
    bool m_isSearching = false;
    QString m_events; ///< The board's count of process starts and exits at the last read.
    int m_pollsUntilRead = 0;
    QTimer m_pollTimer{this};
};

} // namespace qmc::ssh
