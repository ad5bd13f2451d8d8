#include "core/device/kernel/controls.h"

#include "core/device/device.h"

namespace qmc::kernel {

Result<QList<Control>> readControls(const Node & /*node*/)
{
    return cannotBeAsked();
}

MaybeFailure sendControl(const Node & /*node*/, const SetControl & /*change*/)
{
    return cannotBeAsked();
}

} // namespace qmc::kernel
