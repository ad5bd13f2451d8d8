#pragma once

#include <QString>

namespace qmc::kernel {

/// "VIDIOC_S_FMT", or the number for a call that we do not make.
QString ioctlName(unsigned long request);

} // namespace qmc::kernel
