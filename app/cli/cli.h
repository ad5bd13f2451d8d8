#pragma once

#include <QStringList>

#include <span>

namespace qmc {

enum ExitStatus { Done = 0, Refused = 1, BadUsage = 2 };

struct Subcommand {
    QLatin1StringView name;
    const char *arguments;
    const char *summary; ///< To be translated.
    /// Takes the arguments after the subcommand's name.
    int (*run)(const QStringList &arguments);
    bool paints = false; ///< Needs fonts, and so an offscreen QGuiApplication.
};

std::span<const Subcommand> subcommands();
const Subcommand *subcommandNamed(const QString &name);

int runList(const QStringList &arguments);
int runExport(const QStringList &arguments);
int runCheck(const QStringList &arguments);
int runConnect(const QStringList &arguments);
int runApply(const QStringList &arguments);
int runDiff(const QStringList &arguments);

} // namespace qmc
