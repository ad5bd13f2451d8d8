#include "app/preview/tile_grid.h"

namespace qmc {
namespace {

constexpr int tileGap = 4;
constexpr int placeholderMargin = 24;
/// The grid does not follow the true formats, or tiles would move when their first frames come.
constexpr qreal usualAspect = 1.6;

int rowsFor(int tiles, int columns)
{
    return (tiles + columns - 1) / columns;
}

int bestColumnsFor(int tiles, QSize room, int headerHeight)
{
    const auto pictureHeight = [&](int columns) {
        return std::min(qreal(room.width()) / columns / usualAspect,
                        (qreal(room.height()) / rowsFor(tiles, columns)) - headerHeight);
    };
    int best = 1;
    for (int columns = 2; columns <= tiles; ++columns) {
        if (pictureHeight(columns) > pictureHeight(best))
            best = columns;
    }
    return best;
}

} // namespace

TileGrid::TileGrid() : m_placeholder(plainLabel({}, this))
{
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_placeholder->setAlignment(Qt::AlignCenter);
    m_placeholder->setWordWrap(true);
    m_placeholder->setContentsMargins(placeholderMargin, 0, placeholderMargin, 0);
    m_placeholder->setBackgroundRole(QPalette::Base);
    m_placeholder->setAutoFillBackground(true);
    makeMuted(*m_placeholder);
}

StreamTile *TileGrid::tileOf(EntityId node) const
{
    const auto found = std::ranges::find(m_tiles, node, [](const StreamTile *tile) { return tile->playback().node(); });
    return found == m_tiles.end() ? nullptr : *found;
}

void TileGrid::add(StreamTile *tile)
{
    tile->setParent(this);
    m_tiles.append(tile);
    std::ranges::sort(m_tiles, {}, [](const StreamTile *each) {
        return std::pair(each->cameraIndex().value_or(std::numeric_limits<qsizetype>::max()), each->playback().node());
    });
    arrange();
    tile->show();
}

void TileGrid::remove(StreamTile *tile)
{
    m_tiles.removeOne(tile);
    tile->hide();
    // Which of two deferred deletions comes first depends on the event loops, and the tile must not be the later.
    connect(&tile->playback(), &QObject::destroyed, tile, [tile] { delete tile; });
    tile->deleteLater();
    arrange();
}

void TileGrid::resizeEvent(QResizeEvent * /*event*/)
{
    m_placeholder->setGeometry(rect());
    arrange();
}

void TileGrid::arrange()
{
    m_placeholder->setVisible(m_tiles.isEmpty());
    const auto count = int(m_tiles.size());
    const int columns = bestColumnsFor(count, size(), fontMetrics().height() * 3 / 2);
    const int rows = rowsFor(count, columns);
    const auto cornerOf = [&](int column, int row) {
        return QPoint((width() + tileGap) * column / columns, (height() + tileGap) * row / rows);
    };
    for (int index = 0; index < count; ++index) {
        const int column = index % columns;
        const int row = index / columns;
        m_tiles.at(index)->setGeometry(
            QRect(cornerOf(column, row), cornerOf(column + 1, row + 1) - QPoint(tileGap + 1, tileGap + 1)));
    }
}

} // namespace qmc
