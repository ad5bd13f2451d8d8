#pragma once

#include "core/device/device.h"
#include "core/device/ssh/connection.h"

namespace qmc::ssh {

/// The board's media devices by rising number, or just the one at `path` if that is given.
Result<QList<FoundDevice>> listDevices(Connection &connection, const QString &path = {});

/// The cached state of one media device on a board. Each read transfers only what may have changed.
class BoardView
{
public:
    /// Updates the cache from the reply to `look`. A failure means that the device cannot be read.
    MaybeFailure updateFromReply(const Reply &reply, const QString &path, const QString &host);
    Topology topology(const Tools &tools) const;

    /// Shell code that asks for the pixel formats that fit the codes on this topology's links, where not yet known.
    QByteArray missingListsRequest(const Topology &topology, const Tools &tools) const;
    void updateFormatLists(const Reply &reply);

    /// v4l2-ctl's option and argument that list a node's pixel formats: those for the code, if both can tell.
    QString listOption(const Entity &node, const QString &code, const Tools &tools) const;
    bool hasFixedList(const Entity &node) const;

    /// Only pads and links, as media-ctl shows them; empty if the device cannot be read.
    const std::optional<Topology> &graph() const { return m_graph; }
    /// The board's own summary of the graph, sent back with each change to detect a changed graph.
    const QByteArray &shape() const { return m_shape; }
    /// The nodes that some process had open at the last read.
    QStringList usedNodes() const { return m_users.keys(); }

private:
    struct Node {
        std::optional<NodeAnswer> answer;
        quint32 openError = 0;
        bool streaming = false;
        QMap<QString, QStringList> pixelFormatsByCode;
    };

    void updateNode(const Section &section);
    void updateTimings(const Section &section);
    QStringList limitationWarnings(const Tools &tools) const;

    std::optional<Topology> m_graph;
    MaybeFailure m_failure;
    QByteArray m_shape;
    QMap<QString, Node> m_nodes;
    QMap<QString, QList<Process>> m_users;
};

} // namespace qmc::ssh
