#pragma once

#include "app/picture/picture.h"
#include "app/picture/theme.h"

class QPainter;

namespace qmc {

/// The key to the kinds of link, in rows that wrap.
class Legend
{
public:
    /// With a picture, only the kinds that occur in it.
    Legend(qreal width, const Picture *picture);

    QSizeF size() const { return m_size; }
    void paint(QPainter &painter, const Theme &theme) const;

private:
    struct Entry {
        WireFace sample;
        Label label;
    };

    QList<Entry> m_entries;
    QSizeF m_size{0, 0};
};

} // namespace qmc
