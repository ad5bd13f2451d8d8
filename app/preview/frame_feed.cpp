#include "app/preview/frame_feed.h"

#include "app/export/png.h"
#include "core/pixels/decode.h"

namespace qmc {
namespace {

DecodedFrame decodeFrame(const Frame &frame, const DecodeOptions &options, std::optional<QSize> room)
{
    const int reduction = room ? reductionFor(frame.format, {quint32(room->width()), quint32(room->height())}) : 1;
    const Result<RgbImage> image = decode(frame, options, reduction);
    return image ? DecodedFrame{frame, toQImage(*image), histogramOf(*image)} : DecodedFrame{frame, image.failure()};
}

} // namespace

Result<QImage> imageOf(const Frame &frame, const DecodeOptions &options)
{
    return decodeFrame(frame, options, std::nullopt).image;
}

FrameFeed::FrameFeed(Playback &playback, const PaintBudget &budget, QObject *parent)
    : QObject(parent), m_playback(playback), m_budget(budget)
{
    connect(&budget, &PaintBudget::renewed, this, &FrameFeed::advance);
    connect(&playback, &Playback::frameAvailable, this, &FrameFeed::advance);
    connect(&playback, &Playback::requested, this, &FrameFeed::clear);
    connect(&playback, &Playback::changed, this, &FrameFeed::syncWithPlayback);
}

void FrameFeed::syncWithPlayback()
{
    // What stays on screen is the frame that the user saw when pressing stop.
    if (m_decoded && m_decoding.isPending() && !m_playback.isWanted()) {
        m_decoding.cancel();
        m_outdated = true;
    }
    // The picture from before a change would pass for that of the stream which failed or is silent after it.
    if (m_playback.diagnosis() && m_playback.statistics().frames == 0)
        clear();
    advance();
}

void FrameFeed::setOptions(const DecodeOptions &options)
{
    if (std::exchange(m_options, options) != options)
        decodeAgain();
}

void FrameFeed::setTargetSize(std::optional<QSize> room)
{
    if (std::exchange(m_targetSize, room) != room)
        decodeAgain();
}

void FrameFeed::setViewVisible(bool watched)
{
    m_viewVisible = watched;
    advance();
}

void FrameFeed::decodeAgain()
{
    m_outdated = true;
    advance();
}

void FrameFeed::advance()
{
    if (!m_viewVisible || m_decoding.isPending())
        return;
    const bool playing = m_playback.state() == Playback::State::Playing;
    // The first frame and a response to a click are not delayed, but count towards the bandwidth limit.
    if (m_decoded && !m_outdated && playing && m_budget.isSpent())
        return;
    const std::optional<Frame> frame = playing || !m_decoded ? m_playback.takeFrame() : std::nullopt;
    if (frame)
        show(*frame);
    else if (m_decoded && m_outdated)
        show(m_decoded->frame);
}

void FrameFeed::show(const Frame &frame)
{
    m_outdated = false;
    // A correction for one format would silently falsify the next.
    if (std::exchange(m_pixelFormat, frame.format.image.pixelFormat) != frame.format.image.pixelFormat)
        m_options = {.automatic = m_options.automatic};
    const auto job = [frame, options = m_options, room = m_targetSize] { return decodeFrame(frame, options, room); };
    m_decoding.run(m_decoder, this, job, [this](const DecodedFrame &decoded) {
        m_decoded = decoded;
        emit decodedChanged();
        // Runs after this frame has been painted and counted towards the bandwidth limit.
        QTimer::singleShot(0, this, &FrameFeed::advance);
    });
}

void FrameFeed::clear()
{
    m_decoding.cancel();
    if (std::exchange(m_decoded, std::nullopt))
        emit decodedChanged();
}

} // namespace qmc
