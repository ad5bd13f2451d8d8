#pragma once

#include <QStringList>

namespace qmc {

int runList(const QStringList &arguments);

} // namespace qmc
