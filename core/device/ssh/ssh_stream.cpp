#include "core/device/ssh/ssh_stream.h"

#include "core/device/ssh/awake_deadline.h"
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
constexpr auto probeInterval = 250ms;
constexpr auto probeAnswerLifetime = 1s;
constexpr auto creditTime = 150ms; // About how long an edit may wait behind frame data.
constexpr qint64 maxCredit = 128;
constexpr int ctrlCGraceMs = 200;

/// The client's end of the stream's script.
class StreamClient
{
public:
    StreamClient(const ssh::SideChannel &channel, const ssh::Tools &tools, const QList<StreamNode> &nodes,
                 StreamSession &session)
        : m_channel(channel), m_nodes(nodes), m_session(session), m_board(m_tag, nodes, session, tools)
    {
    }

    MaybeFailure run()
    {
        const Trace trace(sshLog());
        m_process.start(m_channel.program, m_channel.arguments);
        m_process.waitForStarted();
        m_process.write(streamScript(m_tag, m_nodes, m_session.options(),
                                     std::chrono::ceil<std::chrono::seconds>(m_channel.timeout)));
        m_silenceDeadline.restart(m_channel.timeout);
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
        if (m_interruption && !m_board.failure())
            return m_interruption;
        return m_board.failure() || (m_wasOver && m_board.hasMark("end")) ? m_board.failure() : loss();
    }

private:
    /// False if the driver neither starts nor refuses.
    bool stream()
    {
        ssh::AwakeDeadline start(m_channel.timeout + m_session.options().timeout);
        const auto isRunning = [&] {
            watchSilence();
            return m_session.isRunning(m_board.awaitsLastFrame());
        };
        while (listen() && !m_board.failure() && !m_board.hasMark("stopping") && isRunning() && !m_interruption) {
            // Until then the shell is reading its script, and would take our lines for more of it.
            if (!m_board.hasMark("ready"))
                start.restart(m_channel.timeout + m_session.options().timeout);
            else if (!m_board.hasStarted() && start.hasExpired())
                return false;
            else
                sendCredit();
        }
        m_wasOver = !isRunning();
        if (!m_wasOver && m_board.hasMark("stopping")) {
            m_interruption = {Cause::StreamBroken,
                              Tr::tr("%1 ended the stream, having heard nothing from here for %2 s: qmediactl was "
                                     "suspended, or the network stalled.")
                                  .arg(m_channel.host, timeoutText())};
        }
        return true;
    }

    /// That nothing arrives here may be the fault of the board's shell, the network or this program. So the session's
    /// timeout runs only while the board shows that v4l2-ctl sleeps in the driver.
    void watchSilence()
    {
        if (m_board.takeActivity() || !m_board.hasStarted()) {
            m_nextProbe.setRemainingTime(probeInterval);
            m_deliveryDeadline.restart(m_channel.timeout);
        }
        if (!m_board.hasStarted())
            return;
        if (m_board.takeMark("waits")) {
            m_isProbing = false;
            m_nextProbe.setRemainingTime(probeInterval);
            m_probeAnswerExpiry.setRemainingTime(probeAnswerLifetime);
        }
        if (!m_isProbing && m_nextProbe.hasExpired()) {
            m_isProbing = true;
            m_process.write("probe\n");
        }
        const auto sleep = m_board.awaitsLastFrame() ? std::nullopt : m_board.timeInDriver();
        if (!sleep || (m_probeAnswerExpiry.hasExpired() && *sleep < m_session.options().timeout))
            m_session.noteProgress();
        if (sleep || (m_session.hasAllFrames() && !m_board.awaitsLastFrame())) {
            m_deliveryDeadline.restart(m_channel.timeout);
        } else if (m_deliveryDeadline.hasExpired()) {
            m_interruption = {Cause::StreamBroken,
                              Tr::tr("The shell on %1 has passed nothing on for %2 s. v4l2-ctl is not waiting for the "
                                     "camera, so the board may be overloaded.")
                                  .arg(m_channel.host, timeoutText())};
        }
    }

    QString timeoutText() const
    {
        return QString::number(std::chrono::ceil<std::chrono::seconds>(m_channel.timeout).count());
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
            m_silenceDeadline.restart(m_channel.timeout);
        m_board.handleLines(lines);
        m_board.handleFrameData(data);
        return !exited && !m_silenceDeadline.hasExpired();
    }

    void sendCredit()
    {
        if (m_board.takeMark("carried")) {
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

    MaybeFailure loss()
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
    ssh::AwakeDeadline m_silenceDeadline{m_channel.timeout};
    ssh::AwakeDeadline m_deliveryDeadline{m_channel.timeout};
    QDeadlineTimer m_nextProbe;
    QDeadlineTimer m_probeAnswerExpiry;
    bool m_isProbing = false;
    MaybeFailure m_interruption; ///< What ended the stream, if that lies between the board and us.
    QDeadlineTimer m_heartbeat;
    qint64 m_credit = 1;
    QElapsedTimer m_creditAge; ///< Valid while the board has credit.
    bool m_wasOver = false;    ///< The session ended the stream, and not the board.
};

} // namespace

MaybeFailure streamOverSsh(const ssh::SideChannel &channel, const ssh::Tools &tools, const QList<StreamNode> &nodes,
                           StreamSession &session)
{
    return StreamClient(channel, tools, nodes, session).run();
}

} // namespace qmc
