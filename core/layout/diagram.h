#pragma once

#include "core/graph/topology.h"

namespace qmc {

enum class ViewMode { Auto, All, Active };

/// "auto", "all" or "active", as on the command line.
QString viewModeName(ViewMode mode);
std::optional<ViewMode> viewModeNamed(const QString &name);

/// How much more than its view a picture gives up, to fit a page. Each includes those before it.
enum class GraphDetail { Full, FoldIdle, LeaveOutIdle, LeaveOutFixed };

struct ViewOptions {
    ViewMode mode = ViewMode::Auto;
    std::optional<EntityId> focus;    ///< Only what can reach it or be reached from it.
    std::optional<EntityId> pipeline; ///< Only its pipeline.
    /// Shown like enabled ones: what the user opened, and what would otherwise vanish under the click that disables it.
    QSet<LinkId> keptLinks;
    QSet<EntityId> keptEntities;
    QSet<QString> placedCards; ///< The keys of those that the user has given a place. They are not folded.
    GraphDetail graphDetail = GraphDetail::Full;
    /// firstNodesOfCameras(), which are never stacked. Pass on a diagram's, to spare the next one the search.
    std::optional<QSet<EntityId>> cameraNodes;
};

/// One entity, a stack of like-named idle ones, or the idle ones of a group of blocks that chain in any order.
struct Card {
    enum class Kind { Entity, Stack, Group };

    QString key; ///< From names alone, so that a saved position survives a reboot.
    QString title;
    QList<EntityId> entities;
    Kind kind = Kind::Entity;
    QString family;      ///< The same for single entities whose names differ only in numbers.
    QList<LinkId> links; ///< Of a group: all the disabled links into it, within it, past it and out of it.

    bool isStack() const { return kind == Kind::Stack; }
    bool isGroup() const { return kind == Kind::Group; }
};

/// One link, or a bundle of idle ones in one state, between two cards.
struct Wire {
    qsizetype from = 0;
    qsizetype to = 0;
    QList<LinkId> links;
    bool atGroup = false; ///< A branch of the one bundle that enters or leaves a group.

    bool isBundle() const { return links.size() > 1 || atGroup; }
};

/// What a view shows of a topology.
struct Diagram {
    QList<Card> cards;
    QList<Wire> wires;
    QList<Wire> ancillaries; ///< Without links.
    QSet<LinkId> dataPath;
    qsizetype hiddenEntities = 0;
    qsizetype hiddenLinks = 0;
    qsizetype foldedEntities = 0;
    qsizetype groupedEntities = 0;
    qsizetype bundledLinks = 0;
    std::optional<QSet<EntityId>> cameraNodes; ///< Empty if nothing is folded.
};

Diagram diagramOf(const Topology &topology, const ViewOptions &options);

/// Says how much the diagram hides; empty when it shows everything.
QString describeOmissions(const Diagram &diagram);

/// The enabled links that lie on an unbroken way from a source of data to its end, through active routes.
/// This is only for display: whether a stream would start is for check() to say.
QSet<LinkId> dataPathOf(const Topology &topology);

/// Sets of blocks that these links can chain in any order, each by rising id. Such blocks have no place in a flow from
/// left to right. The links' states play no part.
QList<QList<EntityId>> groupsAmong(const Topology &topology, const QList<const Link *> &links);

} // namespace qmc
