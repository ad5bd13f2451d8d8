#pragma once

#include "core/graph/result.h"

#include <QHash>
#include <QList>

#include <functional>

namespace qmc {

/// Thrown within the script reader, which turns it into a Failure with the line number.
struct ScriptError {
    qsizetype line = 0;
    QString message;
    Cause cause = Cause::BadInput;
};

/// For what only a shell can work out. It adds the advice to run the script and take a snapshot.
ScriptError shellLogicAt(qsizetype line, const QString &message);

/// A word after quote removal and expansion.
struct ShellWord {
    QString text;
    qsizetype line = 0;
    QString undefined; ///< The first variable in it that has no value; then the text is incomplete.

    /// The text; throws if it is incomplete.
    const QString &known() const;
    [[noreturn]] void refuse(const QString &message, Cause cause = Cause::BadInput) const;
    ShellWord withText(const QString &other) const { return {other, line, undefined}; }
};

struct ShellCommand {
    QList<ShellWord> words;    ///< Never empty.
    bool afterFailure = false; ///< It follows `||`.
    /// Why it cannot be read if its effect counts: it has a file, a pipe or `&`, which a line that captures may have.
    std::optional<ScriptError> redirectionError;
};

/// Splits the simple part of the shell's language into commands, and keeps its variables. It runs nothing.
class ShellReader
{
public:
    /// Gives what a command in `$(...)` would print.
    using Substitute = std::function<QString(const ShellCommand &)>;

    /// Whether a command that starts with these words is of no interest, so that its other words need not be read.
    using IsSkipped = std::function<bool(const QList<ShellWord> &)>;

    ShellReader(QString text, QStringList arguments, Substitute substitute, IsSkipped isSkipped);

    /// Empty at the end. Throws ScriptError.
    std::optional<ShellCommand> next();

    /// Skips this text if it comes next, whatever its indentation and blank lines.
    bool skipBlock(const QString &block);

    /// Does what this `shift` command does.
    void shift(const QList<ShellWord> &words);
    QStringList unusedArguments() const;

private:
    struct Fields;

    struct Loop {
        QString variable;
        QStringList words; ///< Those still to come.
        qsizetype firstLine = 0;
        qsizetype bodyPosition = 0;
        qsizetype bodyLine = 0;
    };

    QChar peek(qsizetype ahead = 0) const;
    bool atEnd() const { return m_position >= m_text.size(); }
    QChar take();
    bool accept(QStringView token);
    [[noreturn]] void refuse(const QString &message) const;

    void skipBlanks(bool newlinesToo);
    QList<ShellWord> readWords(QChar closer);
    QList<ShellWord> readPlainWords();
    bool readAssignment(QChar closer, QHash<QString, ShellWord> &assigned);
    bool readRedirection();
    void noteRedirection(const QString &message);
    void skipRestOfCommand();
    void readWord(Fields &fields, QChar closer);
    void readDoubleQuoted(Fields &fields, QChar closer);
    ShellWord readExpansion();
    ShellWord readBraced();
    ShellWord readSubstitution(QChar closer);
    QString readName();
    ShellWord valueOf(const QString &name);
    void countExpanded(qsizetype characters);

    bool acceptKeyword(QStringView keyword);
    bool readLoopKeyword();
    void startLoop(qsizetype line);
    void startRound();
    QStringList allArguments();
    std::optional<ShellWord> parameter(const QString &name);

    QString m_text;
    QStringList m_arguments;
    Substitute m_substitute;
    IsSkipped m_isSkipped;
    std::optional<ScriptError> m_redirectionError;
    QHash<QString, ShellWord> m_variables;
    QHash<QString, ShellWord> *m_pending = nullptr; ///< The assignments so far in the current command.
    qsizetype m_position = 0;
    qsizetype m_line = 1;
    qsizetype m_expanded = 0;
    QList<Loop> m_loops;
    qsizetype m_rounds = 0;
    qsizetype m_shifted = 0;
    qsizetype m_argumentsUsed = 0;
    int m_depth = 0;
    bool m_afterFailure = false;
};

} // namespace qmc
