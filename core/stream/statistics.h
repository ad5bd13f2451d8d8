#pragma once

#include <QStringList>

#include <optional>

namespace qmc {

/// What a stream has delivered so far.
struct Statistics {
    qint64 frames = 0;         ///< Every buffer that came, the flagged and the short ones too.
    std::optional<double> fps; ///< From the driver's timestamps. It takes two frames.
    qint64 dropped = 0;        ///< Gaps in the sequence numbers while the driver had buffers to fill.
    /// Gaps while it had none, because the ssh link or this machine was too slow. No fault of the camera's.
    qint64 skipped = 0;
    qint64 flagged = 0;     ///< With V4L2_BUF_FLAG_ERROR.
    qint64 shortFrames = 0; ///< Not flagged, but with fewer bytes than the format needs.

    qint64 errors() const { return flagged + shortFrames; }
    bool operator==(const Statistics &) const = default;
};

/// "30 frames", "29.97 fps", "0 dropped", then those of the others that are not zero.
QStringList describe(const Statistics &statistics);

} // namespace qmc
