#include "tests/support/guest_sshd.h"

#include "core/graph/tr.h"
#include "tests/support/guest.h"
#include "tests/support/samples.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QStandardPaths>

#include <csignal>

namespace qmc::test {
namespace {

constexpr int sshdPort = 2222;
constexpr int sshdStartMs = 60000;

QString programPath(const QString &name)
{
    return QStandardPaths::findExecutable(name, {u"/usr/bin"_s, u"/bin"_s, u"/usr/sbin"_s});
}

} // namespace

GuestSshd::GuestSshd() : m_oldPath(qgetenv("PATH"))
{
    if (!inGuest())
        qFatal("The test sshd runs only in the guest");
    for (const QString &folder : {u"/run/sshd"_s, path(u"desk"_s), path(u"board"_s)})
        QDir().mkpath(folder);
    for (const QString &key : {u"host_key"_s, u"user_key"_s})
        runTool(u"ssh-keygen"_s, {u"-q"_s, u"-t"_s, u"ed25519"_s, u"-N"_s, {}, u"-f"_s, path(key)});
    write(u"banner"_s, u"Authorised use only.\n"_s);
    write(u"sessions"_s, {});
    // The forced command notes the session's process, and is as noisy as an rc file can be.
    write(u"sshd_config"_s,
          u"ListenAddress 127.0.0.1:%2\nHostKey %1/host_key\nAuthorizedKeysFile %1/authorized_keys\n"
          "PidFile none\nStrictModes no\nAuthenticationMethods publickey\nBanner %1/banner\n"
          "PermitUserRC no\nSetEnv HOME=%1\n"
          "ForceCommand echo $PPID >>%1/sessions; printf 'Last login: never'; "
          "PATH=%1/board; exec $SSH_ORIGINAL_COMMAND\n"_s.arg(m_folder.path(), QString::number(sshdPort)));
    // The default key exchange takes seconds under emulation.
    write(u"ssh_config"_s, u"IdentityFile %1/user_key\nIdentitiesOnly yes\nIdentityAgent none\n"
                           "UserKnownHostsFile %1/known_hosts\nGlobalKnownHostsFile none\nStrictHostKeyChecking yes\n"
                           "KexAlgorithms curve25519-sha256\n"_s.arg(m_folder.path()));
    write(u"desk/ssh"_s, u"#!/bin/sh\nexec %1 -F %2 \"$@\"\n"_s.arg(programPath(u"ssh"_s), path(u"ssh_config"_s)));
    setBoard({});
    setHostKeyKnown(true);
    setUserKeyAuthorized(true);
    qputenv("PATH", QFile::encodeName(path(u"desk"_s)) + ':' + m_oldPath);
}

GuestSshd::~GuestSshd()
{
    stop();
    qputenv("PATH", m_oldPath);
}

void GuestSshd::write(const QString &name, const QString &text) const
{
    QFile::remove(path(name));
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(text.toUtf8()) < 0)
        qFatal("Cannot write %s", qPrintable(file.fileName()));
    file.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
}

void GuestSshd::link(const QString &name, const QString &target) const
{
    QFile::remove(path(name));
    if (!target.isEmpty())
        QFile::link(target, path(name));
}

bool GuestSshd::start()
{
    write(u"log"_s, {});
    m_server.start(programPath(u"sshd"_s), {u"-D"_s, u"-E"_s, path(u"log"_s), u"-f"_s, path(u"sshd_config"_s)});
    const QDeadlineTimer deadline(sshdStartMs);
    while (!log().contains(u"Server listening")) {
        if (deadline.hasExpired() || m_server.state() == QProcess::NotRunning || m_server.waitForFinished(20))
            return false;
    }
    return true;
}

void GuestSshd::stop()
{
    if (m_server.state() == QProcess::NotRunning)
        return;
    for (const QByteArray &session : contentsOf(path(u"sessions"_s)).split('\n')) {
        // Most have ended, and another process may have the id by now.
        QFile status(u"/proc/%1/stat"_s.arg(session.toInt()));
        if (status.open(QIODevice::ReadOnly) && status.readAll().contains("(sshd"))
            ::kill(session.toInt(), SIGKILL);
    }
    m_server.terminate();
    m_server.waitForFinished();
}

QString GuestSshd::url(const QString &media) const
{
    return u"ssh://root@127.0.0.1:%1%2"_s.arg(QString::number(sshdPort), media);
}

void GuestSshd::setBoard(const Board &board)
{
    link(u"board/sh"_s, programPath(board.busybox ? u"busybox"_s : u"dash"_s));
    link(u"board/media-ctl"_s, programPath(u"media-ctl"_s));
    link(u"board/v4l2-ctl"_s, board.v4l2Ctl ? programPath(u"v4l2-ctl"_s) : QString());
}

void GuestSshd::cutAfterNextLinkChange()
{
    write(u"board/media-ctl"_s, u"#!/bin/sh\nPATH=/usr/bin:/bin\n[ \"$3\" = -l ] || exec media-ctl \"$@\"\n"
                                "media-ctl \"$@\"\nln -sf %1 \"$0\"\nkill -KILL \"$(tail -n 1 %2)\"\nsleep 1\n"_s.arg(
                                    programPath(u"media-ctl"_s), path(u"sessions"_s)));
}

void GuestSshd::setHostKeyKnown(bool known)
{
    const QString key = QString::fromUtf8(contentsOf(path(u"host_key.pub"_s)));
    write(u"known_hosts"_s, known ? u"[127.0.0.1]:%1 %2"_s.arg(QString::number(sshdPort), key) : QString());
}

void GuestSshd::setUserKeyAuthorized(bool authorized)
{
    write(u"authorized_keys"_s, authorized ? QString::fromUtf8(contentsOf(path(u"user_key.pub"_s))) : QString());
}

qsizetype GuestSshd::logins() const
{
    return contentsOf(path(u"sessions"_s)).count('\n');
}

QString GuestSshd::log() const
{
    return QString::fromUtf8(contentsOf(path(u"log"_s)));
}

} // namespace qmc::test
