#pragma once

#include <QStringList>

namespace qmc {

// Conventions, for where a driver cannot be asked.

bool isBayerCode(const QString &code);

/// SRGGB16_1X16 for SRGGB10_1X10; empty for what is neither Bayer nor grey.
QString widenedTo16Bits(const QString &code);

/// The pixel formats that store a bus code as it comes, the usual one first. Empty where we know of none.
QStringList defaultPixelFormats(const QString &code);

/// The bus codes whose usual pixel formats include this one.
QStringList busCodesStoredAs(const QString &pixelFormat);

enum class ColourModel { Unknown, Bayer, Grey, Yuv, Rgb };

ColourModel modelOfCode(const QString &code);
ColourModel modelOfPixelFormat(const QString &pixelFormat);

/// "GRBG"; empty for what is not Bayer.
QString bayerOrderOfCode(const QString &code);
QString bayerOrderOfPixelFormat(const QString &pixelFormat);

/// Whether the pixel format stores some other bus code as it comes, and this one has its own.
bool storesAnotherCode(const QString &pixelFormat, const QString &code);

} // namespace qmc
