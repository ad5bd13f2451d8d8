#pragma once

#include "app/preview/stream_tile.h"

namespace qmc {

/// Puts tiles in rows and columns, in the order of their cameras, so that the pictures are as large as they can be.
class TileGrid : public QWidget
{
public:
    TileGrid();

    const QList<StreamTile *> &tiles() const { return m_tiles; }
    StreamTile *tileOf(EntityId node) const;
    void add(StreamTile *tile);
    /// Deletes it later, as this may be called from one of its buttons.
    void remove(StreamTile *tile);
    /// What it says while it has no tiles.
    void setPlaceholder(const QString &text) { m_placeholder->setText(text); }

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void arrange();

    QList<StreamTile *> m_tiles;
    QLabel *m_placeholder;
};

} // namespace qmc
