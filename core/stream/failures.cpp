#include "core/stream/failures.h"

#include "core/graph/names.h"

#include <cerrno>

namespace qmc {
namespace {

Failure ioctlFailure(Cause cause, const QString &text, const QString &devnode, const QString &ioctl, int errorNumber)
{
    return {cause, text.arg(devnode, ioctl, errnoName(errorNumber), qt_error_string(errorNumber)), errorNumber};
}

} // namespace

Failure startFailure(const QString &devnode, const QString &ioctl, int errorNumber)
{
    const QString text = errorNumber == EBUSY ? Tr::tr("%1 is busy: %2 gave %3 (%4).")
                                              : Tr::tr("%1 refused to stream: %2 gave %3 (%4).");
    return ioctlFailure(Cause::StreamRefused, text, devnode, ioctl, errorNumber);
}

Failure streamFailure(const QString &devnode, const QString &ioctl, int errorNumber)
{
    if (errorNumber == ENODEV)
        return deviceGone(devnode, errorNumber);
    return ioctlFailure(Cause::StreamBroken, Tr::tr("The stream on %1 failed: %2 gave %3 (%4)."), devnode, ioctl,
                        errorNumber);
}

Failure hangFailure(const QString &devnode)
{
    return {
        Cause::StreamBroken,
        Tr::tr("The driver of %1 does not answer: it hangs, or it has crashed. The node may stay busy until a reboot.")
            .arg(devnode)};
}

Failure asCompanionFailure(EntityId companion, const QString &devnode, Failure failure)
{
    failure.entity = companion;
    if (!isLost(failure))
        failure.message = Tr::tr("The driver waits until %1 streams too. %2").arg(devnode, failure.message);
    return failure;
}

CaptureOutcome outcomeOf(const Failure &failure)
{
    EndReason reason = failure.cause == Cause::StreamRefused ? EndReason::Refused : EndReason::Failed;
    if (isLost(failure))
        reason = EndReason::Gone;
    else if (failure.errorNumber == EBUSY && failure.cause != Cause::StreamBroken)
        reason = EndReason::Busy;
    return {.ending = reason,
            .message = failure.message,
            .errorNumber = failure.errorNumber,
            .failedCompanion = failure.entity};
}

} // namespace qmc
