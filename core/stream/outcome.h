#pragma once

#include "core/graph/result.h"
#include "core/pixels/frame.h"
#include "core/stream/statistics.h"

#include <chrono>

namespace qmc {

struct CaptureOptions {
    qint64 frames = 0;                       ///< Stop after so many; 0 goes on until stopped.
    std::chrono::milliseconds timeout{5000}; ///< For the first frame, and for each one after it.
    bool kernelDebug = false;                ///< The media core's dynamic debug, for this try only.
    bool wantsBytes = true;                  ///< Off: statistics only. With a number of frames, only the last is kept.
    /// After its frames or its timeout the stream goes on, uncounted, because other streams may depend on it.
    bool streamsUntilStopped = false;
    /// The timeout is only reported, and frames that come later count: the user may be probing the lanes.
    bool outlastsTimeout = false;
};

enum class EndReason {
    Frames,    ///< Frames arrived until the requested count was reached or the stream was stopped.
    Cancelled, ///< Stopped before the first frame.
    Refused,   ///< The driver would not start.
    Busy,      ///< Another program has the node.
    NoFrames,  ///< It started, and nothing came within the timeout.
    Stalled,   ///< Frames came, and then no more.
    Damaged,   ///< The driver flagged every buffer.
    Gone,      ///< Unplugged, or the connection was lost.
    Failed,    ///< Anything else, such as an error in mid-stream or a missing permission.
};

struct KernelLog {
    QStringList lines;                 ///< Those written during the try, as dmesg prints them.
    std::optional<QString> unreadable; ///< Why the kernel log cannot be read, as a message for the user.
};

/// How a stream ended. By then its buffers and nodes are released.
struct CaptureOutcome {
    EndReason ending = EndReason::Cancelled;
    QString message; ///< Translated, whole sentences, plain text.
    int errorNumber = 0;
    std::optional<FrameFormat> format;
    Statistics statistics;
    KernelLog kernelLog;
    QStringList warnings;                    ///< Such as why the kernel's debug messages could not be turned on.
    QList<double> timestamps;                ///< The driver's, of the last buffers, counted or not. In seconds.
    std::optional<EntityId> failedCompanion; ///< A node that the driver waits for, and that did not stream.

    bool isFailure() const { return ending != EndReason::Frames && ending != EndReason::Cancelled; }
};

} // namespace qmc
