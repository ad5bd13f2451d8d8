#pragma once

#include <QStringList>

namespace qmc {

// Conventions, for where a driver cannot be asked.

bool isBayerCode(const QString &code);

/// The pixel formats that store a bus code as it comes, the usual one first. Empty where we know of none.
QStringList usualPixelFormats(const QString &code);

/// A node may convert between colour formats by itself, but hardly from or to Bayer.
bool isImplausible(const QString &code, const QString &pixelFormat);

} // namespace qmc
