#pragma once

#include "core/graph/result.h"

#include <QStringList>

namespace qmc::ssh {

/// ssh://[user@]host[:port][/dev/mediaN]
struct Address {
    QString user;
    QString host; ///< An IPv6 address has no brackets.
    quint16 port = 0;
    QString mediaPath;

    bool operator==(const Address &) const = default;
};

/// Takes only names that can be neither an option nor shell code, as ssh hands them on to a ProxyCommand.
Result<Address> parseAddress(const QString &url);

/// The arguments that tell ssh where to go. They end its options.
QStringList destinationOf(const Address &address);

/// The same as one would type it: "ssh -p 2222 root@board".
QString loginCommand(const Address &address);

} // namespace qmc::ssh
