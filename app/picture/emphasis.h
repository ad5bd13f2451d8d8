#pragma once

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

} // namespace qmc
