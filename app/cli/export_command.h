#pragma once

#include <QStringList>

namespace qmc {

int runExport(const QStringList &arguments);

} // namespace qmc
