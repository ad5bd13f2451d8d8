#pragma once

#include "core/graph/format.h"

#include <array>

namespace qmc::demo {

/// Red, green and blue from 0 to 1, as a screen takes them.
struct Colour {
    float red = 0;
    float green = 0;
    float blue = 0;
};

/// What the demo's cameras look at: a balloon over a mountain lake. Only the balloon moves.
class Scene
{
public:
    explicit Scene(Size size);

    void setTime(double seconds);
    Colour at(int x, int y) const;
    /// All that can differ from the picture at another time. It may reach beyond the edges.
    Rect movingPart() const;

private:
    static constexpr size_t ridgeCount = 4;

    Colour landscapeAt(int x, float v) const;
    Colour withBalloon(Colour behind, float u, float v) const;

    // Lengths are in heights of the picture, from its top left corner.
    Size m_size;
    float m_pixel;
    float m_aspect;
    QList<std::array<float, ridgeCount>> m_crests; ///< For each column, from the farthest ridge.
    QList<float> m_ripples;                        ///< For each line.
    float m_balloonU = 0;
    float m_balloonV = 0;
};

/// The menu of the demo's test_pattern control: 1 for colour bars, 2 for a grey ramp.
Colour testPatternAt(qint64 pattern, int x, Size size);

} // namespace qmc::demo
