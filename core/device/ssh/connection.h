#pragma once

#include "core/device/ssh/address.h"
#include "core/device/ssh/sharing.h"
#include "core/device/ssh/tool_output.h"

#include <QDeadlineTimer>
#include <QProcess>

namespace qmc {

struct SshTimes {
    std::chrono::milliseconds login{120000}; ///< Long enough to type a password.
    std::chrono::milliseconds answer{20000}; ///< For one command on the board.
    std::chrono::milliseconds retry{1000}; ///< The first wait before logging in again; it doubles up to 16 times this.
    std::chrono::milliseconds poll{1000};
};

} // namespace qmc

namespace qmc::ssh {

/// How to start one more `sh` on a board without another login. Any thread may use it.
struct SideChannel {
    QString program;
    QStringList arguments;
    QString host;
    std::chrono::milliseconds timeout{0}; ///< With no output for this long, the connection counts as lost.
};

/// One ssh process with `sh` at its far end, shared by all devices of a board. Every call blocks.
class Connection
{
public:
    enum class Initiator { User, Poll };

    Connection(Address address, const SshTimes &times);
    ~Connection();
    Q_DISABLE_COPY_MOVE(Connection)

    /// Logs in if need be. After a failure it gives that again until the next attempt is due.
    MaybeFailure open(Initiator initiator = Initiator::User);

    /// Sends shell code once, and waits for all that it prints. Call open() first.
    Reply ask(const QByteArray &code);

    /// Logs in if need be. The channel ends with this connection.
    Result<SideChannel> sideChannel();

    const Tools &tools() const { return m_tools; }
    const Address &address() const { return m_address; }
    const SshTimes &times() const { return m_times; }

private:
    MaybeFailure logIn(bool mayPrompt);
    Reply exchange(const QByteArray &request, std::chrono::milliseconds timeout);
    Failure explainExit() const;
    void noteFailure(const Failure &failure);
    void close();

    Address m_address;
    SshTimes m_times;
    std::optional<Sharing> m_sharing;
    std::unique_ptr<QProcess> m_process;
    QByteArray m_tag;
    QByteArray m_stderrTail; ///< The end of ssh's standard error.
    Tools m_tools;
    bool m_loggedIn = false;
    bool m_everLoggedIn = false;
    bool m_mayPrompt = true; ///< Once for each time that the board goes away.
    MaybeFailure m_failure;
    QDeadlineTimer m_nextAttempt;
    std::chrono::milliseconds m_backOff{0};
};

} // namespace qmc::ssh
