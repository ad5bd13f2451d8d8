#pragma once

#include "core/graph/topology.h"

namespace qmc {

enum class ViewMode { Auto, All, Active };

/// "auto", "all" or "active", as on the command line.
QString viewModeName(ViewMode mode);
std::optional<ViewMode> viewModeNamed(const QString &name);

struct ViewOptions {
    ViewMode mode = ViewMode::Auto;
    std::optional<EntityId> focus;    ///< Only what can reach it or be reached from it.
    std::optional<EntityId> pipeline; ///< Only its pipeline.
    /// Shown like enabled ones: what the user opened, and what would otherwise vanish under the click that disables it.
    QSet<LinkId> keptLinks;
    QSet<EntityId> keptEntities;
};

/// One entity, or a stack of like-named idle ones.
struct Card {
    QString key; ///< From names alone, so that a saved position survives a reboot.
    QString title;
    QList<EntityId> entities;

    bool isStack() const { return entities.size() > 1; }
};

/// One link, or a bundle of disabled ones, between two cards.
struct Wire {
    qsizetype from = 0;
    qsizetype to = 0;
    QList<LinkId> links;

    bool isBundle() const { return links.size() > 1; }
};

/// What a view shows of a topology.
struct Diagram {
    QList<Card> cards;
    QList<Wire> wires;
    QList<Wire> ancillaries; ///< Without links.
    qsizetype hiddenEntities = 0;
    qsizetype hiddenLinks = 0;
    qsizetype foldedEntities = 0;
    qsizetype bundledLinks = 0;
};

Diagram diagramOf(const Topology &topology, const ViewOptions &options);

/// Says how much the diagram hides; empty when it shows everything.
QString describeOmissions(const Diagram &diagram);

} // namespace qmc
