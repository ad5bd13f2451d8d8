#include "core/layout/columns.h"

#include "core/layout/router.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

namespace qmc {
namespace {

constexpr qreal turnPitch = 9;
constexpr qreal turnClearance = 24;
constexpr qreal bandGap = 10;
/// More lines than this, side by side around two corners, cannot be followed.
constexpr qsizetype maxTurns = 6;

qreal roomForTurns(qsizetype count)
{
    return turnClearance + turnPitch * qreal(count - 1);
}

} // namespace

Columns::Columns(const LayoutGraph &graph, const Layers &layers, const QList<QSizeF> &sizes, const QList<qreal> &tops)
    : m_graph(graph), m_layers(layers), m_tops(tops), m_columns(layers.columnCount)
{
    space(sizes);
    if (!m_columns.isEmpty() && m_columns.last().left + m_columns.last().width > graph.spacing.maxBandLength)
        wrap();
}

/// The channel after a column widens with the links that must climb through it, so that they stay apart.
void Columns::space(const QList<QSizeF> &sizes)
{
    for (const Layers::Slot &slot : m_layers.places) {
        if (slot.box >= 0)
            m_columns[slot.column].width = std::max(m_columns[slot.column].width, sizes[slot.box].width());
    }
    QList<qreal> climb(m_columns.size(), 0);
    for (const Layers::Hop &hop : m_layers.hops) {
        qreal &most = climb[m_layers.places[hop.from].column];
        most = std::max(most, std::abs(m_tops[hop.from] + hop.fromOffset - m_tops[hop.to] - hop.toOffset));
    }
    QList<qreal> traffic(m_columns.size(), 0);
    for (const Edge &edge : m_graph.edges) {
        Column &from = m_columns[columnOf(edge.from)];
        Column &to = m_columns[columnOf(edge.to)];
        ++traffic[std::max<qsizetype>(columnOf(edge.to) - 1, 0)];
        from.width = std::max(from.width, edge.start.x());
        to.overhang = std::max(to.overhang, -edge.end.x());
    }
    for (qsizetype i = 1; i < m_columns.size(); ++i) {
        const qreal channel = std::clamp(22 + 0.17 * climb[i - 1] + 5.5 * traffic[i - 1],
                                         m_graph.spacing.minChannelWidth, m_graph.spacing.maxChannelWidth);
        m_columns[i].left =
            m_columns[i - 1].left + std::round(m_columns[i - 1].width + channel + m_columns[i].overhang);
    }
}

QList<qreal> Columns::levelsOf(qsizetype edge) const
{
    const Edge &ends = m_graph.edges[edge];
    QList<qreal> levels{m_tops[m_layers.slotOf[ends.from]] + Layers::boxMargin + ends.start.y()};
    for (const qsizetype lane : m_layers.passages[edge].lanes)
        levels.append(m_tops[lane] + Layers::laneHeight / 2);
    return levels;
}

QList<qsizetype> Columns::cutsFor(qreal length) const
{
    QList<qsizetype> cuts;
    for (qsizetype first = 0; first < m_columns.size(); first = cuts.last() + 1) {
        const qreal indent =
            first > 0 ? roomForTurns(m_columns[first - 1].exits.size()) + m_columns[first].overhang : 0;
        std::optional<qsizetype> cut;
        for (qsizetype last = first; last < m_columns.size(); ++last) {
            const Column &column = m_columns[last];
            const qreal reach = indent + column.left + column.width - m_columns[first].left +
                                (column.exits.isEmpty() ? 0 : roomForTurns(column.exits.size()));
            if (column.exits.size() <= maxTurns && (reach <= length || !cut))
                cut = last;
        }
        cuts.append(cut.value_or(m_columns.size() - 1));
    }
    return cuts;
}

void Columns::wrap()
{
    for (qsizetype edge = 0; edge < m_graph.edges.size(); ++edge) {
        qsizetype column = columnOf(m_graph.edges[edge].from);
        for (const qreal level : m_layers.passages[edge].forward ? levelsOf(edge) : QList<qreal>()) {
            QList<qreal> &exits = m_columns[column++].exits;
            if (const auto place = std::ranges::lower_bound(exits, level); place == exits.end() || *place != level)
                exits.insert(place, level);
        }
    }
    // Of the ways to wrap into that many bands, the one with the fewest turns, and then the most even one.
    QList<qsizetype> cuts = cutsFor(m_graph.spacing.maxBandLength);
    const auto turnsAt = [&](const QList<qsizetype> &lasts) {
        return std::accumulate(lasts.begin(), lasts.end(), qsizetype(0),
                               [&](qsizetype sum, qsizetype last) { return sum + m_columns[last].exits.size(); });
    };
    for (int percent = 95; percent > 50; percent -= 5) {
        const QList<qsizetype> shorter = cutsFor(m_graph.spacing.maxBandLength * percent / 100);
        if (shorter.size() == cuts.size() && turnsAt(shorter) <= turnsAt(cuts))
            cuts = shorter;
    }

    qsizetype first = 0;
    qreal filled = 0;
    for (const qsizetype last : std::as_const(cuts)) {
        QRectF band;
        for (qsizetype slot = 0; slot < m_tops.size(); ++slot) {
            if (const qsizetype column = m_layers.places[slot].column; column >= first && column <= last)
                band |= QRectF(0, m_tops[slot], 1, m_layers.places[slot].height);
        }
        const qreal indent =
            first > 0 ? roomForTurns(m_columns[first - 1].exits.size()) + m_columns[first].overhang : 0;
        const qreal shift = indent - m_columns[first].left;
        for (qsizetype column = first; column <= last; ++column) {
            m_columns[column].left += shift;
            m_columns[column].drop = filled - band.top();
        }
        m_columns[last].endsBand = true;
        m_columns[last].bandBottom = filled + band.height();
        filled += band.height() + 2 * bandGap + turnPitch * qreal(m_columns[last].exits.size() - 1);
        first = last + 1;
    }
}

QRectF Columns::rectOf(qsizetype slot) const
{
    const Column &column = m_columns[m_layers.places[slot].column];
    return {column.left, m_tops[slot] + column.drop, column.width, m_layers.places[slot].height};
}

/// The topmost edge takes the outermost way out and the innermost way in, so that no two turns cross.
Spline Columns::turnAfter(qsizetype column, qreal exit, QPointF from, qreal toLevel) const
{
    const Column &last = m_columns[column];
    const Column &next = m_columns[column + 1];
    const qreal inner = turnPitch * qreal(last.exits.indexOf(exit));
    const qreal outer = turnPitch * qreal(last.exits.size() - 1) - inner;
    const qreal right = last.left + last.width + turnClearance + outer;
    const qreal under = last.bandBottom + bandGap + outer;
    const qreal entry = next.left - next.overhang;
    const qreal left = entry - turnClearance - inner;
    return roundedSpline(
        {from, {right, from.y()}, {right, under}, {left, under}, {left, toLevel}, {entry - stubLength, toLevel}});
}

Spline Columns::splineOf(qsizetype edge, QPointF start, QPointF end) const
{
    const QList<qreal> levels = levelsOf(edge);
    const qsizetype first = columnOf(m_graph.edges[edge].from);
    Spline spline{start};
    const auto extend = [&](const Spline &more) { spline.append(more.sliced(1)); };
    QList<QPointF> points{start, {m_columns[first].left + m_columns[first].width + stubLength / 2, start.y()}};
    for (qsizetype step = 1; step <= levels.size(); ++step) {
        const Column &column = m_columns[first + step];
        qreal level = step < levels.size() ? levels[step] + column.drop : end.y();
        // dot rounds its ports, which would leave kinks of a point or two.
        for (const qreal straight : {end.y(), points.last().y()})
            level = step < levels.size() && std::abs(level - straight) <= 2 ? straight : level;
        if (m_columns[first + step - 1].endsBand) {
            extend(smoothSpline(points));
            extend(turnAfter(first + step - 1, levels[step - 1], spline.last(), level));
            points = {spline.last()};
        }
        if (step < levels.size())
            points << QPointF(column.left, level) << QPointF(column.left + column.width, level);
    }
    extend(smoothSpline(points << end - QPointF(stubLength, 0) << end));
    return spline;
}

QList<qsizetype> Columns::turns() const
{
    QList<qsizetype> lines;
    for (const Column &column : m_columns) {
        if (column.endsBand && !column.exits.isEmpty())
            lines.append(column.exits.size());
    }
    return lines;
}

} // namespace qmc
