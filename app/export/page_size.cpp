#include "app/export/page_size.h"

#include <QStringList>

namespace qmc {

std::optional<PageSize> pageSizeNamed(const QString &name)
{
    const QString lower = name.trimmed().toLower();
    if (lower == u"a4")
        return PageSize{{160, 240}};
    if (lower == u"letter")
        return PageSize{{165, 228}};
    const QStringList sides = lower.split(u'x');
    const QSizeF size(sides.value(0).toDouble(), sides.value(1).toDouble());
    const auto isSide = [](qreal length) { return length >= minPageSide && length <= maxPageSide; };
    if (sides.size() != 2 || !isSide(size.width()) || !isSide(size.height()))
        return std::nullopt;
    return PageSize{size};
}

} // namespace qmc
