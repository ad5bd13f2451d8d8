#include "core/device/offline/scene.h"

#include <algorithm>
#include <cmath>

namespace qmc::demo {
namespace {

constexpr float horizon = 0.68F;
constexpr float balloonRadius = 0.085F;
constexpr float swayAcross = 0.05F;
constexpr float swayUp = 0.015F;
constexpr float balloonHomeU = 0.29F; // Of the width.
constexpr float balloonHomeV = 0.23F;

constexpr Colour hex(quint32 rgb)
{
    return {static_cast<float>(rgb >> 16) / 255, static_cast<float>((rgb >> 8) & 0xff) / 255,
            static_cast<float>(rgb & 0xff) / 255};
}

Colour mix(Colour from, Colour to, float share)
{
    if (share <= 0 || share >= 1)
        return share <= 0 ? from : to;
    return {from.red + ((to.red - from.red) * share), from.green + ((to.green - from.green) * share),
            from.blue + ((to.blue - from.blue) * share)};
}

/// From -1 to 1, with corners at whole numbers.
float jagged(float position, quint32 seed)
{
    const auto corner = [&](float index) {
        quint32 bits = (static_cast<quint32>(index) + (seed * 7919)) * 2654435761U;
        bits = (bits ^ (bits >> 15)) * 2246822519U;
        return (static_cast<float>(bits >> 16) / 32768) - 1;
    };
    const float index = std::floor(position);
    return std::lerp(corner(index), corner(index + 1), position - index);
}

float crestOf(size_t ridge, float u, float valley)
{
    constexpr std::array heights{0.25F, 0.19F, 0.13F, 0.07F};
    float roughness = 0;
    float frequency = 3.1F + static_cast<float>(ridge);
    float weight = 1;
    for (quint32 octave = 0; octave < 6; ++octave, frequency *= 2.1F, weight *= 0.48F)
        roughness += weight * jagged(u * frequency, (static_cast<quint32>(ridge) * 8) + octave + 3);
    const float flank = std::min(std::abs(u - valley) * 1.5F, 1.0F);
    const float inValley = 0.62F - (0.24F * static_cast<float>(ridge));
    return horizon - (heights.at(ridge) * (inValley + ((1.1F - inValley) * flank)) * (1 + (0.3F * roughness)));
}

} // namespace

Scene::Scene(Size size)
    : m_size(size), m_pixel(1 / static_cast<float>(size.height)), m_aspect(static_cast<float>(size.width) * m_pixel)
{
    for (quint32 x = 0; x < size.width; ++x) {
        std::array<float, ridgeCount> &crests = m_crests.emplace_back();
        for (size_t ridge = 0; ridge < ridgeCount; ++ridge)
            crests.at(ridge) = crestOf(ridge, static_cast<float>(x) * m_pixel, m_aspect * 0.64F);
    }
    for (quint32 y = 0; y < size.height; ++y) {
        const float depth = std::max((static_cast<float>(y) * m_pixel) - horizon, 0.0F);
        m_ripples.append(jagged(std::sqrt(depth) * 150, 1) * (0.002F + (depth * 0.07F)));
    }
    setTime(0);
}

void Scene::setTime(double seconds)
{
    m_balloonU = (m_aspect * balloonHomeU) + (swayAcross * static_cast<float>(std::sin(seconds * 0.35)));
    m_balloonV = balloonHomeV + (swayUp * static_cast<float>(std::sin(seconds * 0.9)));
}

Rect Scene::movingPart() const
{
    const auto pixels = [&](float length) { return qRound(length / m_pixel); };
    const float halfWidth = (balloonRadius * 1.05F) + swayAcross;
    return {pixels((m_aspect * balloonHomeU) - halfWidth), pixels(balloonHomeV - (balloonRadius * 1.05F) - swayUp),
            static_cast<quint32>(pixels(2 * halfWidth)),
            static_cast<quint32>(pixels((balloonRadius * 3) + (2 * swayUp)))};
}

Colour Scene::landscapeAt(int x, float v) const
{
    constexpr std::array ridgeColours{hex(0x8f86b8), hex(0x5f6ba3), hex(0x384c7c), hex(0x16304a)};
    const float across = (static_cast<float>(x) * m_pixel) - (m_aspect * 0.64F);
    const float fromSun = std::sqrt((across * across) + ((v - 0.44F) * (v - 0.44F)));
    const float glow = 1 / (1 + (fromSun * fromSun * 22));
    Colour colour =
        v < 0.3F ? mix(hex(0x2a5aa6), hex(0x86aede), v / 0.3F) : mix(hex(0x86aede), hex(0xffc296), (v - 0.3F) / 0.22F);
    colour = mix(mix(colour, hex(0xffe2a8), glow * 0.9F), hex(0xfffcf0), (0.046F - fromSun) / 0.006F);
    const float *crests = m_crests.at(x).data();
    for (size_t ridge = 0; ridge < ridgeCount; ++ridge) {
        const float below = v - crests[ridge];
        if (below <= 0)
            continue;
        const float haze = (glow * 0.45F) + (below * 1.6F);
        colour =
            mix(colour, mix(ridgeColours.at(ridge), hex(0xf0bfa8), haze * (1 - (0.27F * static_cast<float>(ridge)))),
                below / (1.5F * m_pixel));
    }
    return colour;
}

Colour Scene::withBalloon(Colour behind, float u, float v) const
{
    constexpr std::array stripes{hex(0xe23b3b), hex(0xffc93c), hex(0x2fa866), hex(0xfff6e6)};
    const float across = (u - m_balloonU) / balloonRadius;
    const float down = (v - m_balloonV) / balloonRadius;
    if (std::abs(across) > 1 || down < -1 || down > 1.85F)
        return behind;
    const float sharpness = balloonRadius / (1.5F * m_pixel);
    if (down > 1.62F)
        return mix(behind, hex(0x4a2f22), (0.15F - std::abs(across)) * sharpness);
    if (down > 1.38F)
        return mix(behind, hex(0x33303a),
                   (0.018F - std::abs(std::abs(across) - 0.2F + ((down - 1.38F) * 0.3F))) * sharpness);
    const float halfWidth = down < 0.55F ? std::sqrt(1 - (down * down)) : 0.835F - ((down - 0.55F) * 0.74F);
    if (std::abs(across) >= halfWidth)
        return behind;
    const float around = across / halfWidth;
    const float stripe = (std::asin(around) * 2.9F) + 8.5F;
    const auto index = static_cast<size_t>(stripe);
    const Colour cloth = mix(stripes.at((index + 3) % 4), stripes.at(index % 4),
                             (stripe - static_cast<float>(index)) * halfWidth * sharpness / 2.9F);
    const float inside = down < 0.55F ? 1 - std::sqrt((across * across) + (down * down)) : halfWidth - std::abs(across);
    return mix(behind, mix(cloth, hex(0x2b2a55), (0.35F - around) * 0.36F), inside * sharpness);
}

Colour Scene::at(int x, int y) const
{
    const float v = static_cast<float>(y) * m_pixel;
    if (v < horizon)
        return withBalloon(landscapeAt(x, v), static_cast<float>(x) * m_pixel, v);
    const float depth = v - horizon;
    const int column = std::clamp(x + qRound(m_ripples.at(y) / m_pixel), 0, static_cast<int>(m_size.width) - 1);
    return mix(landscapeAt(column, horizon - (depth * 1.15F)), hex(0x123a5c),
               0.18F + (depth * 1.3F) + (m_ripples.at(y) * 2));
}

Colour testPatternAt(qint64 pattern, int x, Size size)
{
    constexpr std::array bars{0xffffffU, 0xffff00U, 0x00ffffU, 0x00ff00U, 0xff00ffU, 0xff0000U, 0x0000ffU, 0U};
    const float along = static_cast<float>(x) / static_cast<float>(size.width);
    return pattern == 1 ? hex(bars.at(bars.size() * x / size.width)) : Colour{along, along, along};
}

} // namespace qmc::demo
