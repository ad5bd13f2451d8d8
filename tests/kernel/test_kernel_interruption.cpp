#include "tests/support/guest.h"
#include "tests/support/guest_sshd.h"

#include <QTemporaryFile>
#include <QTest>

#include <csignal>

#include <unistd.h>

using namespace qmc::test;

namespace {

constexpr int timeoutMs = 120000;
const QStringList connectArguments{"test pattern", "raw capture", "--size", "800x600"};

} // namespace

/// The executable on a slow driver, while the user or another program steps in.
class TestKernelInterruption : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        QVERIFY2(inGuest(), "Run this through tests/kernel/run-test.");
        if (!hasTestDriver())
            QSKIP("This kernel has no qmctest.");
        m_media = reloadDriver("qmctest");
        m_before = state();
    }

    void cleanup()
    {
        m_program.kill();
        m_program.waitForFinished();
    }

    void aSignalRollsBack_data()
    {
        QTest::addColumn<QString>("subcommand");
        QTest::addColumn<int>("number");
        QTest::addColumn<bool>("overSsh");
        QTest::newRow("connect, Ctrl+C") << "connect" << SIGINT << false;
        QTest::newRow("apply, SIGTERM") << "apply" << SIGTERM << false;
        QTest::newRow("connect over ssh, SIGTERM") << "connect" << SIGTERM << true;
        QTest::newRow("apply over ssh, Ctrl+C") << "apply" << SIGINT << true;
    }

    void aSignalRollsBack()
    {
        QFETCH(const QString, subcommand);
        QFETCH(const int, number);
        QFETCH(const bool, overSsh);
        GuestSshd sshd;
        QVERIFY(!overSsh || sshd.start());
        QTemporaryFile script;
        QVERIFY(script.open());
        script.write(R"(media-ctl -l '"sensor 4-0010":0->"isp":0[0], "test pattern":0->"isp":0[1]'
                        media-ctl -V '"test pattern":0[fmt:SRGGB8_1X8/800x600]')");
        script.close();
        QVERIFY(startAndHold(QStringList{subcommand, overSsh ? sshd.url(m_media) : m_media} +
                             (subcommand == "apply" ? QStringList{script.fileName()} : connectArguments)));
        signal(number);
        QVERIFY(awaitOutput("rolling back"));
        QVERIFY(setTestDriverParameter("delay_ms", 0) && m_program.waitForFinished(timeoutMs));
        QVERIFY2(awaitOutput("Cancelled. The earlier steps were rolled back: the device is as it was."), m_output);
        QCOMPARE(m_program.exitStatus(), QProcess::CrashExit);
        QCOMPARE(state(), m_before);
    }

    void aSecondSignalLeavesAndListsWhatIsLeft()
    {
        QVERIFY(startAndHold(QStringList{"connect", m_media} + connectArguments));
        signal(SIGINT);
        QVERIFY(awaitOutput("rolling back"));
        // One that follows the first at once is taken for its echo.
        do {
            signal(SIGINT);
        } while (!m_program.waitForFinished(100) && m_program.state() == QProcess::Running);
        QVERIFY(setTestDriverParameter("delay_ms", 0));
        QVERIFY2(awaitOutput("Still to be put back") && awaitOutput(R"(Enable "sensor 4-0010":0 → "isp":0)"), m_output);
        QVERIFY(state() != m_before);
    }

    void anotherProgramsChangeIsKept()
    {
        QVERIFY(startAndHold(QStringList{"connect", m_media} + connectArguments));
        signal(SIGSTOP);
        QVERIFY(setTestDriverParameter("delay_ms", 0));
        QVERIFY(mediaCtl(m_media, {"-V", R"("scaler":0[fmt:UYVY8_1X16/320x240])"}));
        signal(SIGCONT);
        QVERIFY(m_program.waitForFinished(timeoutMs));
        QCOMPARE(m_program.exitCode(), 0);
        QVERIFY(mediaCtl(m_media, {"--get-v4l2", R"("scaler":0)"}).output.contains("320x240"));
    }

private:
    QString state() const
    {
        return mediaCtl(m_media, {"-p"}).output + v4l2Ctl(nodeOf(m_media, "raw capture"), {"-V"}).output;
    }

    /// Returns once the first change has reached the driver, which is then too slow for the program to get far.
    bool startAndHold(const QStringList &arguments)
    {
        const qint64 changes = testDriverParameter("changes");
        m_output.clear();
        m_program.setProcessChannelMode(QProcess::MergedChannels);
        m_program.setChildProcessModifier([] {
            setpgid(0, 0);
            std::signal(SIGINT, SIG_DFL);
        });
        setTestDriverParameter("delay_ms", 20);
        m_program.start(QMC_BINARY_DIR "/qmediactl", arguments);
        return QTest::qWaitFor([&] { return testDriverParameter("changes") > changes; }, timeoutMs) &&
               setTestDriverParameter("delay_ms", 1000);
    }

    /// To the whole process group, as a terminal and timeout(1) send it.
    void signal(int number) const
    {
        if (m_program.processId() > 0)
            ::kill(-static_cast<pid_t>(m_program.processId()), number);
    }

    bool awaitOutput(const char *text)
    {
        const auto hasCome = [&] { return (m_output += m_program.readAll()).contains(text); };
        return QTest::qWaitFor([&] { return hasCome() || m_program.state() == QProcess::NotRunning; }, timeoutMs) &&
               hasCome();
    }

    QString m_media;
    QString m_before;
    QProcess m_program;
    QByteArray m_output;
};

QTEST_GUILESS_MAIN(TestKernelInterruption)
#include "test_kernel_interruption.moc"
