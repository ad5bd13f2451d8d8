#pragma once

#include "app/export/page.h"

namespace qmc {

/// With `inMillimetres`, the file states the page's printed size rather than a number of pixels.
QByteArray svgOf(const Page &page, const QString &title, bool inMillimetres);

} // namespace qmc
