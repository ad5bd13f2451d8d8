#include "app/widgets/image_difference.h"

#include <QtMath>

#include <cstring>
#include <utility>

namespace qmc {
namespace {

constexpr int tile = 2;
/// X spends as many bytes on announcing a rectangle as on the pixels of a gap this wide.
constexpr int maxMergedGap = 4;

bool differs(const QImage &before, const QImage &after, const QRect &area)
{
    const qreal ratio = after.devicePixelRatio();
    const QRect pixels =
        QRectF(QPointF(area.topLeft()) * ratio, QSizeF(area.size()) * ratio).toAlignedRect() & after.rect();
    const qsizetype offset = qsizetype{4} * pixels.left();
    for (int y = pixels.top(); y <= pixels.bottom(); ++y) {
        if (std::memcmp(before.constScanLine(y) + offset, after.constScanLine(y) + offset,
                        size_t{4} * pixels.width()) != 0)
            return true;
    }
    return false;
}

} // namespace

QRegion differingRegion(const QImage &before, const QImage &after)
{
    const QSizeF size = after.deviceIndependentSize();
    QRegion region;
    for (int top = 0; top < size.height(); top += tile) {
        if (!differs(before, after, {0, top, qCeil(size.width()), tile}))
            continue;
        QRect run;
        for (int left = 0; left < size.width(); left += tile) {
            const QRect square(left, top, tile, tile);
            if (!differs(before, after, square))
                continue;
            if (left - run.right() - 1 > maxMergedGap)
                region += std::exchange(run, {});
            run |= square;
        }
        region += run;
    }
    return region;
}

} // namespace qmc
