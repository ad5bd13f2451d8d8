#pragma once

#include <QStringList>

namespace qmc {

int runApply(const QStringList &arguments);

} // namespace qmc
