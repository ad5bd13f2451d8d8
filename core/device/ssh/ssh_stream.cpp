#include "core/device/ssh/ssh_stream.h"

#include "core/device/ssh/board_stream.h"
#include "core/device/trace.h"

#include <QElapsedTimer>
#include <QThread>
#include <QUuid>

#include <algorithm>

namespace qmc {
namespace {

using namespace std::chrono_literals;

constexpr int listenSliceMs = 10;
constexpr auto heartbeat = 1s;
constexpr auto creditTime = 150ms; // About how long an edit may wait behind frame data.
constexpr qint64 maxCredit = 128;
constexpr int ctrlCGraceMs = 200;

/// The client's end of the stream's script.
class StreamClient
{
public:
    StreamClient(const ssh::SideChannel &channel, const QList<StreamNode> &nodes, StreamSession &session)
        : m_channel(channel), m_nodes(nodes), m_session(session), m_board(m_tag, nodes, session)
    {
    }

    MaybeFailure run()
    {
        const Trace trace(sshLog());
        m_process.start(m_channel.program, m_channel.arguments);
        m_process.waitForStarted();
        m_process.write(streamScript(m_tag, m_nodes, m_session.options(),
                                     std::chrono::ceil<std::chrono::seconds>(m_channel.timeout)));
        m_silenceDeadline.setRemainingTime(m_channel.timeout);
        const bool hangs = !stream();
        m_process.closeWriteChannel();
        while (!hangs && !m_board.hasMark("end") && listen()) {
        }
        m_process.kill();
        m_process.waitForFinished();
        m_session.setKernelLog(m_board.kernelLog());
        trace.finish([&] { return u"%1 $ v4l2-ctl stream %2"_s.arg(m_channel.host, m_nodes.first().devnode); });
        if (hangs)
            return hangFailure(m_nodes.first().devnode);
        return m_board.failure() || (m_wasOver && m_board.hasMark("end")) ? m_board.failure() : loss();
    }

private:
    /// False if the driver neither starts nor refuses.
    bool stream()
    {
        QDeadlineTimer start(QDeadlineTimer::Forever);
        const auto isRunning = [&] { return m_session.isRunning(m_board.awaitsLastFrame()); };
        while (listen() && !m_board.failure() && !m_board.hasMark("stopping") && isRunning()) {
            // Until then the shell is reading its script, and would take our lines for more of it.
            if (!m_board.hasMark("ready"))
                continue;
            if (start.isForever())
                start.setRemainingTime(m_channel.timeout + m_session.options().timeout);
            if (!m_board.hasStarted() && start.hasExpired())
                return false;
            sendCredit();
        }
        m_wasOver = !isRunning();
        return true;
    }

    /// Returns false once the board stops responding.
    bool listen()
    {
        // QProcess wakes for one channel only.
        m_process.setReadChannel(QProcess::StandardError);
        m_process.waitForReadyRead(listenSliceMs);
        const bool exited = m_process.state() == QProcess::NotRunning;
        const QByteArray lines = m_process.readAllStandardError();
        const QByteArray data = m_process.readAllStandardOutput();
        if (!lines.isEmpty() || !data.isEmpty())
            m_silenceDeadline.setRemainingTime(m_channel.timeout);
        m_board.handleLines(lines);
        m_board.handleFrameData(data);
        return !exited && !m_silenceDeadline.hasExpired();
    }

    void sendCredit()
    {
        if (m_board.takeCarried()) {
            const bool wasQuick = std::chrono::milliseconds(m_creditAge.elapsed()) < creditTime;
            m_credit = std::clamp<qint64>(wasQuick ? m_credit + 1 + (m_credit / 4) : m_credit * 3 / 4, 1, maxCredit);
            m_creditAge.invalidate();
        }
        const bool gives = m_board.hasMark("paced") && m_session.options().wantsBytes && !m_creditAge.isValid() &&
                           (m_board.hasRoom() || m_board.hasLastFrame());
        if (!gives && !m_heartbeat.hasExpired())
            return;
        if (gives)
            m_creditAge.start();
        m_heartbeat.setRemainingTime(heartbeat);
        if (gives && m_board.hasLastFrame()) {
            // The board never answers this with "carried", so it is sent once.
            m_process.write("discard\n");
            return;
        }
        m_process.write(QByteArray::number(gives ? m_credit : 0) + '\n');
    }

    MaybeFailure loss() const
    {
        // Ctrl+C reaches ssh as well, and ssh may be quicker.
        QThread::msleep(ctrlCGraceMs);
        if (m_session.isStopRequested() || (m_session.hasAllFrames() && !m_board.awaitsLastFrame()))
            return std::nullopt;
        const bool hasBegun = m_board.hasMark("format") || m_silenceDeadline.hasExpired();
        const QString message =
            hasBegun ? Tr::tr("The connection to %1 was lost; it may be rebooting.")
                     : Tr::tr("%1 did not open a second session on the connection. Its ssh server must allow two.");
        const QString &complaint = m_board.complaint();
        return Failure{hasBegun ? Cause::DeviceGone : Cause::StreamBroken,
                       complaint.isEmpty() ? message.arg(m_channel.host)
                                           : Tr::tr("%1 ssh said: %2").arg(message.arg(m_channel.host), complaint)};
    }

    const ssh::SideChannel &m_channel;
    const QList<StreamNode> &m_nodes;
    StreamSession &m_session;
    const QByteArray m_tag = QUuid::createUuid().toByteArray(QUuid::Id128).left(12);
    BoardStream m_board;
    QProcess m_process;
    QDeadlineTimer m_silenceDeadline;
    QDeadlineTimer m_heartbeat;
    qint64 m_credit = 1;
    QElapsedTimer m_creditAge; ///< Valid while the board has credit.
    bool m_wasOver = false;    ///< The session ended the stream, and not the board.
};

} // namespace

MaybeFailure streamOverSsh(const ssh::SideChannel &channel, const QList<StreamNode> &nodes, StreamSession &session)
{
    return StreamClient(channel, nodes, session).run();
}

} // namespace qmc
