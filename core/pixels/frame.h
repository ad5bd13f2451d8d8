#pragma once

#include "core/graph/format.h"
#include "core/pixels/view.h"

#include <QByteArray>

namespace qmc {

struct PlaneFormat {
    quint32 stride = 0; ///< bytesperline
    quint32 size = 0;   ///< sizeimage

    bool operator==(const PlaneFormat &) const = default;
};

/// What a node's buffers hold.
struct FrameFormat {
    NodeFormat image;
    QList<PlaneFormat> planes; ///< One for each piece of memory: NV12 has one, NM12 has two.
    bool isMetadata = false;
    std::optional<BayerOrder> padOrder; ///< Of the pad that feeds the node, for a pixel format that names no order.

    bool operator==(const FrameFormat &) const = default;
};

/// One buffer as the driver filled it, which may be shorter than its format says. Cheap to copy.
struct Frame {
    FrameFormat format;
    QList<QByteArray> planes;
    quint32 sequence = 0;

    /// The planes one after another, as `v4l2-ctl --stream-to` writes them.
    QByteArray bytes() const { return planes.join(); }
};

} // namespace qmc
