#pragma once

#include "core/device/ssh/address.h"

#include <QTemporaryDir>

#include <memory>

namespace qmc::ssh {

/// How further sessions get on to one login: through ssh's control socket. Where the user's configuration shares
/// connections already, that is left alone, for it may be what spares them a password.
class Sharing
{
public:
    Sharing(const QString &program, const Address &address);

    /// False if there is nowhere to put a socket.
    bool isPossible() const { return !m_socket.isEmpty(); }
    QStringList loginOptions() const;
    /// With these, ssh fails rather than log in again.
    QStringList sessionOptions() const;

private:
    std::unique_ptr<QTemporaryDir> m_folder; ///< Null where the socket is the user's own.
    QString m_socket;
};

} // namespace qmc::ssh
