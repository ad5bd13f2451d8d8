#include "core/layout/layout.h"

#include "core/layout/router.h"

#include <QVarLengthArray>

#include <algorithm>
#include <cmath>
#include <optional>

namespace qmc {
namespace {

/// With more tracks than this, links are taken to crowd everywhere: looking would take too long.
constexpr qsizetype maxTracksAvoided = 160;
/// No other track may come this near to a switch that is to have a clear owner.
constexpr qreal ownerClearance = 2;

/// Rectangles by the cells of a grid, to find overlaps without looking at all of them.
class Occupancy
{
public:
    void add(const QRectF &rect)
    {
        for (const Cell &cell : cellsOf(rect))
            m_cells[cell].append(rect);
    }

    bool isFree(const QRectF &rect) const
    {
        return std::ranges::none_of(cellsOf(rect), [&](const Cell &cell) {
            return std::ranges::any_of(m_cells.value(cell),
                                       [&](const QRectF &other) { return other.intersects(rect); });
        });
    }

private:
    using Cell = std::pair<int, int>;

    static QVarLengthArray<Cell, 4> cellsOf(const QRectF &rect)
    {
        const auto index = [](qreal position) { return static_cast<int>(std::floor(position / 96)); };
        QVarLengthArray<Cell, 4> cells;
        for (int x = index(rect.left()); x <= index(rect.right()); ++x) {
            for (int y = index(rect.top()); y <= index(rect.bottom()); ++y)
                cells.append({x, y});
        }
        return cells;
    }

    QHash<Cell, QList<QRectF>> m_cells;
};

/// The best first: the middle of the stretch that no other track shares.
QList<QPointF> markerCandidates(const Track &track, qsizetype most = std::numeric_limits<qsizetype>::max())
{
    QList<qsizetype> segments;
    for (qsizetype segment = 0; segment < segmentCount(track.spline); ++segment) {
        if ((track.spline[3 * segment + 3] - track.spline[3 * segment]).manhattanLength() > 3 * stubLength)
            segments.append(segment);
    }
    if (!track.sharesEnd)
        std::ranges::reverse(segments);
    QList<QPointF> candidates;
    for (const qsizetype segment : segments.mid(0, 3)) {
        for (const qreal t : {0.5, 0.58, 0.42, 0.66, 0.34, 0.74, 0.26, 0.82, 0.18}) {
            if (candidates.size() < most)
                candidates.append(pointOn(track.spline, segment, t));
        }
    }
    if (candidates.isEmpty())
        candidates.append(boundsOf(track.spline).center());
    return candidates;
}

} // namespace

void placeMarkers(const LayoutGraph &graph, Placement &placement)
{
    // An edge that ends off its box ends at a hub, and the room up to there is taken by the hub's feeders.
    QList<QRectF> rooms = placement.boxes;
    for (const Edge &edge : graph.edges) {
        rooms[edge.from].setRight(
            std::max(rooms[edge.from].right(), placement.boxes[edge.from].left() + edge.start.x()));
        rooms[edge.to].setLeft(std::min(rooms[edge.to].left(), placement.boxes[edge.to].left() + edge.end.x()));
    }
    Occupancy taken;
    for (const QRectF &room : std::as_const(rooms))
        taken.add(room.adjusted(-stubLength, -2, stubLength / 2, 2));
    const QSizeF markerSize = graph.markerSize;
    const QList<Track> avoided = placement.tracks.size() <= maxTracksAvoided ? placement.tracks : QList<Track>();
    const QPointF half(markerSize.width() / 2, markerSize.height() / 2);
    const auto place = [&](Track &track) {
        const QList<QPointF> candidates = markerCandidates(track);
        std::optional<qsizetype> fewestCrossing;
        track.marker = candidates.first();
        for (const QPointF &candidate : candidates) {
            const QRectF rect(candidate - half, markerSize);
            if (!taken.isFree(rect))
                continue;
            const QRectF around = rect.adjusted(0, -ownerClearance, 0, ownerClearance);
            const qsizetype crossing =
                std::ranges::count_if(avoided, [&](const Track &other) { return crosses(other.spline, around); });
            if (!fewestCrossing || crossing < *fewestCrossing) {
                fewestCrossing = crossing;
                track.marker = candidate;
            }
            if (crossing <= 1)
                break;
        }
        track.crowded = !fewestCrossing || *fewestCrossing > 1;
    };
    // Markers that are shown in any case choose first.
    for (const bool always : {true, false}) {
        for (qsizetype i = 0; i < placement.tracks.size(); ++i) {
            Track &track = placement.tracks[i];
            if ((graph.edges[i].enabled || graph.edges[i].bundle) != always)
                continue;
            if (always || !avoided.isEmpty()) {
                place(track);
            } else {
                track.marker = markerCandidates(track, 1).first();
                track.crowded = true;
            }
            if (always || !track.crowded)
                taken.add({track.marker - half, markerSize});
        }
    }
}

} // namespace qmc
