#pragma once

#include "core/device/offline/scene.h"
#include "core/pixels/colour.h"

namespace qmc::demo {

/// The effective settings of a simulated sensor, derived from its controls.
struct SensorSettings {
    qint64 testPattern = 0;
    float brightness = 1; ///< Exposure times gain, against their defaults.
    bool mirrored = false;
    bool upsideDown = false;

    bool operator==(const SensorSettings &) const = default;
};

/// Turns the scene into frames. After the first it draws only what moves.
class Camera
{
public:
    /// Empty for a format that it cannot make.
    static std::optional<Camera> of(const NodeFormat &format);

    const FrameFormat &format() const { return m_frame.format; }
    const Frame &render(const SensorSettings &settings, double seconds);

private:
    Camera(Frame frame, const pixels::PixelLayout &layout, pixels::Geometry geometry);

    void draw(const Rect &part);
    std::array<float, 3> samplesOf(int x, int y) const;

    Frame m_frame;
    pixels::PixelLayout m_layout;
    pixels::Geometry m_geometry;
    pixels::Encoding m_encoding;
    Scene m_scene;
    std::optional<SensorSettings> m_drawn;
    SensorSettings m_settings;
};

} // namespace qmc::demo
