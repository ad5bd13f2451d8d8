#include "app/picture/wire_marks.h"

#include "app/picture/shapes.h"

#include <algorithm>

namespace qmc {

qreal markMagnificationAt(qreal zoom)
{
    return std::clamp<qreal>(0.85 / zoom, 1, maxMarkMagnification);
}

bool hasSign(const WireFace &wire)
{
    return wire.switched || wire.style == WireFace::Style::Immutable || wire.locked || wire.dynamic || wire.failing;
}

QRectF badgeRectOf(const WireFace &wire, qreal magnification)
{
    const qreal side = 15 * magnification;
    return {wire.track.marker + QPointF(3.5, -5.5 - side), QSizeF(side, side)};
}

QList<std::pair<CameraNumber, QRectF>> cameraChipsOf(const WireFace &wire, qreal magnification)
{
    QList<std::pair<CameraNumber, QRectF>> chips;
    if (wire.streams.isEmpty())
        return chips;
    QList<CameraNumber> cameras = wire.streams;
    std::ranges::sort(cameras);
    cameras.erase(std::unique(cameras.begin(), cameras.end()), cameras.end());

    // So many fit between two cards.
    const qsizetype perRow = std::min<qsizetype>(cameras.size(), magnification > 1.15 ? 2 : 3);
    const qsizetype rows = (cameras.size() + perRow - 1) / perRow;
    const QSizeF pitch = QSizeF(cameraChipWidth(cameras.last()) + 2, cameraChipHeight + 2) * magnification;
    QRectF block(0, 0, pitch.width() * qreal(perRow), pitch.height() * qreal(rows));
    block.moveCenter(wire.track.marker);
    if (hasSign(wire) && wire.direction == Direction::LeftToRight)
        block.moveTop(wire.track.marker.y() + 8);
    else if (hasSign(wire))
        block.moveRight(wire.track.marker.x() - (wire.style == WireFace::Style::Immutable ? 9 : 13));
    for (qsizetype i = 0; i < cameras.size(); ++i) {
        const qsizetype row = i / perRow;
        const QPointF corner(pitch.width() * qreal(i % perRow), pitch.height() * qreal(row));
        chips.append({cameras[i],
                      {block.topLeft() + corner + QPointF(1, 1) * magnification,
                       QSizeF(cameraChipWidth(cameras[i]), cameraChipHeight) * magnification}});
    }
    return chips;
}

} // namespace qmc
