#include "app/cli/capture_command.h"

#include "app/cli/console.h"
#include "core/device/device.h"

namespace qmc {

int runCapture(const QStringList & /*arguments*/)
{
    return fail(cannotBeAsked());
}

} // namespace qmc
