#pragma once

#include "app/preview/player.h"
#include "core/pixels/measure.h"

#include <QDeadlineTimer>
#include <QImage>

namespace qmc {

/// A frame, made ready to be shown.
struct DecodedFrame {
    Frame frame;
    Result<QImage> image = QImage(); ///< It may be smaller than the frame.
    Histogram histogram;
};

Result<QImage> imageOf(const Frame &frame, const DecodeOptions &options);

/// Brings the player's frames to the screen, no faster than they can be decoded and sent there. One frame is on its
/// way at a time; those that come meanwhile are skipped, and the capture never waits.
class FrameFeed : public QObject
{
    Q_OBJECT

public:
    FrameFeed(Player &player, QObject *parent);

    const std::optional<DecodedFrame> &decoded() const { return m_decoded; }
    const DecodeOptions &options() const { return m_options; }
    void setOptions(const DecodeOptions &options);
    /// The pixels that the picture is fitted into; none to have it at its full size.
    void setTargetSize(std::optional<QSize> room);
    /// Nothing is decoded for a view that nobody sees.
    void setViewVisible(bool watched);

    /// On a forwarded display, each frame is delayed by the transfer time of the previous one.
    void setForwarded(bool forwarded) { m_forwarded = forwarded; }
    void throttleForBytes(qint64 paintedBytes);

signals:
    void decodedChanged();

private:
    void advance();
    void decodeAgain();
    void show(const Frame &frame);
    void clear();

    Player &m_player;
    std::optional<DecodedFrame> m_decoded;
    DecodeOptions m_options;
    std::optional<QSize> m_targetSize;
    bool m_viewVisible = false;
    bool m_forwarded = false;
    bool m_outdated = false; ///< The frame was made for other options, or another room.
    QDeadlineTimer m_throttleDeadline{0, Qt::PreciseTimer};
    QTimer m_pause{this};
    Worker m_decoder;
    LatestJob m_decoding;
};

} // namespace qmc
