#pragma once

#include <QStringList>

namespace qmc {

int runCapture(const QStringList &arguments);

} // namespace qmc
