#pragma once

#include <QList>

#include <array>

namespace qmc::pixels {

using Rgb = std::array<quint32, 3>;

/// For red, green and blue: from each value that a sample can have to what is shown.
using ToneTables = std::array<QList<quint8>, 3>;

/// Tables that make the samples grey on average, and stretch them from black to white. Samples that are linear in
/// light get sRGB's curve as well.
ToneTables automaticTones(const QList<Rgb> &samples, int bits, bool isLinear);

/// Tables that stretch 16 to 235 over the whole of a byte.
ToneTables limitedRangeTones();

/// The distance between samples, each way, that takes at most about so many from a picture.
int samplingStep(int width, int height, int samples);

} // namespace qmc::pixels
