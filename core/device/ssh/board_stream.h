#pragma once

#include "core/device/device.h"
#include "core/device/ssh/stripped_frame.h"
#include "core/device/ssh/tool_output.h"
#include "core/stream/session.h"

#include <QSet>

namespace qmc {

/// Parses the output of the stream's script, and tells the session. It does no input or output of its own.
class BoardStream
{
public:
    BoardStream(QByteArray tag, QList<StreamNode> nodes, StreamSession &session, ssh::Tools tools = {})
        : m_tag(std::move(tag)), m_nodes(std::move(nodes)), m_session(session), m_tools(std::move(tools))
    {
    }

    void handleLines(const QByteArray &bytes);
    void handleFrameData(const QByteArray &bytes);

    /// Whether the script has printed this mark, such as "ready".
    bool hasMark(const char *kind) const { return m_marks.contains(kind); }
    /// Whether it has printed this mark since the last call.
    bool takeMark(const char *kind) { return m_marks.remove(kind); }
    /// Whether a buffer or its data has come since the last call.
    bool takeActivity() { return std::exchange(m_wasActive, false); }
    /// For how long the answers to "probe" have shown v4l2-ctl waiting for one buffer. Empty if it is not waiting.
    std::optional<std::chrono::duration<double>> timeInDriver() const;
    bool hasStarted() const { return m_started; }
    /// False while the lines lag far behind the data.
    bool hasRoom() const;
    /// The frame that is to be kept has yet to arrive.
    bool awaitsLastFrame() const;
    /// It has arrived, and further data is of no use.
    bool hasLastFrame() const { return m_session.options().frames > 0 && m_framesExtracted > 0; }

    const MaybeFailure &failure() const { return m_failure; }
    /// The last line that was not the script's: ssh's, or the shell's.
    const QString &complaint() const { return m_lastErrorLine; }
    KernelLog kernelLog() const;

private:
    void handleLine(const QByteArray &kind, const QString &text);
    void handleFormat();
    void handleProbeAnswer(const QString &text);
    void noteActivity();
    void handleToolLine(qsizetype index, const QString &timedLine);
    void handleDequeuedBuffer(const DequeuedBuffer &arrival);
    void handleExit(qsizetype index);
    void fail(qsizetype index, const Failure &failure);
    qint64 writtenBytes(const DequeuedBuffer &arrival) const;
    void extractFrames();

    /// One sleep of v4l2-ctl, in seconds of the board's clock.
    struct Sleep {
        QString count;
        double firstSeen = 0;
        double lastSeen = 0;
    };

    const QByteArray m_tag;
    const QList<StreamNode> m_nodes;
    StreamSession &m_session;
    const ssh::Tools m_tools;
    QByteArray m_partialLine;
    QString m_lastErrorLine;
    QSet<QByteArray> m_marks;
    QHash<QByteArray, QStringList> m_texts; ///< The last lines of each kind.
    FrameFormat m_format;
    std::optional<StrippedFrame> m_stripped;
    std::optional<Sleep> m_sleep;
    bool m_wasActive = false;
    int m_buffers = 0;
    bool m_started = false;
    MaybeFailure m_failure;
    qint64 m_goodFrames = 0;
    qint64 m_framesExtracted = 0;
    bool m_pastStartTag = false;
    QByteArray m_data;
    QList<DequeuedBuffer> m_written; ///< Those whose bytes are still to be cut from the data.
};

/// How much one unit of credit lets the board send, at most.
inline constexpr qint64 creditBytes = 65536;

/// How many of the frames that are not flagged v4l2-ctl takes before it writes one.
qint64 unwrittenFrames(const CaptureOptions &options);

/// The shell code that streams the first node on a board, with the others as its companions. It gives up when it has
/// heard nothing for `timeout`.
QByteArray streamScript(const QByteArray &tag, const QList<StreamNode> &nodes, const CaptureOptions &options,
                        std::chrono::seconds timeout);

} // namespace qmc
