#pragma once

#include "app/picture/card_face.h"
#include "core/layout/layout.h"

namespace qmc {

/// Everything that is painted for a link, a bundle or an ancillary link.
struct WireFace {
    enum class Style { Disabled, Bundle, Ancillary, Immutable, Enabled };

    QString key;
    QList<LinkId> links;
    Style style = Style::Disabled;
    bool dynamic = false;
    bool locked = false; ///< By a stream.
    bool failing = false;
    QList<int> errorNumbers;
    QList<CameraNumber> streams; ///< The camera of each stream that it takes to a node.
    bool dimmed = false;         ///< It is off the path of the data, while others are on it.
    bool atGroup = false;        ///< A branch of a group's trunk, which has the count.
    bool switched = true;        ///< Drawn with a switch; otherwise the line style alone shows the state.
    Direction direction = Direction::LeftToRight;
    qsizetype from = 0; ///< Cards.
    qsizetype to = 0;
    bool endsOnPad = true; ///< Rather than where feeders take over.
    Track track;

    bool isBundle() const { return links.size() > 1 || atGroup; }
    /// Without being pointed at.
    bool showsMarker() const
    {
        return style != Style::Ancillary && !atGroup && (!track.crowded || style != Style::Disabled);
    }
    bool operator==(const WireFace &) const = default;
};

/// A view of a topology, measured but not yet placed.
struct UnplacedPicture {
    PictureStyle style;
    QList<CardFace> cards; ///< One per box of the graph.
    QList<WireFace> wires; ///< One per edge, then the ancillary links.
    LayoutGraph graph;
    QString omissions;
    QStringList errors; ///< What the numbers stand for, from 1.
    QStringList warnings;
    std::optional<QSet<EntityId>> cameraNodes; ///< See ViewOptions.
};

struct Picture {
    QList<CardFace> cards;
    QList<QPointF> positions; ///< One per card.
    QList<WireFace> wires;
    QString omissions;
    bool simplified = false;
    QStringList errors; ///< What the numbers stand for, from 1.
    QStringList warnings;
    QList<Label> headings;               ///< Of the devices, in a picture of several.
    std::optional<PickedWays> highlight; ///< All else recedes.

    QRectF cardRect(qsizetype card) const { return {positions[card], cards[card].size}; }
    QRectF bounds() const;
    /// The bounding box of the cards that are not dimmed.
    QRectF activeBounds() const;
    /// The same for the cards that carry data, and for the cameras. Null without any.
    QRectF dataPathBounds() const;
    QRectF cameraBounds() const;
    /// The numbers of the cameras whose ways these are.
    QList<CameraNumber> camerasOn(const PickedWays &ways) const;
};

/// A link's state as a face, without a track.
WireFace faceOf(const Link &link, const PadSet &streaming);

UnplacedPicture unplacedPictureOf(const Topology &topology, const Report &report, const ViewOptions &view,
                                  const PictureStyle &style);
Picture pictureOf(const UnplacedPicture &sketch, const Placement &placement);

/// What a wire's line covers, with its arrowhead and highlight.
QRectF lineExtentOf(const WireFace &wire);
/// What its switch covers, with a badge and the cameras' numbers, when these are magnified so much.
QRectF markerExtentOf(const WireFace &wire, qreal magnification = 1);
/// What a card covers, from its corner.
QRectF extentOf(const CardFace &card);

} // namespace qmc
