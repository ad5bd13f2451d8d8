#pragma once

#include "core/device/kernel/node.h"
#include "core/graph/topology.h"

namespace qmc::kernel {

enum class GraphApi {
    Newest,      ///< G_TOPOLOGY where the kernel has it.
    Before4_19,  ///< G_TOPOLOGY without trusting its pad indexes, as on those kernels.
    Enumeration, ///< ENUM_ENTITIES and ENUM_LINKS: short names, coarse functions, no interfaces or ancillary links.
};

/// Device nodes by major and minor number, which saves a visit to sysfs for each.
using DevnodeCache = QHash<std::pair<quint32, quint32>, QString>;

Result<DeviceInfo> readDeviceInfo(const Node &media, const QString &path);

/// All that the media node itself can tell: no formats, routes or streams.
Result<Topology> readGraph(const Node &media, const DeviceInfo &info, GraphApi api, DevnodeCache &devnodes);

} // namespace qmc::kernel
