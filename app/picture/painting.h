#pragma once

#include "app/picture/card_face.h"
#include "app/picture/picture.h"
#include "app/picture/shapes.h"

#include <QList>
#include <optional>

namespace qmc {

/// What the window adds to a face. An exported picture has none of it.
struct Emphasis {
    enum class Level { Normal, Faded, Selected, Hovered, Leaving };
    enum class Button { None, Play, Stop };

    Level level = Level::Normal;
    bool differs = false;
    QList<quint32> markedPads;
    std::optional<quint32> selectedMember; ///< Of a group.
    Button button = Button::None;
    bool buttonHovered = false;

    bool operator==(const Emphasis &) const = default;
};

void paintPicture(QPainter &painter, const Picture &picture, const Theme &theme);

void paintCard(QPainter &painter, const CardFace &card, const Theme &theme, const Emphasis &emphasis = {});

/// Where a capture node's play button is, from the card's corner. It grows as the view is zoomed out.
QRectF playButtonRect(const CardFace &card, qreal zoom);

void paintWireLine(QPainter &painter, const WireFace &wire, const Theme &theme, const Emphasis &emphasis = {});
void paintWireMarker(QPainter &painter, const WireFace &wire, const Theme &theme, const Emphasis &emphasis = {});

} // namespace qmc
