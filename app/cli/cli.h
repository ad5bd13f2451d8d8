#pragma once

#include <QStringList>

#include <span>

namespace qmc {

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

} // namespace qmc
