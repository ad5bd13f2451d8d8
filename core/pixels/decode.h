#pragma once

#include "core/graph/result.h"
#include "core/pixels/frame.h"
#include "core/pixels/view.h"

namespace qmc {

// All of these may be called from any thread.

/// Which "view as" options have an effect on a format.
struct ViewChoices {
    PixelFamily family = PixelFamily::Unknown; ///< Unknown: there is no picture, only statistics and bytes.
    std::optional<BayerOrder> ownOrder;
    bool bayerOrder = false;
    bool swapRedBlue = false;
    bool swapChroma = false;
    bool swapLumaChroma = false;
};

ViewChoices viewChoices(const FrameFormat &format);

/// "RGGB"
QString bayerOrderName(BayerOrder order);
std::optional<BayerOrder> bayerOrderNamed(const QString &name);

/// The greatest reduction at which the picture, fitted into a panel of this many pixels, need not be enlarged.
int reductionFor(const FrameFormat &format, Size panel);

/// The lines that a short buffer lacks are black. Fails, in words for the user, for metadata, an unknown format, a
/// stride that cannot hold a line, and a damaged JPEG.
Result<RgbImage> decode(const Frame &frame, const DecodeOptions &options = {}, int reduction = 1);

} // namespace qmc
