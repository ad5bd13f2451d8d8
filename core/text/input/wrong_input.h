#pragma once

#include "core/graph/result.h"

namespace qmc {

/// Adds what was expected, and how to get it, to a sentence that says what was found.
Failure notATopology(const QString &found);

/// Says what this text, which holds no entity, seems to be.
Failure explainWrongInput(QStringView text);

} // namespace qmc
