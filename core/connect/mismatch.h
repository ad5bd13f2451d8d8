#pragma once

#include "core/graph/format.h"

namespace qmc {

/// Why a format was rejected, which decides what to vary next.
struct Mismatch {
    enum class About { Code, Size, Path };

    About about = About::Code;
    QString message;             ///< Names the pad, and what it would take.
    std::optional<Size> offered; ///< A size that it would take.
};

using MaybeMismatch = std::optional<Mismatch>;

} // namespace qmc
