#include "core/device/ssh/board_stream.h"

#include "core/device/ssh/stream_output.h"
#include "core/graph/describe.h"
#include "core/stream/kernel_debug.h"

#include <algorithm>
#include <numeric>

namespace qmc {
namespace {

constexpr qsizetype maxBoardLineLength = 4096;
constexpr qint64 spareDataBytes = 1 << 20;

/// v4l2-ctl only probes with the others, such as VIDIOC_CREATE_BUFS, and goes on if they fail.
bool isNeededToStream(const QString &ioctl)
{
    static const QStringList needed{u"VIDIOC_REQBUFS"_s, u"VIDIOC_QUERYBUF"_s, u"mmap"_s,
                                    u"VIDIOC_QBUF"_s,    u"VIDIOC_STREAMON"_s, u"VIDIOC_DQBUF"_s};
    return needed.contains(ioctl);
}

} // namespace

void BoardStream::handleLines(const QByteArray &bytes)
{
    QByteArrayList lines = (m_partialLine + bytes).split('\n');
    m_partialLine = lines.takeLast().right(maxBoardLineLength);
    for (const QByteArray &line : std::as_const(lines)) {
        const qsizetype tag = line.indexOf(m_tag + ' ');
        if (tag < 0) {
            m_lastErrorLine = line.trimmed().isEmpty() ? m_lastErrorLine : ssh::lastLineOf(QString::fromUtf8(line));
            continue;
        }
        const QByteArray rest = line.mid(tag + m_tag.size() + 1, maxBoardLineLength);
        const QByteArray kind = rest.left(rest.indexOf(' ') < 0 ? rest.size() : rest.indexOf(' '));
        handleLine(kind, QString::fromUtf8(rest.mid(kind.size() + 1)));
    }
    extractFrames();
}

void BoardStream::handleLine(const QByteArray &kind, const QString &text)
{
    m_marks.insert(kind);
    QStringList &texts = m_texts[kind];
    texts.append(text);
    if (texts.size() > maxKernelLogLines)
        texts.removeFirst();

    bool isOfNode = false;
    if (const qsizetype index = kind.toInt(&isOfNode); isOfNode && index >= 0 && index < m_nodes.size()) {
        handleToolLine(index, text);
    } else if (kind == "ready") {
        handleFormat();
    } else if (kind == "waits") {
        handleProbeAnswer(text);
    } else if (kind == "exited") {
        handleExit(std::clamp<qsizetype>(text.toInt(), 0, m_nodes.size() - 1));
    } else if (kind == "gone") {
        m_failure = deviceGone(m_nodes[0].devnode, ENODEV);
    } else if (kind == "debug-missing") {
        m_session.warn(describe(DynamicDebugError::NotBuiltIn));
    } else if (kind == "debug-refused") {
        m_session.warn(describe(DynamicDebugError::NoPermission));
    } else if (kind == "debug-no-grep") {
        m_session.warn(describe(DynamicDebugError::NoGrep));
    }
}

void BoardStream::handleFormat()
{
    const QString text = m_texts.value("format").join(u'\n');
    const Result<FrameFormat> format = readFrameFormat(text, m_nodes[0].isMetadata);
    if (!format) {
        fail(0, format.failure());
        return;
    }
    m_format = *format;
    if (!m_session.options().wantsBytes)
        return;
    if (m_tools.isOutdated() && m_format.planes.size() > 1) {
        fail(0, {Cause::Unsupported, Tr::tr("The board's v4l2-ctl is older than 1.18, and cannot pass on frames that "
                                            "have several planes in memory. Choose another pixel format.")});
    }
    const std::optional<Rect> compose = ssh::readCompose(text);
    if (!compose || !m_tools.stripsFrames())
        return;
    m_stripped = StrippedFrame::of(m_format, {compose->width, compose->height});
    if (m_stripped && (compose->width < m_format.image.width || compose->height < m_format.image.height)) {
        m_session.warn(
            Tr::tr("The board's v4l2-ctl passes on only the top left %1 of each frame, the size of the compose "
                   "rectangle. Version 1.24 passes on all of it.")
                .arg(describeSize(compose->width, compose->height)));
    }
}

/// "UPTIME SLEEPS PLACE", where the place is the kernel function in which v4l2-ctl sleeps, if the board tells.
void BoardStream::handleProbeAnswer(const QString &text)
{
    const double now = text.section(u' ', 0, 0).toDouble();
    const QString count = text.section(u' ', 1, 1);
    const QString place = text.section(u' ', 2);
    if (place.contains(u"pipe") || place.contains(u"signal") || place == u"exit")
        m_sleep.reset();
    else if (m_sleep && m_sleep->count == count)
        m_sleep->lastSeen = now;
    else
        m_sleep = {count, now, now};
}

std::optional<std::chrono::duration<double>> BoardStream::timeInDriver() const
{
    if (!m_sleep || m_sleep->lastSeen == m_sleep->firstSeen)
        return std::nullopt;
    return std::chrono::duration<double>(m_sleep->lastSeen - m_sleep->firstSeen);
}

void BoardStream::noteActivity()
{
    m_wasActive = true;
    m_sleep.reset();
    m_session.noteProgress();
}

void BoardStream::handleToolLine(qsizetype index, const QString &timedLine)
{
    const std::optional<IoctlAnswer> answer = readIoctlAnswer(timedLine);
    std::optional<DequeuedBuffer> arrival = index == 0 ? readDequeuedBuffer(timedLine) : std::nullopt;
    if (answer && answer->failed && isNeededToStream(answer->ioctl)) {
        // A companion may be refused only after the first node's frames have begun.
        const bool isSetUp = answer->ioctl == u"VIDIOC_REQBUFS" || answer->ioctl == u"VIDIOC_STREAMON";
        const bool wasRunning = m_started && (index == 0 || (!isSetUp && m_session.statistics().frames > 0));
        fail(index, (wasRunning ? streamFailure : startFailure)(m_nodes.at(index).devnode, answer->ioctl,
                                                                answer->errorNumber));
        return;
    }
    if (index != 0)
        return;
    if (answer && answer->ioctl == u"VIDIOC_QUERYBUF")
        ++m_buffers;
    if ((arrival || (answer && answer->ioctl == u"VIDIOC_STREAMON")) && !std::exchange(m_started, true))
        m_session.begin(m_format, m_buffers > 0 ? m_buffers : buffersToRequest);
    if (arrival) {
        arrival->returnedAt = timedLine.section(u' ', 0, 0).toDouble();
        handleDequeuedBuffer(*arrival);
    }
}

void BoardStream::handleDequeuedBuffer(const DequeuedBuffer &arrival)
{
    m_session.count(arrival);
    noteActivity();
    const CaptureOptions &options = m_session.options();
    if (arrival.flagged || ++m_goodFrames <= unwrittenFrames(options) || !options.wantsBytes)
        return;
    if (options.frames == 0 || m_goodFrames == options.frames)
        m_written.append(arrival.sizes.value(0) == 0 ? DequeuedBuffer{arrival.sequence} : arrival);
}

void BoardStream::handleExit(qsizetype index)
{
    if (hasMark("stopping") || m_session.hasAllFrames())
        return;
    QString last;
    for (const QString &timedLine : m_texts.value(QByteArray::number(index))) {
        if (const QString line = timedLine.section(u' ', 1).trimmed(); !line.isEmpty())
            last = line;
    }
    const Result<QString> words = ssh::checkedOutput(last);
    if (!words) {
        fail(index, words.failure());
        return;
    }
    fail(index, {Cause::StreamBroken, Tr::tr("v4l2-ctl ended on the board. Its last line for %1 was: %2")
                                          .arg(m_nodes.at(index).devnode, ssh::lastLineOf(*words))});
}

void BoardStream::fail(qsizetype index, const Failure &failure)
{
    if (!m_failure)
        m_failure =
            index == 0 ? failure : asCompanionFailure(m_nodes.at(index).entity, m_nodes.at(index).devnode, failure);
}

void BoardStream::handleFrameData(const QByteArray &bytes)
{
    if (hasLastFrame())
        return;
    m_data += bytes;
    if (!m_pastStartTag) {
        // An rc file may have printed anything before.
        const qsizetype greeting = m_data.indexOf(m_tag + '\n');
        m_pastStartTag = greeting >= 0;
        m_data = m_pastStartTag ? m_data.mid(greeting + m_tag.size() + 1) : m_data.right(m_tag.size());
    }
    if (m_started && m_pastStartTag && !bytes.isEmpty() && !m_data.isEmpty())
        noteActivity();
    extractFrames();
}

qint64 BoardStream::writtenBytes(const DequeuedBuffer &arrival) const
{
    return m_stripped && !arrival.sizes.isEmpty()
               ? m_stripped->writtenBytes()
               : std::accumulate(arrival.sizes.begin(), arrival.sizes.end(), qint64{0});
}

void BoardStream::extractFrames()
{
    while (m_pastStartTag && !m_written.isEmpty() && writtenBytes(m_written.first()) <= m_data.size()) {
        const DequeuedBuffer arrival = m_written.takeFirst();
        Frame frame{m_format, {}, arrival.sequence};
        qsizetype cut = 0;
        for (const qint64 size : arrival.sizes) {
            frame.planes.append(m_stripped
                                    ? m_stripped->restore(m_data, std::min<qint64>(size, m_format.planes.first().size))
                                    : m_data.sliced(cut, static_cast<qsizetype>(size)));
            cut += static_cast<qsizetype>(size);
        }
        m_data = m_data.sliced(static_cast<qsizetype>(writtenBytes(arrival)));
        ++m_framesExtracted;
        m_session.offer(std::move(frame));
    }
}

bool BoardStream::hasRoom() const
{
    qint64 frameBytes = 0;
    for (const PlaneFormat &plane : m_format.planes)
        frameBytes += plane.size;
    return m_data.size() < (2 * frameBytes) + spareDataBytes || !m_written.isEmpty();
}

bool BoardStream::awaitsLastFrame() const
{
    return m_session.options().wantsBytes && m_session.hasAllFrames() && m_goodFrames > 0 && m_framesExtracted == 0;
}

KernelLog BoardStream::kernelLog() const
{
    if (hasMark("log-missing"))
        return {.unreadable = Tr::tr("The kernel's log cannot be read: the board has no dmesg or no tail.")};
    if (hasMark("log-refused")) {
        return {.unreadable = Tr::tr("The kernel's log cannot be read: log in as root. The board answered: %1")
                                  .arg(ssh::lastLineOf(m_texts.value("log-before").join(u'\n')))};
    }
    if (!hasMark("end"))
        return {.unreadable = Tr::tr("The connection ended before the kernel's log could be read.")};
    return {linesAdded(m_texts.value("log-before"), m_texts.value("log-after"))};
}

} // namespace qmc
