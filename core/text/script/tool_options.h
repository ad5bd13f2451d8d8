#pragma once

#include "core/text/script/shell_words.h"

#include <span>

namespace qmc {

struct OptionSpec {
    enum class Argument { None, Required, Optional };

    QLatin1StringView name;
    char letter = 0;
    Argument argument = Argument::None;
};

struct ToolOption {
    QString name; ///< The long one.
    ShellWord argument;
};

/// The options of a command as getopt_long() finds them: bundled, abbreviated, with or without "=". Throws ScriptError
/// at a word that is none of these.
QList<ToolOption> readOptions(const QList<ShellWord> &words, std::span<const OptionSpec> specs);

/// The last use of an option, which is the one that counts.
std::optional<ShellWord> lastOption(const QList<ToolOption> &options, QStringView name);

} // namespace qmc
