#include "core/device/ssh/controls.h"

#include "core/device/device.h"

namespace qmc::ssh {

Result<QList<Control>> askControls(const QString & /*devnode*/, const AskBoard & /*ask*/)
{
    return cannotBeAsked();
}

} // namespace qmc::ssh
