#pragma once

#include "core/graph/result.h"
#include "core/stream/outcome.h"

namespace qmc {

/// For an ioctl that failed before the stream ran, or while it ran.
Failure startFailure(const QString &devnode, const QString &ioctl, int errorNumber);
Failure streamFailure(const QString &devnode, const QString &ioctl, int errorNumber);

/// For a call that never comes back.
Failure hangFailure(const QString &devnode);

/// Says of a companion's failure why that node was started at all.
Failure asCompanionFailure(EntityId companion, const QString &devnode, Failure failure);

/// An outcome with just the reason, message, errno and companion of this failure.
CaptureOutcome outcomeOf(const Failure &failure);

} // namespace qmc
