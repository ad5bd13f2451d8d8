#include "core/device/ssh/connection.h"

#include "core/device/ssh/awake_deadline.h"
#include "core/device/ssh/reply.h"
#include "core/device/trace.h"
#include "core/text/input/input.h"

#include <QStandardPaths>
#include <QThread>
#include <QUuid>

#include <algorithm>
#include <csignal>
#include <fcntl.h>
#include <sys/prctl.h>
#include <unistd.h>

namespace qmc::ssh {
namespace {

constexpr int waitSliceMs = 50;
constexpr int exitWaitMs = 500;
constexpr qsizetype maxStderrBytes = 8192;
constexpr int maxBackOffFactor = 16;

QString wholeSeconds(std::chrono::milliseconds time)
{
    return QString::number(std::chrono::ceil<std::chrono::seconds>(time).count());
}

QStringList plainSessionOptions()
{
    return {u"-T"_s, u"-x"_s, u"-o"_s, u"RemoteCommand=none"_s, u"-o"_s, u"ClearAllForwardings=yes"_s};
}

/// Ctrl+C and timeout(1) signal the whole process group, and a rollback needs the connection after that. With a
/// terminal, ssh has to stay in the group to ask for a password. SIGHUP ends it either way.
void shieldFromGroupSignals()
{
    if (open("/dev/tty", O_RDONLY | O_CLOEXEC) < 0) {
        setpgid(0, 0);
    } else {
        std::signal(SIGINT, SIG_IGN);
        std::signal(SIGTERM, SIG_IGN);
    }
    std::signal(SIGHUP, SIG_DFL);
    prctl(PR_SET_PDEATHSIG, SIGHUP);
}

/// For the trace: the kinds of sections, with the words of a refusal.
QString summaryOf(const Reply &reply)
{
    QStringList parts;
    for (const Section &section : reply.sections) {
        const QString kind = QString::fromUtf8(section.kind);
        parts.append(kind == u"refused" || kind == u"answer" ? kind + u": "_s + lastLineOf(section.text()) : kind);
    }
    if (reply.failure)
        parts.append(reply.failure->message);
    return parts.join(u", "_s);
}

} // namespace

Connection::Connection(Address address, const SshTimes &times) : m_address(std::move(address)), m_times(times) {}

Connection::~Connection()
{
    close();
}

MaybeFailure Connection::open(Initiator initiator)
{
    // Without an event loop, this is how QProcess learns of an exit.
    if (m_process && m_process->state() == QProcess::Running && !m_process->waitForFinished(0))
        return std::nullopt;
    close();
    // Repeated failed logins can get our address banned, so only the user may retry.
    const bool wasRefused = m_failure && m_failure->cause == Cause::NoPermission;
    if (m_failure && (!m_nextAttempt.hasExpired() || (wasRefused && initiator == Initiator::Poll)))
        return m_failure;

    MaybeFailure failure = logIn(!m_everLoggedIn);
    // The board is back and wants a password.
    if (failure && failure->cause == Cause::NoPermission && m_everLoggedIn && std::exchange(m_mayPrompt, false))
        failure = logIn(true);
    if (failure) {
        noteFailure(*failure);
        return failure;
    }
    m_everLoggedIn = m_mayPrompt = true;
    m_failure.reset();
    return std::nullopt;
}

MaybeFailure Connection::logIn(bool mayPrompt)
{
    const QString program = QStandardPaths::findExecutable(u"ssh"_s);
    if (program.isEmpty())
        return Failure{Cause::Unsupported, Tr::tr("ssh is not installed on this machine (package openssh-client).")};
    if (!m_sharing)
        m_sharing.emplace(program, m_address);
    QStringList arguments = plainSessionOptions() + m_sharing->loginOptions();
    arguments << u"-o"_s << u"ConnectTimeout="_s + wholeSeconds(m_times.answer);
    m_process = std::make_unique<QProcess>();
    if (!mayPrompt) {
        arguments << u"-o"_s << u"BatchMode=yes"_s;
        // The ssh to a jump host gets the environment, but not the options.
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(u"SSH_ASKPASS"_s, u"false"_s);
        environment.insert(u"SSH_ASKPASS_REQUIRE"_s, u"force"_s);
        m_process->setProcessEnvironment(environment);
    }
    m_process->setChildProcessModifier(shieldFromGroupSignals);
    m_process->start(program, arguments << destinationOf(m_address) << u"sh"_s);
    if (!m_process->waitForStarted()) {
        const QString reason = m_process->errorString();
        close();
        return Failure{Cause::Unsupported, Tr::tr("ssh cannot be started: %1.").arg(reason)};
    }

    m_tag = QUuid::createUuid().toByteArray(QUuid::Id128).left(12);
    m_stderrTail.clear();
    const Trace trace(sshLog());
    const Reply greeting = exchange(boardScript(m_tag), mayPrompt ? m_times.login : m_times.answer * 2);
    trace.finish([&] { return u"%1 = %2"_s.arg(loginCommand(m_address), summaryOf(greeting)); });
    if (greeting.failure)
        return greeting.failure;
    m_tools = toolsIn(greeting);
    if (!m_tools.mediaCtl) {
        close();
        return Failure{Cause::Unsupported, Tr::tr("%1 has no media-ctl. Install v4l-utils there.").arg(m_address.host)};
    }
    m_loggedIn = true;
    return std::nullopt;
}

Result<SideChannel> Connection::sideChannel()
{
    if (const MaybeFailure failure = open())
        return *failure;
    if (!m_sharing || !m_sharing->isPossible()) {
        return Failure{Cause::Unsupported,
                       Tr::tr("A stream over ssh needs a temporary folder on this machine, and none can be made.")};
    }
    return SideChannel{m_process->program(),
                       plainSessionOptions() + m_sharing->sessionOptions() + destinationOf(m_address) << u"sh"_s,
                       m_address.host, m_times.answer};
}

Reply Connection::ask(const QByteArray &code)
{
    if (!m_process)
        return {.failure = m_failure};
    const Trace trace(sshLog());
    Reply reply = exchange("begin\n" + code, m_times.answer);
    trace.finish([&] {
        return u"%1 $ %2 = %3"_s.arg(m_address.host, QString::fromUtf8(code).trimmed().replace(u'\n', u"; "_s),
                                     summaryOf(reply));
    });
    if (reply.failure)
        noteFailure(*reply.failure);
    else
        m_backOff = {};
    return reply;
}

Reply Connection::exchange(const QByteArray &request, std::chrono::milliseconds timeout)
{
    // The shell reads up to the closing brace before it runs anything, so a request that is cut short does nothing.
    m_process->write("{\n" + request + "\nfinish\n} </dev/null 2>&1\n");
    const QByteArray ending = '\n' + m_tag + " end\n";
    AwakeDeadline deadline(timeout);
    QByteArray output;
    MaybeFailure failure;
    while (!failure) {
        m_process->waitForReadyRead(waitSliceMs);
        const bool exited = m_process->state() == QProcess::NotRunning;
        const QByteArray more = m_process->readAllStandardOutput();
        m_stderrTail = (m_stderrTail + m_process->readAllStandardError()).right(maxStderrBytes);
        output += more;
        if (output.indexOf(ending, std::max<qsizetype>(0, output.size() - more.size() - ending.size())) >= 0)
            break;
        // Only a new section shows progress: a job that an rc file has started may print output for ever.
        if (more.contains(m_tag))
            deadline.restart(timeout);
        if (exited) {
            failure = explainExit();
        } else if (QThread::currentThread()->isInterruptionRequested()) {
            failure = {Cause::DeviceGone, Tr::tr("Waiting for %1 was cancelled.").arg(m_address.host)};
        } else if (output.size() > maxInputBytes) {
            failure = {Cause::DeviceGone, Tr::tr("The reply from %1 is too large.").arg(m_address.host)};
        } else if (deadline.hasExpired()) {
            const QString message = m_loggedIn
                                        ? Tr::tr("%1 has not answered for %2 s: it hangs, or the network is down.")
                                        : Tr::tr("The login to %1 did not finish within %2 s.");
            failure = {Cause::DeviceGone, message.arg(m_address.host, wholeSeconds(timeout))};
        }
    }
    if (failure)
        close();
    return {splitSections(output, m_tag), failure};
}

Failure Connection::explainExit() const
{
    const QString complaints = QString::fromUtf8(m_stderrTail);
    const QString last = lastLineOf(complaints);
    const auto with = [&](Cause cause, const QString &message) {
        return Failure{cause, last.isEmpty() ? message : Tr::tr("%1 ssh said: %2").arg(message, last)};
    };
    const QString &host = m_address.host;
    if (m_loggedIn)
        return with(Cause::DeviceGone, Tr::tr("The connection to %1 was lost; it may be rebooting.").arg(host));
    // ssh exits with 255 for its own failures, and else with the status of the remote command.
    if (m_process->exitStatus() == QProcess::NormalExit && m_process->exitCode() != 255)
        return with(Cause::DeviceGone, Tr::tr("%1 did not start a shell.").arg(host));
    if (complaints.contains(u"Host key verification failed")) {
        const QString message = complaints.contains(u"IDENTIFICATION HAS CHANGED")
                                    ? Tr::tr("The host key of %1 has changed. Run \"%2\" in a terminal to see why.")
                                    : Tr::tr("The host key of %1 is not known. Run \"%2\" in a terminal to check and "
                                             "accept it.");
        return {Cause::NoPermission, message.arg(host, loginCommand(m_address))};
    }
    if (complaints.contains(u"Permission denied (") || complaints.contains(u"Too many authentication failures")) {
        return with(Cause::NoPermission, Tr::tr("%1 refused the login. Make \"%2\" work, then open the board again.")
                                             .arg(host, loginCommand(m_address)));
    }
    return with(Cause::DeviceGone, Tr::tr("%1 cannot be reached.").arg(host));
}

void Connection::noteFailure(const Failure &failure)
{
    m_failure = failure;
    m_backOff = std::clamp(m_backOff * 2, m_times.retry, m_times.retry * maxBackOffFactor);
    m_nextAttempt.setRemainingTime(m_backOff);
}

void Connection::close()
{
    m_loggedIn = false;
    if (m_process && m_process->processId() > 0) {
        // Asked first, so that it can restore a terminal at which it is prompting.
        ::kill(static_cast<pid_t>(m_process->processId()), SIGHUP);
        if (!m_process->waitForFinished(exitWaitMs)) {
            m_process->kill();
            m_process->waitForFinished(exitWaitMs);
        }
    }
    m_process.reset();
}

} // namespace qmc::ssh
