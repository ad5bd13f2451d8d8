#pragma once

#include <QStringList>

namespace qmc {

int runDiff(const QStringList &arguments);

} // namespace qmc
