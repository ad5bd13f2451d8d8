#pragma once

#include <QtGlobal>

#include <functional>
#include <optional>
#include <vector>

#include <linux/videodev2.h>

namespace qmc::kernel {

using ControlQuery = v4l2_query_ext_ctrl;

/// VIDIOC_QUERY_EXT_CTRL. Returns 0 or the errno.
using QueryControl = std::function<int(ControlQuery &)>;

/// The type of a control that the driver fails to describe. Its name is its id.
inline constexpr quint32 undescribedControl = 0;

/// The controls of a node by rising id, without classes and disabled ones. Empty if the device is gone.
std::optional<std::vector<ControlQuery>> listControls(const QueryControl &query);

} // namespace qmc::kernel
