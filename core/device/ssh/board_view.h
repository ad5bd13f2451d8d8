#pragma once

#include "core/device/found_device.h"
#include "core/device/ssh/connection.h"

namespace qmc::ssh {

/// The board's media devices by rising number, or just the one at `path` if that is given.
Result<QList<FoundDevice>> listDevices(Connection &connection, const QString &path = {});

/// What the answers of a board have shown of one media device. A read brings only what may have changed.
class BoardView
{
public:
    /// Takes in the reply to `look`. A failure means that the device cannot be read.
    MaybeFailure absorb(const Reply &reply, const QString &path, const QString &host);
    Topology topology(const Tools &tools) const;

    /// Shell code that asks for the pixel formats that fit the codes on this topology's links, where not yet known.
    QByteArray missingListsRequest(const Topology &topology) const;
    void absorbLists(const Reply &reply);

    /// v4l2-ctl's option and argument that list a node's pixel formats.
    QString listOption(const Entity &node, const QString &code) const;

    /// Only pads and links, as media-ctl shows them; empty if the device cannot be read.
    const std::optional<Topology> &graph() const { return m_graph; }
    /// As the board has put it: it goes back with each change.
    const QByteArray &shape() const { return m_shape; }
    /// The nodes that some process had open at the last look.
    QStringList usedNodes() const { return m_users.keys(); }

private:
    struct Node {
        std::optional<NodeAnswer> answer;
        quint32 openError = 0;
        bool streaming = false;
        QMap<QString, QStringList> pixelFormatsByCode;
    };

    void absorbNode(const Section &section);
    void absorbTimings(const Section &section);
    QStringList blindSpots(const Tools &tools) const;

    std::optional<Topology> m_graph;
    MaybeFailure m_failure;
    QByteArray m_shape;
    QMap<QString, Node> m_nodes;
    QMap<QString, QList<Process>> m_users;
};

} // namespace qmc::ssh
