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
    bool picked = false;               ///< It lies on the ways that are picked out.
    QList<CameraNumber> pickedCameras; ///< Whose ways those are.

    /// Another camera's stream, where it shares a link or a card with a way that is picked out.
    bool passesOver(CameraNumber camera) const { return !pickedCameras.isEmpty() && !pickedCameras.contains(camera); }

    bool operator==(const Emphasis &) const = default;
};

/// How much of its colour is left to what is faded.
constexpr qreal fadedShare = 0.5;

bool liesOn(const PickedWays &ways, const CardFace &card);
bool liesOn(const PickedWays &ways, const WireFace &wire);

/// Of the one camera whose way is picked out, or else the accent.
QColor pickedColourOf(const Emphasis &emphasis, const Theme &theme);

void paintPicture(QPainter &painter, const Picture &picture, const Theme &theme);

void paintCard(QPainter &painter, const CardFace &card, const Theme &theme, const Emphasis &emphasis = {});

/// Where a capture node's play button is, from the card's corner. It grows as the view is zoomed out.
QRectF playButtonRect(const CardFace &card, qreal zoom);

void paintWireLine(QPainter &painter, const WireFace &wire, const Theme &theme, const Emphasis &emphasis = {});
void paintWireMarker(QPainter &painter, const WireFace &wire, const Theme &theme, const Emphasis &emphasis = {});

} // namespace qmc
