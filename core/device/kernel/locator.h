#pragma once

#include "core/device/device.h"
#include "core/device/kernel/node.h"

namespace qmc::kernel {

/// The paths of this machine's media nodes, by rising number.
QStringList mediaNodePaths();

struct OpenMedia {
    Node node;
    DeviceInfo info;
};

Result<OpenMedia> openMedia(const QString &path, Node::Purpose purpose);

/// The media devices of this machine, by rising number.
QList<FoundDevice> findMediaDevices();

/// Finds one device again and again, whatever number it has by then, and never another in its place.
class Locator
{
public:
    /// The device is the first one to be found at this path.
    explicit Locator(const QString &path);

    Result<OpenMedia> open(Node::Purpose purpose);
    QString path() const { return m_path; }

private:
    QString m_path;
    std::optional<DeviceInfo> m_identity;
    QString m_hardware; ///< Its parent in sysfs: some drivers give all their devices the same bus info.
};

} // namespace qmc::kernel
