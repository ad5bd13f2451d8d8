#pragma once

#include "core/graph/result.h"

namespace qmc {

/// What the user asks of a pipeline. What is left empty stays as it is, as far as it can.
struct FormatRequest {
    std::optional<Size> size;    ///< At the end of the path.
    std::optional<QString> code; ///< At the source; or at the end of the path, if the source does not list it.
    std::optional<QString> pixelFormat;
    std::optional<Size> sensorSize;
    std::optional<double> frameRate;
    std::optional<quint32> maxSensorWidth; ///< The planner's own, so that cameras can run together.

    bool operator==(const FormatRequest &) const = default;
};

/// From what a user typed.
Result<FormatRequest> parseFormatRequest(const std::optional<QString> &size, const std::optional<QString> &code,
                                         const std::optional<QString> &pixelFormat,
                                         const std::optional<QString> &sensorSize = {},
                                         const std::optional<QString> &frameRate = {});

} // namespace qmc
