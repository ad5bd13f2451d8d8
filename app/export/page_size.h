#pragma once

#include <QSizeF>
#include <QString>

#include <optional>

namespace qmc {

constexpr int pixelsPerInch = 96;
constexpr qreal millimetresPerInch = 25.4;
constexpr qreal minPageSide = 20;
constexpr qreal maxPageSide = 5000;
/// In points, on a page.
constexpr qreal minPrintedNameSize = 7;

/// The area available for the picture on a page.
struct PageSize {
    QSizeF millimetres;

    QSizeF pixels() const { return millimetres * pixelsPerInch / millimetresPerInch; }
};

/// "a4" and "letter" stand for the text on such a sheet, within its margins. Otherwise "WxH" in millimetres.
std::optional<PageSize> pageSizeNamed(const QString &name);

} // namespace qmc
