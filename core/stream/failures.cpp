#include "core/stream/failures.h"

#include "core/device/kernel/node.h"
#include "core/graph/names.h"
#include "core/graph/tr.h"

namespace qmc {
namespace {

Fault ioctlFault(EndReason ending, const QString &text, const QString &devnode, const QString &ioctl, int errorNumber)
{
    return {ending, text.arg(devnode, ioctl, errnoName(errorNumber), qt_error_string(errorNumber)), errorNumber};
}

} // namespace

Fault startFault(const QString &devnode, const QString &ioctl, int errorNumber)
{
    if (errorNumber == EBUSY)
        return ioctlFault(EndReason::Busy, Tr::tr("%1 is busy: %2 gave %3 (%4)."), devnode, ioctl, errorNumber);
    return ioctlFault(EndReason::Refused, Tr::tr("%1 refused to stream: %2 gave %3 (%4)."), devnode, ioctl,
                      errorNumber);
}

Fault streamFault(const QString &devnode, const QString &ioctl, int errorNumber)
{
    if (errorNumber == ENODEV)
        return faultOf(kernel::deviceGone(devnode, errorNumber));
    return ioctlFault(EndReason::Failed, Tr::tr("The stream on %1 failed: %2 gave %3 (%4)."), devnode, ioctl,
                      errorNumber);
}

Fault hangFault(const QString &devnode)
{
    return {EndReason::Failed,
            Tr::tr("The driver of %1 does not answer: it hangs, or it has crashed. The node may stay "
                   "busy until a reboot.")
                .arg(devnode)};
}

Fault faultOf(const Failure &failure)
{
    EndReason ending = EndReason::Failed;
    if (isLost(failure))
        ending = EndReason::Gone;
    else if (failure.errorNumber == EBUSY)
        ending = EndReason::Busy;
    return {ending, failure.message, failure.errorNumber};
}

Fault asCompanionFault(const QString &devnode, Fault fault)
{
    if (fault.ending != EndReason::Gone)
        fault.message = Tr::tr("The driver waits until %1 streams too. %2").arg(devnode, fault.message);
    return fault;
}

} // namespace qmc
