#pragma once

#include <QStringList>

namespace qmc {

int runControls(const QStringList &arguments);

} // namespace qmc
