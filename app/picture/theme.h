#pragma once

#include "app/picture/role.h"

#include <QColor>

namespace qmc {

struct Theme {
    enum class Kind { Light, Dark, Greyscale };
    struct Tint {
        QColor fill;
        QColor ink;
    };

    Kind kind = Kind::Light;
    QColor background;
    QColor card;
    QColor border;
    QColor text;
    QColor muted;
    QColor accent;
    QColor idleLink;
    QColor fixedLink;
    QColor error;
    QColor warning;
    QColor streaming;
    QColor difference;

    static const Theme &of(Kind kind);
    Tint tint(Role role, bool dimmed = false) const;
    /// For the camera at this place in camerasOf(), whose number is one more. Text in `card` can be read on it.
    /// The colours repeat after eight cameras, and in greyscale the number alone tells them apart.
    QColor camera(qsizetype index) const;
};

/// `share` of the way from one colour to the other.
QColor blend(const QColor &from, const QColor &to, qreal share);

} // namespace qmc
