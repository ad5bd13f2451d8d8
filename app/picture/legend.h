#pragma once

#include "app/picture/picture.h"
#include "app/picture/theme.h"

#include <QRegion>

class QPainter;

namespace qmc {

/// The key to the kinds of link, in rows that wrap.
class Legend
{
public:
    using Kinds = QList<std::pair<WireFace, QString>>;

    /// Those that occur in it. The ones that come and go as a user works are last.
    static Kinds kindsIn(const Picture &picture);

    Legend(qreal width, const Kinds &kinds);

    /// An empty one has no height.
    QSizeF size() const { return m_size; }
    static qreal rowHeight();
    QRegion differenceFrom(const Legend &other) const;
    void paint(QPainter &painter, const Theme &theme) const;

private:
    struct Entry {
        WireFace sample;
        Label label;

        bool operator==(const Entry &) const = default;
    };

    QList<Entry> m_entries;
    QSizeF m_size{0, 0};
};

} // namespace qmc
