#pragma once

#include "core/graph/result.h"
#include "core/stream/outcome.h"

namespace qmc {

/// An error that ended a stream.
struct Fault {
    EndReason ending = EndReason::Failed;
    QString message;
    int errorNumber = 0;
};

using MaybeFault = std::optional<Fault>;

/// For an ioctl that failed before the stream ran, or while it ran.
Fault startFault(const QString &devnode, const QString &ioctl, int errorNumber);
Fault streamFault(const QString &devnode, const QString &ioctl, int errorNumber);

/// For an ioctl that never returns.
Fault hangFault(const QString &devnode);

/// For a node that cannot be opened, or a board that cannot be reached.
Fault faultOf(const Failure &failure);

/// Says of a companion's fault why that node was started at all.
Fault asCompanionFault(const QString &devnode, Fault fault);

} // namespace qmc
