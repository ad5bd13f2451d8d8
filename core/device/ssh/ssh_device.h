#pragma once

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
    Delivery deliver(const Topology &known, const Changes &changes) override;
    void setWatching(bool on) override;
    QStringList busCodes(PadId pad, quint32 stream) override;
    QList<SizeRange> frameSizes(PadId pad, quint32 stream, const QString &code) override;
    QStringList pixelFormats(EntityId node, const QString &code) override;
    std::optional<Entity> tryOut(EntityId subdev, const Changes &changes) override;

private:
    QByteArray lookRequest(const QStringList &nodes) const;
    Result<Topology> look(const QStringList &nodes, bool onlyAfterEvents);
    Result<Topology> takeIn(const Reply &reply);
    bool findAgain();
    Result<Topology> report(Result<Topology> topology);
    Delivery refuseChangedGraph();
    void poll();

    const Entity *entityWithNode(EntityId id);
    bool canAskPads(quint32 stream) const;
    QString answerTo(const QString &command);
    QString askNode(const Entity &entity, const QString &options);

    std::shared_ptr<Connection> m_connection;
    DeviceInfo m_info; ///< Which device is meant, and where it was last.
    BoardView m_view;
    kernel::HiddenStreams m_hiddenStreams;
    std::optional<Result<Topology>> m_reported;
    QHash<QString, QString> m_answers; ///< Of the drivers, by command, until the device changes.
    QString m_events;                  ///< The board's count of process starts and ends at the last look.
    int m_pollsUntilLook = 0;
    QTimer m_pollTimer{this};
};

} // namespace qmc::ssh
