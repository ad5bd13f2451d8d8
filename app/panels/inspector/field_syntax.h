#pragma once

#include "core/graph/format.h"
#include "core/graph/result.h"

namespace qmc {

// What the user types in the inspector. Each reads what describe() writes, and "x" for "×".

/// The size is in the rectangle's width and height.
Result<Rect> parseSizeField(const QString &text);
/// Also takes "10,10,200,100", and a size alone for the top left corner.
Result<Rect> parseRectField(const QString &text);
/// Also takes a rate: "15", "29.97 fps".
Result<Fraction> parseIntervalField(const QString &text);
Result<double> parseRateField(const QString &text);

/// The sizes to offer: each discrete one, and for a range its ends and the common sizes within it.
QStringList sizeChoices(const QList<SizeRange> &ranges);

} // namespace qmc
