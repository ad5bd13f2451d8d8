#pragma once

#include <QStringList>

namespace qmc {

int runConnect(const QStringList &arguments);
int runApply(const QStringList &arguments);

} // namespace qmc
