#pragma once

#include "app/picture/painting.h"
#include "app/picture/picture.h"

namespace qmc {

/// The state of the buttons on the capture nodes' cards.
struct PlayButtons {
    bool shown = true;
    QList<EntityId> playing;
    std::optional<EntityId> hovered;

    Emphasis::Button on(const CardFace &card) const;
    /// The node whose button lies at this point of the picture.
    std::optional<EntityId> at(const Picture &picture, QPointF point, qreal zoom) const;
    /// What the node's button does.
    QString hint(const Topology &topology, EntityId node) const;

    bool operator==(const PlayButtons &) const = default;
};

} // namespace qmc
