#pragma once

#include "app/preview/paint_budget.h"
#include "app/preview/playback.h"
#include "core/pixels/measure.h"

#include <QImage>

namespace qmc {

/// A frame, made ready to be shown.
struct DecodedFrame {
    Frame frame;
    Result<QImage> image = QImage(); ///< It may be smaller than the frame.
    Histogram histogram;
};

Result<QImage> imageOf(const Frame &frame, const DecodeOptions &options);

/// Brings one stream's frames to the screen, no faster than they can be decoded and sent there. One frame is on its
/// way at a time; those that come meanwhile are skipped, and the capture never waits.
class FrameFeed : public QObject
{
    Q_OBJECT

public:
    FrameFeed(Playback &playback, const PaintBudget &budget, QObject *parent);

    const std::optional<DecodedFrame> &decoded() const { return m_decoded; }
    const DecodeOptions &options() const { return m_options; }
    void setOptions(const DecodeOptions &options);
    /// The pixels that the picture is fitted into; none to have it at its full size.
    void setTargetSize(std::optional<QSize> room);
    /// Nothing is decoded for a view that nobody sees.
    void setViewVisible(bool watched);

signals:
    void decodedChanged();

private:
    void advance();
    void decodeAgain();
    void show(const Frame &frame);
    void clear();
    void syncWithPlayback();

    Playback &m_playback;
    const PaintBudget &m_budget;
    std::optional<DecodedFrame> m_decoded;
    DecodeOptions m_options;
    QString m_pixelFormat; ///< The one for which the options were chosen.
    std::optional<QSize> m_targetSize;
    bool m_viewVisible = false;
    bool m_outdated = false; ///< The frame was made for other options, or another room.
    Worker m_decoder;
    LatestJob m_decoding;
};

} // namespace qmc
