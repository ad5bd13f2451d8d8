#pragma once

#include <QImage>
#include <QRegion>

namespace qmc {

/// Covers the pixels in which two 32-bit images of one size differ, and is cheap to send to a forwarded display.
/// It is in device-independent pixels.
QRegion differingRegion(const QImage &before, const QImage &after);

} // namespace qmc
