#pragma once

#include "app/picture/conditions.h"
#include "app/picture/label.h"
#include "app/picture/role.h"
#include "core/layout/spline.h"

namespace qmc {

enum class Direction { LeftToRight, TopToBottom };

/// What cards give up, to fit a page: detail that is idle, then width, by wrapping names. Each includes those before
/// it.
enum class CardDetail { Full, NoIdleFormats, NoUnlinkedPads, NarrowIdleCards, NarrowCards };

struct PictureStyle {
    Direction direction = Direction::LeftToRight;
    bool formats = true;
    bool switches = true;
    bool numbered = false; ///< Errors have numbers, which a caption explains.
    CardDetail detail = CardDetail::Full;
    QList<EntityId> ownStreams; ///< These lock no link, since they restart around a change.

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

/// A row of a group's card.
struct MemberSpot {
    EntityId entity = 0;
    Role role = Role::Other;
    QRectF area;

    bool operator==(const MemberSpot &) const = default;
};

/// The one bundle that enters or leaves a group, between its edge and where the branches part.
struct Trunk {
    QPointF start;
    QPointF end;
    bool inbound = false;
    qsizetype links = 0;

    bool operator==(const Trunk &) const = default;
};

struct RouteLine {
    Spline spline;
    CameraNumber camera = 0;
    bool idle = false; ///< Cameras have numbers, and none of them takes it to a node.

    bool operator==(const RouteLine &) const = default;
};

/// The format of a stream that leaves a card, or ends there.
struct Output {
    QString code;
    QString size;
    qreal level = 0; ///< Of its row.
    CameraNumber camera = 0;
    bool essential = false; ///< A picture on an enabled link, or the only one.

    bool operator==(const Output &) const = default;
};

/// Everything that is painted for a card, measured from its top left corner.
struct CardFace {
    QString key;
    QList<EntityId> entities;
    Card::Kind kind = Card::Kind::Entity;
    Role role = Role::Other;
    Direction direction = Direction::LeftToRight;
    QStringList summaries; ///< What stands for it when zoomed out: the first of these that fits.
    QString devnode;       ///< This and the next two are for a compact card.
    QList<Output> outputs;
    QStringList crops;
    QSizeF size;
    QRectF header;
    QPointF iconCorner{8, 6};
    QList<Label> labels;
    QList<PadSpot> pads;
    QList<RouteLine> routes;
    QList<Spline> feeders; ///< From pads to where their bundles start.
    QList<MemberSpot> members;
    QList<Trunk> trunks;
    QList<LinkId> links; ///< Those that a group stands for.
    bool dimmed = false; ///< Dimmed: this card is idle and others are active.
    bool carriesData = false;
    bool isCamera = false;
    CameraNumber camera = 0; ///< Its own, or for a video node the one that feeds it.
    bool placeholder = false;
    bool captures = false; ///< Frames or metadata can be captured from it.
    bool streaming = false;
    bool locked = false; ///< A stream holds it, but is not known to pass it.
    std::optional<Finding::Severity> problem;
    QList<int> errorNumbers;

    bool isStack() const { return kind == Card::Kind::Stack; }
    bool isGroup() const { return kind == Card::Kind::Group; }
    const PadSpot *pad(quint32 index) const;
    bool operator==(const CardFace &) const = default;
};

/// Badges, pads and a stack's sheets reach this far beyond a card.
constexpr qreal cardOverhang = 10;
constexpr qreal headerHeight = 28;
constexpr qreal sidePadding = 10;
/// Names start here, after their icon.
constexpr qreal nameInset = 30;

/// For an entity or a stack.
CardFace faceOf(const Topology &topology, const Card &card, const PictureStyle &style, const Conditions &conditions);

/// Swaps x and y for top to bottom: between the picture's coordinates and the layout's, either way.
inline QPointF alongFlow(QPointF point, Direction direction)
{
    return direction == Direction::TopToBottom ? point.transposed() : point;
}

Spline alongFlow(Spline spline, Direction direction);

/// A card that lists a group's idle blocks, as yet without its trunks.
CardFace groupFaceOf(const Topology &topology, const Card &card);

} // namespace qmc
