#pragma once

#include <QStringList>

namespace qmc {

int runConnect(const QStringList &arguments);

} // namespace qmc
