#include "app/cli/arguments.h"
#include "app/cli/cli.h"
#include "app/cli/console.h"
#include "app/cli/interruption.h"
#include "app/widgets/appearance.h"
#include "app/window/display.h"
#include "app/window/main_window.h"
#include "core/threads/disposal.h"

#include <QApplication>
#include <QLoggingCategory>

#include <csignal>

using namespace qmc;

namespace {

/// Qt warns about an environment that is usual on a board's console or in a docs build, and that it copes with: no
/// XDG_RUNTIME_DIR while it looks for a Flatpak sandbox, and (since 6.5) a locale without UTF-8.
bool isHarmlessEnvironmentWarning(const QString &warning)
{
    return warning.startsWith(u"QStandardPaths: ") || (warning.startsWith(u"Detected ") && warning.contains(u"UTF-8"));
}

/// Qt gets a command line of its own: it would take some of our arguments, such as an entity named "-style", for its.
template <typename Application>
std::unique_ptr<QCoreApplication> startQt(char *program, const QString &platforms = {})
{
    static QByteArray option = "-platform";
    static QByteArray value = platforms.toLocal8Bit();
    static char *arguments[] = {program, option.data(), value.data(), nullptr};
    static int count = platforms.isEmpty() ? 1 : 3;
    QCoreApplication::setApplicationName(u"qmediactl"_s);
    QCoreApplication::setApplicationVersion(QStringLiteral(QMC_VERSION));
    static const QtMessageHandler print =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext &context, const QString &text) {
            if (!isHarmlessEnvironmentWarning(text))
                print(type, context, text);
        });

    auto application = std::make_unique<Application>(count, arguments);
    installTranslations(QLocale());
    exitWhenMemoryRunsOut();
    return application;
}

/// A status that tells of a signal or of bad usage stays.
int withOutputChecked(int status)
{
    const MaybeFailure failure = outputFailure();
    return failure && status <= Refused ? fail(*failure) : status;
}

int runSubcommand(char *program, const Subcommand &subcommand, const QStringList &arguments)
{
    // The desktop's plugins may need a display, and its scaling must not reach a picture.
    for (const char *variable : {"QT_QPA_PLATFORMTHEME", "QT_SCALE_FACTOR", "QT_FONT_DPI", "QT_IM_MODULE"})
        qunsetenv(variable);
    const auto application =
        subcommand.paints ? startQt<QGuiApplication>(program, u"offscreen"_s) : startQt<QCoreApplication>(program);
    return exitIfThreadsAbandoned(withOutputChecked(subcommand.run(arguments)));
}

int showWindow(const Arguments &parser)
{
    Workspace workspace(Settings::defaultPath(), parser.readOnly());
    workspace.document.open(parser.positional(0), parser.deviceIndex().value_or(0));
    QApplication::setStyle(createFlatStyle());
    // Looking for a global menu bar is a trip over D-Bus, and such a bar cannot be forwarded.
    QApplication::setAttribute(Qt::AA_DontUseNativeMenuBar);
    QApplication::setDesktopFileName(u"qmediactl"_s);

    MainWindow window(workspace);
    window.showWithGraph();
    // Leaving by the destructors releases a stream's node, also on a board, and puts the kernel's debug flags back.
    const StopSignals stopSignals([&window] { QMetaObject::invokeMethod(&window, &MainWindow::stopBySignal); },
                                  &workspace.editor.progress());
    return QApplication::exec();
}

int runWindow(char *program, const QStringList &arguments)
{
    const QString platforms = platformsToTry(QProcessEnvironment::systemEnvironment());
    const bool helpOrVersionOnly =
        arguments.contains(u"--help") || arguments.contains(u"-h") || arguments.contains(u"--version");
    const bool noDisplay = helpOrVersionOnly || platforms == u"offscreen";
    const auto application = noDisplay ? startQt<QCoreApplication>(program) : startQt<QApplication>(program, platforms);

    Arguments parser({});
    parser.addOption({u"version"_s, Tr::tr("Show the version.")});
    if (const std::optional<int> status = parser.read(arguments, 0, 1))
        return withOutputChecked(*status);
    if (parser.isSet(u"version"_s)) {
        printLine(u"qmediactl "_s + QCoreApplication::applicationVersion());
        return withOutputChecked(Done);
    }
    if (noDisplay || (!platforms.isEmpty() && QGuiApplication::platformName() == u"offscreen"))
        return withOutputChecked(printInsteadOfWindow(parser.positional(0), parser.deviceIndex()));

    return exitIfThreadsAbandoned(showWindow(parser));
}

} // namespace

int main(int argc, char *argv[])
{
    // A write to an ssh that has gone, or past a size limit, is an error to report and no reason to die.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    // Qt's advice when a platform fails is to reinstall; ours follows.
    QLoggingCategory::setFilterRules(u"qt.qpa.plugin.info=false"_s);
    QStringList arguments;
    for (int i = 1; i < argc; ++i)
        arguments.append(QString::fromUtf8(argv[i]));
    if (arguments.value(0) == u"help")
        arguments = arguments.mid(1, 1) << u"--help"_s;
    const Subcommand *subcommand = subcommandNamed(arguments.value(0));
    return subcommand ? raiseIfSignalled(runSubcommand(argv[0], *subcommand, arguments.mid(1)))
                      : runWindow(argv[0], arguments);
}
