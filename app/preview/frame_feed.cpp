#include "app/preview/frame_feed.h"

#include "app/export/png.h"
#include "core/pixels/decode.h"

namespace qmc {
namespace {

/// The documented limit is 2 MB/s. The rest is left for the protocol and the other widgets.
constexpr qint64 forwardedBytesPerSecond = 1'700'000;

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

FrameFeed::FrameFeed(Player &player, QObject *parent) : QObject(parent), m_player(player)
{
    m_pause.setSingleShot(true);
    m_pause.setTimerType(Qt::PreciseTimer);
    connect(&m_pause, &QTimer::timeout, this, &FrameFeed::advance);
    connect(&player, &Player::frameAvailable, this, &FrameFeed::advance);
    connect(&player, &Player::begun, this, &FrameFeed::clear);
    connect(&player, &Player::changed, this, [this] { m_player.node() ? advance() : clear(); });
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

void FrameFeed::throttleForBytes(qint64 paintedBytes)
{
    if (m_forwarded && m_player.state() == Player::State::Playing) {
        const std::chrono::nanoseconds cost(paintedBytes * std::nano::den / forwardedBytesPerSecond);
        m_throttleDeadline.setRemainingTime(m_throttleDeadline.remainingTimeAsDuration() + cost, Qt::PreciseTimer);
    }
}

void FrameFeed::decodeAgain()
{
    m_outdated = true;
    advance();
}

void FrameFeed::advance()
{
    if (!m_viewVisible || !m_player.node() || m_decoding.isPending())
        return;
    const bool playing = m_player.state() == Player::State::Playing;
    // The first frame and a response to a click are not delayed, but count towards the bandwidth limit.
    if (m_decoded && !m_outdated && playing && !m_throttleDeadline.hasExpired()) {
        m_pause.start(int(m_throttleDeadline.remainingTime()));
        return;
    }
    const std::optional<Frame> frame = playing || !m_decoded ? m_player.takeFrame() : std::nullopt;
    if (frame)
        show(*frame);
    else if (m_decoded && m_outdated)
        show(m_decoded->frame);
}

void FrameFeed::show(const Frame &frame)
{
    m_outdated = false;
    const auto job = [frame, options = m_options, room = m_targetSize] { return decodeFrame(frame, options, room); };
    m_decoding.run(m_decoder, this, job, [this](const DecodedFrame &decoded) {
        m_decoded = decoded;
        emit decodedChanged();
        // Runs after this frame has been painted and counted towards the bandwidth limit.
        m_pause.start(0);
    });
}

void FrameFeed::clear()
{
    m_decoding.cancel();
    if (std::exchange(m_decoded, std::nullopt))
        emit decodedChanged();
}

} // namespace qmc
