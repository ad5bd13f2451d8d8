#include "core/device/ssh/sharing.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>

namespace qmc::ssh {
namespace {

constexpr int configurationWaitMs = 5000;

bool hasLine(const QString &path, const QString &keywords)
{
    QFile file(path);
    const QRegularExpression line(u"(?im)^\\s*(%1)\\b"_s.arg(keywords));
    return file.open(QIODevice::ReadOnly) && QString::fromUtf8(file.readAll()).contains(line);
}

/// Spares most users a run of `ssh -G`, and with it a second run of their "Match exec" commands.
bool mayBeConfigured()
{
    bool found = hasLine(QDir::homePath() + u"/.ssh/config"_s, u"ControlPath|Include"_s) ||
                 hasLine(u"/etc/ssh/ssh_config"_s, u"ControlPath"_s);
    for (const QFileInfo &file : QDir(u"/etc/ssh/ssh_config.d"_s).entryInfoList(QDir::Files))
        found = found || hasLine(file.filePath(), u"ControlPath"_s);
    return found;
}

/// Empty unless the user's configuration has ssh share this connection.
QString usersOwnSocket(const QString &program, const Address &address)
{
    if (!mayBeConfigured())
        return {};
    QProcess ssh;
    ssh.start(program, QStringList{u"-G"_s} + destinationOf(address));
    ssh.closeWriteChannel();
    ssh.waitForFinished(configurationWaitMs);
    const QString settings = QString::fromUtf8(ssh.readAllStandardOutput());
    const auto valueOf = [&](const QString &key) {
        return QRegularExpression(u"(?m)^%1 (.*)$"_s.arg(key)).match(settings).captured(1);
    };
    const QString socket = valueOf(u"controlpath"_s);
    return valueOf(u"controlmaster"_s) != u"false" || QFile::exists(socket) ? socket : QString();
}

} // namespace

Sharing::Sharing(const QString &program, const Address &address) : m_socket(usersOwnSocket(program, address))
{
    if (!m_socket.isEmpty())
        return;
    // A socket's path is short, and ssh gives a meaning to spaces and percent signs in it.
    static const QRegularExpression plain(uR"(\A/[\w./-]{1,55}\z)"_s);
    for (const QString &parent : {qEnvironmentVariable("XDG_RUNTIME_DIR"), QDir::tempPath(), u"/tmp"_s}) {
        if (!parent.contains(plain))
            continue;
        m_folder = std::make_unique<QTemporaryDir>(parent + u"/qmediactl-XXXXXX"_s);
        if (m_folder->isValid()) {
            m_socket = m_folder->filePath(u"ssh"_s);
            return;
        }
    }
}

QStringList Sharing::loginOptions() const
{
    if (!m_folder || m_socket.isEmpty())
        return {};
    return {u"-o"_s, u"ControlMaster=auto"_s, u"-o"_s, u"ControlPersist=no"_s, u"-o"_s, u"ControlPath="_s + m_socket};
}

QStringList Sharing::sessionOptions() const
{
    // Without the socket ssh would connect anew, which it does through the proxy command. That option also changes
    // what %C stands for, so even the user's own socket is named.
    return {u"-o"_s, u"ControlMaster=no"_s,   u"-o"_s, u"BatchMode=yes"_s,
            u"-o"_s, u"ProxyCommand=false"_s, u"-S"_s, m_socket};
}

} // namespace qmc::ssh
