#pragma once

#include "app/document/selection_model.h"
#include "app/picture/picture.h"

namespace qmc {

/// What lies at a point of a picture. The pointers last as long as the picture does.
struct Hit {
    const CardFace *card = nullptr;
    QPointF cardPosition;
    const PadSpot *pad = nullptr;
    bool onPadDot = false; ///< Where a link can be dragged from.
    const WireFace *wire = nullptr;
    const MemberSpot *member = nullptr; ///< Of a group.
    bool onBadge = false;               ///< Of a failing link, rather than on the link itself.

    /// Nothing for the background, a stack, a group or a bundle.
    Selection selection() const;
};

/// A link is hit within five screen pixels at any zoom, and the nearest wins.
Hit hitAt(const Picture &picture, QPointF point, qreal zoom);

/// The group whose card or bundle was hit, other than on the name of a member.
const CardFace *groupAt(const Picture &picture, const Hit &hit);

/// The card or wire that shows what is selected, even folded.
Hit hitFor(const Picture &picture, const Selection &selection);

// Where the keys take the selection. Each returns `current` when there is nowhere to go.

Selection cardTowards(const Picture &picture, const Selection &current, QPoint direction);
Selection nextLinkOf(const Topology &topology, EntityId entity, const Selection &current, bool backwards);
Selection nextPadOf(const Topology &topology, EntityId entity, const Selection &current, bool backwards);

} // namespace qmc
