#pragma once

#include <QByteArray>

#include <optional>

namespace qmc {

/// The colours of the first two pixels of the first two lines.
enum class BayerOrder { RGGB, GRBG, GBRG, BGGR };

enum class PixelFamily { Unknown, Bayer, Grey, Yuv, Rgb, Jpeg };

/// How to look at a frame. None of it touches the device or the frame's bytes.
struct DecodeOptions {
    std::optional<BayerOrder> bayerOrder; ///< In place of the format's own. It makes a grey format a Bayer one.
    bool swapRedBlue = false;
    bool swapChroma = false;     ///< U with V.
    bool swapLumaChroma = false; ///< Reads YUYV as UYVY. For packed YUV 4:2:2 only.
    bool automatic = false;      ///< Levels and white balance, and a display gamma for Bayer.

    bool operator==(const DecodeOptions &) const = default;
};

/// Pixels as QImage::Format_RGB32 has them, 0xffRRGGBB, in lines without padding.
struct RgbImage {
    int width = 0;
    int height = 0;
    int reduction = 1; ///< One of its pixels stands for this many of the frame's, each way.
    QByteArray bytes;

    const quint32 *line(int y) const
    {
        return reinterpret_cast<const quint32 *>(bytes.constData()) + qsizetype{y} * width;
    }
    quint32 *line(int y) { return reinterpret_cast<quint32 *>(bytes.data()) + qsizetype{y} * width; }
};

} // namespace qmc
