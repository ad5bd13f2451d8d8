#pragma once

#include "core/graph/result.h"

namespace qmc {

/// A snapshot of a real driver's graph, built into the program.
struct Example {
    QString name; ///< Of its file in resources/examples.
    QString title;
};

QList<Example> examples();
Result<QByteArray> readExample(const Example &example);

} // namespace qmc
