#pragma once

#include "core/capture/recorder.h"
#include "core/pixels/view.h"

namespace qmc::test {

/// A started Recorder, and all that it has signalled. Each wait runs the event loop, and gives up after two minutes.
class Recording
{
public:
    Recording(Device &device, const Topology &topology, EntityId node, const CaptureOptions &options);

    bool waitUntil(const std::function<bool()> &condition) const;
    /// For a frame that had not come before this call.
    std::optional<Frame> nextFrame();
    CaptureOutcome end();
    CaptureOutcome stop();

    std::unique_ptr<Recorder> recorder;
    std::optional<FrameFormat> format;
    Statistics statistics;
    int frameSignals = 0;

private:
    std::optional<CaptureOutcome> m_outcome;
};

/// In the guest: loads vivid afresh with one multi-planar webcam, and returns its media node. It sends plain colour
/// bars, as 320×180 NM12.
QString loadVividWebcam(quint32 fps);

/// Where an image differs by more than the tolerance from eight bars, white to black, of this level. Empty if nowhere.
QString differenceFromBars(const RgbImage &image, int level, int tolerance);

} // namespace qmc::test
