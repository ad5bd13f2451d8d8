#pragma once

#include <QProcess>
#include <QTemporaryDir>

namespace qmc::test {

/// A real sshd on the guest's loopback, with keys of its own, which makes the guest a board. While it lives, the `ssh`
/// on PATH is the real one with a configuration that knows only this server. Only for tests in the guest.
class GuestSshd
{
public:
    /// A session's PATH holds `sh`, media-ctl, perhaps v4l2-ctl, and nothing else.
    struct Board {
        bool busybox = false;
        bool v4l2Ctl = true;
    };

    GuestSshd();
    ~GuestSshd();
    Q_DISABLE_COPY_MOVE(GuestSshd)

    /// Returns once it listens; false if it does not, and log() says why.
    bool start();
    /// Ends the server and its sessions, as a reboot does. start() brings it back with the same keys.
    void stop();

    /// ssh://root@127.0.0.1:PORT, and the media node if given.
    QString url(const QString &media = {}) const;
    /// For the sessions to come.
    void setBoard(const Board &board);
    /// The next `media-ctl -l` is carried out, and the connection is cut before it is answered.
    void cutAfterNextLinkChange();
    void setHostKeyKnown(bool known);
    void setUserKeyAuthorized(bool authorized);

    /// All of a session's PATH, for a test to add programs to.
    QString boardFolder() const { return path(QStringLiteral("board")); }

    qsizetype logins() const;
    QString log() const;

private:
    QString path(const QString &name) const { return m_folder.filePath(name); }
    void write(const QString &name, const QString &text) const;
    void link(const QString &name, const QString &target) const;

    QTemporaryDir m_folder;
    QByteArray m_oldPath;
    QProcess m_server;
};

} // namespace qmc::test
