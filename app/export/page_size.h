#pragma once

#include <QSizeF>
#include <QString>

#include <optional>

namespace qmc {

constexpr int pixelsPerInch = 96;
constexpr qreal millimetresPerInch = 25.4;
constexpr qreal shortestPageSide = 20;
constexpr qreal maxPageSide = 5000;
/// In points, on a page.
constexpr qreal smallestPrintedName = 7;

/// The room that a document has for a picture.
struct PageSize {
    QSizeF millimetres;

    QSizeF pixels() const { return millimetres * pixelsPerInch / millimetresPerInch; }
};

/// "a4" and "letter" stand for the text on such a sheet, within its margins. Otherwise "WxH" in millimetres.
std::optional<PageSize> pageSizeNamed(const QString &name);

} // namespace qmc
