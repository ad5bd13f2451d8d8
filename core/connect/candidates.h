#pragma once

#include "core/connect/format_request.h"
#include "core/graph/format.h"
#include "core/transaction/transaction.h"

namespace qmc {

/// What enters an entity, as its output's candidates depend on it.
struct Input {
    PadId pad;
    Format format;
    Entity earlier; ///< The entity just before this format was set, which shows what the driver did by itself.
};

/// The codes and sizes to try on a source pad, the best first.
struct Candidates {
    QStringList codes;
    QList<Size> sizes;
    bool acceptsSuggestedSizes = true; ///< Sizes that are offered downstream are worth a try here.
};

/// For a data source: the pad's current format, then those that its driver enumerates.
Candidates candidatesAtOrigin(Transaction &transaction, PadId pad, const Format &shown, const FormatRequest &request);

/// For an output: the conversion and scale that the user had, then what follows from the input, then the lists.
Candidates candidatesForOutput(Transaction &transaction, PadId pad, const Format &shown, const Input &input,
                               bool keepsScale);

/// The sizes in a driver's list, the largest first. A range stands for its maximum.
QList<Size> largestFirst(const QList<SizeRange> &ranges);

/// The kernel's default rule, but an unset field is left to the driver.
bool linkAccepts(const Format &source, const Format &sink);

/// A guess if codes cannot be enumerated: an entity that turns Bayer into colour most likely needs Bayer.
bool seemsToNeedBayer(const Entity &entity, const Format &input);

/// Why a format was rejected, which decides what to vary next.
struct Mismatch {
    enum class About { Code, Size, Path };

    About about = About::Code;
    QString message;             ///< Names the pad, and what it would take.
    std::optional<Size> offered; ///< A size that it would take.
    QString offeredCode;         ///< The same data in wider words, which the entity before may be able to give.
};

using MaybeMismatch = std::optional<Mismatch>;

} // namespace qmc
