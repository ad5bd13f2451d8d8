#include "app/cli/arguments.h"
#include "app/cli/cli.h"
#include "app/cli/without_display.h"

#include <QGuiApplication>

int main(int argc, char *argv[])
{
    const qmc::Subcommand *subcommand = argc > 1 ? qmc::subcommandNamed(QString::fromLocal8Bit(argv[1])) : nullptr;
    if (subcommand && subcommand->paints) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        const QGuiApplication application(argc, argv);
        return subcommand->run(QCoreApplication::arguments().mid(2));
    }
    const QCoreApplication application(argc, argv);
    if (subcommand)
        return subcommand->run(QCoreApplication::arguments().mid(2));
    qmc::Arguments parser({});
    if (const std::optional<int> status = parser.read(QCoreApplication::arguments().mid(1), 0, 1))
        return *status;
    return qmc::printInsteadOfWindow(parser.positional(0), parser.deviceIndex());
}
