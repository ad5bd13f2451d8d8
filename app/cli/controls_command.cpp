#include "app/cli/controls_command.h"

#include "app/cli/console.h"
#include "core/device/device.h"

namespace qmc {

int runControls(const QStringList & /*arguments*/)
{
    return fail(cannotBeAsked());
}

} // namespace qmc
