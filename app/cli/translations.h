#pragma once

#include <QLocale>

namespace qmc {

/// Loads our catalogue for the locale, over the English one, which holds the plural forms.
void installTranslations(const QLocale &locale);

} // namespace qmc
