#include "core/device/offline/camera.h"

#include <algorithm>
#include <cmath>

namespace qmc::demo {
namespace {

using pixels::Channel;
using pixels::Packing;

constexpr qint64 maxDemoPixels = 1 << 25;

bool canStore(const Channel &channel)
{
    return channel.packing == Packing::Mipi ? channel.bits == 10
                                            : channel.packing == Packing::Words && !channel.bigEndian &&
                                                  channel.bits > (channel.wordBytes - 1) * 8 && channel.bits >= 8;
}

void store(quint8 *line, const Channel &channel, qsizetype index, float level)
{
    const auto top = static_cast<float>((1 << channel.bits) - 1);
    const auto value = static_cast<quint32>(qRound(qBound(0.0F, level, 1.0F) * top));
    if (channel.packing == Packing::Mipi) {
        quint8 *group = line + (index / 4 * 5);
        const qsizetype shift = index % 4 * 2;
        group[index % 4] = static_cast<quint8>(value >> 2);
        group[4] = static_cast<quint8>((group[4] & ~(3U << shift)) | ((value & 3) << shift));
        return;
    }
    for (int byte = 0; byte < channel.wordBytes; ++byte)
        line[channel.offset + (index * channel.step) + byte] =
            static_cast<quint8>((value << channel.shift) >> (8 * byte));
}

} // namespace

std::optional<Camera> Camera::of(const NodeFormat &format)
{
    const pixels::PixelLayout layout = pixels::layoutOf(format.pixelFormat);
    Frame frame{{format}};
    const Result<pixels::Geometry> geometry = pixels::Geometry::of(frame.format, layout);
    if (layout.family == PixelFamily::Unknown || layout.family == PixelFamily::Jpeg || !geometry ||
        !std::ranges::all_of(layout.channels, canStore) || qint64{format.width} * format.height > maxDemoPixels)
        return std::nullopt;
    const pixels::Geometry::Plane &last = geometry->planes().last();
    const auto size = static_cast<quint32>(last.offset + (last.stride * (((format.height - 1) >> last.yShift) + 1)));
    frame.format.planes = {{static_cast<quint32>(geometry->planes().first().stride), size}};
    frame.planes = {QByteArray(static_cast<qsizetype>(size), '\0')};
    return Camera(frame, layout, *geometry);
}

Camera::Camera(Frame frame, const pixels::PixelLayout &layout, pixels::Geometry geometry)
    : m_frame(std::move(frame)), m_layout(layout), m_geometry(std::move(geometry)),
      m_encoding(pixels::encodingOf(m_frame.format.image.colorimetry)),
      m_scene({m_frame.format.image.width, m_frame.format.image.height})
{
}

const Frame &Camera::render(const SensorSettings &settings, double seconds)
{
    m_settings = settings;
    m_scene.setTime(seconds);
    if (std::exchange(m_drawn, settings) != settings)
        draw({0, 0, m_frame.format.image.width, m_frame.format.image.height});
    else if (settings.testPattern == 0)
        draw(m_scene.movingPart());
    return m_frame;
}

/// For a place in the scene, the level of each channel. For Bayer, of each filter.
std::array<float, 3> Camera::samplesOf(int x, int y) const
{
    const NodeFormat &image = m_frame.format.image;
    Colour colour = m_settings.testPattern == 0 ? m_scene.at(x, y)
                                                : testPatternAt(m_settings.testPattern, x, {image.width, image.height});
    if (m_settings.testPattern == 0 && m_layout.order) {
        // A sensor is linear in light, and sees green best.
        const float gain = m_settings.brightness;
        return {colour.red * colour.red * 0.7F * gain, colour.green * colour.green * gain,
                colour.blue * colour.blue * 0.8F * gain};
    }
    if (m_settings.testPattern == 0 && m_settings.brightness != 1) {
        const auto exposed = [gain = std::sqrt(m_settings.brightness)](float level) {
            return std::min(level * gain, 1.0F);
        };
        colour = {exposed(colour.red), exposed(colour.green), exposed(colour.blue)};
    }
    if (m_layout.order || m_layout.family == PixelFamily::Rgb)
        return {colour.red, colour.green, colour.blue};
    const auto red = static_cast<float>(m_encoding.redWeight);
    const auto blue = static_cast<float>(m_encoding.blueWeight);
    const float luma = (red * colour.red) + ((1 - red - blue) * colour.green) + (blue * colour.blue);
    const bool isFull = m_encoding.fullRange || m_layout.family == PixelFamily::Grey;
    const float chroma = isFull ? 0.5F : 112.0F / 255;
    return {isFull ? luma : (16 + (219 * luma)) / 255, (128.0F / 255) + (chroma * (colour.blue - luma) / (1 - blue)),
            (128.0F / 255) + (chroma * (colour.red - luma) / (1 - red))};
}

void Camera::draw(const Rect &part)
{
    const int width = m_geometry.width();
    const int height = m_geometry.height();
    auto *memory = reinterpret_cast<quint8 *>(m_frame.planes.first().data());
    const Channel *channels = m_layout.channels.data();
    const int channelCount = m_layout.channelCount();
    const int right = std::min(part.left + static_cast<int>(part.width), width);
    for (int sceneY = std::max(part.top, 0); sceneY < std::min(part.top + static_cast<int>(part.height), height);
         ++sceneY) {
        const int y = m_settings.upsideDown ? height - 1 - sceneY : sceneY;
        quint8 *lines[3] = {};
        for (int index = 0; index < channelCount; ++index) {
            const pixels::Geometry::Plane &plane = m_geometry.planes().at(channels[index].plane);
            lines[index] = memory + plane.offset + (plane.stride * (y >> plane.yShift));
        }
        for (int sceneX = std::max(part.left, 0); sceneX < right; ++sceneX) {
            const int x = m_settings.mirrored ? width - 1 - sceneX : sceneX;
            const std::array<float, 3> levels = samplesOf(sceneX, sceneY);
            for (int index = 0; index < channelCount; ++index) {
                const Channel &channel = channels[index];
                if ((x & ((1 << channel.xShift) - 1)) == 0 && (y & ((1 << channel.yShift) - 1)) == 0) {
                    store(lines[index], channel, x >> channel.xShift,
                          levels[m_layout.order ? pixels::filterAt(*m_layout.order, x, y) : index]);
                }
            }
        }
    }
}

} // namespace qmc::demo
