#include "core/layout/spline.h"

#include <QLineF>

#include <algorithm>
#include <cmath>

namespace qmc {
namespace {

constexpr int stepsPerCurve = 24;
constexpr qreal cornerRadius = 12;

void appendLine(Spline &spline, QPointF to)
{
    const QPointF from = spline.last();
    if (from != to)
        spline << from + (to - from) / 3 << to - (to - from) / 3 << to;
}

int stepsFor(const Spline &spline, qsizetype segment)
{
    const QPointF span = spline[3 * segment + 3] - spline[3 * segment];
    return qFuzzyIsNull(span.x()) || qFuzzyIsNull(span.y()) ? 1 : stepsPerCurve;
}

/// Exact for level and upright lines, and a little cautious for the short steps of a curve.
bool spanTouches(QPointF a, QPointF b, const QRectF &rect)
{
    return std::max(a.x(), b.x()) > rect.left() && std::min(a.x(), b.x()) < rect.right() &&
           std::max(a.y(), b.y()) > rect.top() && std::min(a.y(), b.y()) < rect.bottom();
}

} // namespace

Spline smoothSpline(const QList<QPointF> &points)
{
    Spline spline{points.first()};
    for (const QPointF &to : points) {
        const QPointF from = spline.last();
        const QPointF reach((to.x() - from.x()) / 2, 0);
        if (from != to)
            spline << from + reach << to - reach << to;
    }
    return spline;
}

Spline roundedSpline(const QList<QPointF> &corners)
{
    Spline spline{corners.first()};
    for (qsizetype i = 1; i + 1 < corners.size(); ++i) {
        const QPointF corner = corners[i];
        const QLineF in(corner, corners[i - 1]);
        const QLineF out(corner, corners[i + 1]);
        const qreal radius = std::min({cornerRadius, in.length() / 2, out.length() / 2});
        if (radius < 0.5) {
            appendLine(spline, corner);
            continue;
        }
        const QPointF entry = in.pointAt(radius / in.length());
        const QPointF exit = out.pointAt(radius / out.length());
        appendLine(spline, entry);
        spline << (entry + corner) / 2 << (exit + corner) / 2 << exit;
    }
    appendLine(spline, corners.last());
    return spline;
}

qsizetype segmentCount(const Spline &spline)
{
    return spline.size() / 3;
}

QPointF pointOn(const Spline &spline, qsizetype segment, qreal t)
{
    const QPointF *p = &spline[3 * segment];
    const qreal s = 1 - t;
    return s * s * s * p[0] + 3 * s * s * t * p[1] + 3 * s * t * t * p[2] + t * t * t * p[3];
}

QList<QPointF> flatten(const Spline &spline)
{
    QList<QPointF> points = spline.mid(0, 1);
    for (qsizetype segment = 0; segment < segmentCount(spline); ++segment) {
        const int steps = stepsFor(spline, segment);
        for (int step = 1; step <= steps; ++step)
            points.append(pointOn(spline, segment, qreal(step) / steps));
    }
    return points;
}

QRectF boundsOf(const Spline &spline)
{
    if (spline.isEmpty())
        return {};
    const auto [left, right] = std::ranges::minmax(spline, {}, &QPointF::x);
    const auto [top, bottom] = std::ranges::minmax(spline, {}, &QPointF::y);
    return {QPointF(left.x(), top.y()), QPointF(right.x(), bottom.y())};
}

bool crosses(const Spline &spline, const QRectF &rect)
{
    for (qsizetype segment = 0; segment < segmentCount(spline); ++segment) {
        // Every segment that we make is monotonic, so its ends bound it.
        QPointF from = spline[3 * segment];
        if (!spanTouches(from, spline[3 * segment + 3], rect))
            continue;
        const int steps = stepsFor(spline, segment);
        for (int step = 1; step <= steps; ++step) {
            const QPointF to = pointOn(spline, segment, qreal(step) / steps);
            if (spanTouches(from, to, rect))
                return true;
            from = to;
        }
    }
    return false;
}

qreal distanceTo(const QList<QPointF> &polyline, QPointF point)
{
    qreal least = std::numeric_limits<qreal>::max();
    for (qsizetype i = 1; i < polyline.size(); ++i) {
        const QPointF along = polyline[i] - polyline[i - 1];
        const QPointF offset = point - polyline[i - 1];
        const qreal length = QPointF::dotProduct(along, along);
        const qreal t = length > 0 ? std::clamp<qreal>(QPointF::dotProduct(offset, along) / length, 0, 1) : 0;
        const QPointF away = offset - t * along;
        least = std::min(least, QPointF::dotProduct(away, away));
    }
    return std::sqrt(least);
}

} // namespace qmc
