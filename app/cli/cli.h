#pragma once

#include <QStringList>

#include <QLocale>
#include <QString>
#include <optional>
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

// Each takes the arguments after its name, and returns the exit status.

int runCheck(const QStringList &arguments);
int runList(const QStringList &arguments);
int runCameras(const QStringList &arguments);
int runExport(const QStringList &arguments);
int runConnect(const QStringList &arguments);
int runCapture(const QStringList &arguments);
int runControls(const QStringList &arguments);
int runApply(const QStringList &arguments);
int runDiff(const QStringList &arguments);
int runWatch(const QStringList &arguments);

/// In place of the window: prints the source's devices as text, and how to get a window or a picture.
int printInsteadOfWindow(QString source, std::optional<int> deviceIndex);

/// Loads our catalogue for the locale, over the English one, which holds the plural forms.
void installTranslations(const QLocale &locale);

} // namespace qmc
