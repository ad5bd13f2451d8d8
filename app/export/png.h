#pragma once

#include "core/graph/result.h"
#include "core/pixels/decode.h"

#include <QImage>

namespace qmc {

/// Shares the pixels, which live as long as the image does.
QImage toQImage(const RgbImage &image);

Result<QByteArray> pngOf(const QImage &image);

} // namespace qmc
