#pragma once

#include "core/graph/format.h"
#include "core/graph/result.h"

namespace qmc {

// What the user types in the inspector. Each reads what describe() writes, and "x" for "×".

/// The size is in the rectangle's width and height.
Result<Rect> parseSizeField(const QString &text);
Result<Rect> parseRectField(const QString &text);
Result<Fraction> parseIntervalField(const QString &text);

/// The sizes to offer: each discrete one, and for a range its ends and the common sizes within it.
QStringList sizeChoices(const QList<SizeRange> &ranges);

} // namespace qmc
