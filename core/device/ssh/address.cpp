#include "core/device/ssh/address.h"

#include <QRegularExpression>

namespace qmc::ssh {

Result<Address> parseAddress(const QString &url)
{
    static const QRegularExpression form(
        uR"(\Assh://(?:(?<user>[\p{L}\d_][\p{L}\d_.@+-]*)@)?)"
        uR"((?:(?<host>[\p{L}\d_][\p{L}\d_.+-]*)|\[(?<ipv6>[0-9a-fA-F.]*:[0-9a-fA-F:.]+)(?:%(?:25)?(?<zone>[\w.-]+))?\]))"
        uR"((?::(?<port>\d{1,5}))?(?:(?<path>/dev/media\d{1,6})|/)?\z)"_s);
    const QRegularExpressionMatch match = form.match(url);
    if (!match.hasMatch()) {
        return badInput(Tr::tr("\"%1\" is not of the form ssh://[user@]host[:port][/dev/mediaN]. An IPv6 address goes "
                               "in brackets, and a password cannot be part of it.")
                            .arg(url));
    }
    Address address{match.captured(u"user"), match.captured(u"host") + match.captured(u"ipv6"),
                    match.captured(u"port").toUShort(), match.captured(u"path")};
    if (match.hasCaptured(u"port") && address.port == 0)
        return badInput(Tr::tr("%1 is not a port: those go from 1 to 65535.").arg(match.captured(u"port")));
    if (match.hasCaptured(u"zone"))
        address.host += u'%' + match.captured(u"zone");
    return address;
}

QStringList destinationOf(const Address &address)
{
    QStringList arguments;
    if (address.port != 0)
        arguments << u"-p"_s << QString::number(address.port);
    return arguments << u"--"_s << (address.user.isEmpty() ? address.host : address.user + u'@' + address.host);
}

QString loginCommand(const Address &address)
{
    QStringList words = destinationOf(address);
    words.removeOne(u"--"_s);
    return u"ssh "_s + words.join(u' ');
}

} // namespace qmc::ssh
