#pragma once

#include "app/picture/label.h"
#include "app/picture/role.h"
#include "core/check/check.h"
#include "core/layout/diagram.h"
#include "core/layout/spline.h"

namespace qmc {

enum class Direction { LeftToRight, TopToBottom };

struct PictureStyle {
    Direction direction = Direction::LeftToRight;
    bool formats = true;

    bool operator==(const PictureStyle &) const = default;
};

struct PadSpot {
    quint32 index = 0;
    bool sink = false;
    QPointF point;     ///< On the card's edge.
    QRectF area;       ///< Its index and formats.
    bool live = false; ///< An enabled link ends here.

    bool operator==(const PadSpot &) const = default;
};

/// Everything that is painted for a card, measured from its top left corner.
struct CardFace {
    QString key;
    QList<EntityId> entities;
    Role role = Role::Other;
    QSizeF size;
    QRectF header;
    QList<Label> labels;
    QList<PadSpot> pads;
    QList<Spline> routes;
    QList<Spline> feeders; ///< From pads to where their bundles start.
    bool placeholder = false;
    bool captures = false; ///< Frames or metadata can be captured from it.
    bool streaming = false;
    std::optional<Finding::Severity> problem;

    bool isStack() const { return entities.size() > 1; }
    const PadSpot *pad(quint32 index) const;
    bool operator==(const CardFace &) const = default;
};

/// Badges, pads and a stack's sheets reach this far beyond a card.
constexpr qreal cardOverhang = 10;
constexpr qreal headerHeight = 28;

/// Pads whose flags say the opposite of all their links, as some drivers have them. They are drawn as they are used.
PadSet mislabelledPads(const Topology &topology);

CardFace faceOf(const Topology &topology, const Card &card, const PictureStyle &style, const PadSet &mislabelled);

/// Swaps x and y for top to bottom: between the picture's coordinates and the layout's, either way.
inline QPointF alongFlow(QPointF point, Direction direction)
{
    return direction == Direction::TopToBottom ? point.transposed() : point;
}

Spline alongFlow(Spline spline, Direction direction);

} // namespace qmc
