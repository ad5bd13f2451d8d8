// Loops and positional parameters. A loop is read by going back to the start of its body once for each word.

#include "core/text/script/shell_words.h"

#include <QRegularExpression>

namespace qmc {
namespace {

constexpr qsizetype maxLoopRounds = 10000;

/// bash's {0..3}; any other word stands for itself.
QStringList withRangeExpanded(const ShellWord &word)
{
    static const QRegularExpression range(uR"(\A\{(0|[1-9]\d{0,3})\.\.(0|[1-9]\d{0,3})\}\z)"_s);
    static const QRegularExpression pattern(uR"([*?]|\A/.*\[|\{.*(,|\.\.).*\})"_s);
    const QRegularExpressionMatch match = range.match(word.known());
    if (!match.hasMatch() && word.text.contains(pattern))
        throw shellLogicAt(word.line,
                           Tr::tr("A loop is read only over literal words, not “%1”.").arg(word.text.left(80)));
    if (!match.hasMatch())
        return {word.text};
    const int last = match.captured(2).toInt();
    int number = match.captured(1).toInt();
    QStringList numbers{QString::number(number)};
    while (number != last) {
        number += number < last ? 1 : -1;
        numbers.append(QString::number(number));
    }
    return numbers;
}

} // namespace

bool ShellReader::acceptKeyword(QStringView keyword)
{
    const QChar after = peek(keyword.size());
    return (after.isNull() || QStringView(u" \t\n;").contains(after)) && accept(keyword);
}

bool ShellReader::readLoopKeyword()
{
    const qsizetype line = m_line;
    if (!m_afterFailure && acceptKeyword(u"for")) {
        startLoop(line);
        return true;
    }
    if (m_loops.isEmpty() || !acceptKeyword(u"done"))
        return false;
    if (m_loops.last().words.isEmpty())
        m_loops.removeLast();
    else
        startRound();
    return true;
}

void ShellReader::startLoop(qsizetype line)
{
    skipBlanks(false);
    Loop loop{.variable = readName(), .firstLine = line};
    skipBlanks(false);
    if (acceptKeyword(u"in")) {
        for (const ShellWord &word : readPlainWords())
            loop.words += withRangeExpanded(word);
    } else {
        loop.words = allArguments();
    }
    accept(u";");
    skipBlanks(true);
    if (loop.variable.isEmpty() || !acceptKeyword(u"do"))
        throw shellLogicAt(line, Tr::tr("Of all loops, only “for NAME in WORDS; do …; done” is read."));
    if (loop.words.isEmpty())
        throw ScriptError{line, Tr::tr("The loop has no words to go over.")};
    loop.bodyPosition = m_position;
    loop.bodyLine = m_line;
    m_loops.append(loop);
    startRound();
}

void ShellReader::startRound()
{
    Loop &loop = m_loops.last();
    if (++m_rounds > maxLoopRounds)
        throw shellLogicAt(loop.firstLine, Tr::tr("The loops have more than %1 rounds.").arg(maxLoopRounds));
    countExpanded(m_position - loop.bodyPosition);
    m_variables.insert(loop.variable, {loop.words.takeFirst()});
    m_position = loop.bodyPosition;
    m_line = loop.bodyLine;
}

QStringList ShellReader::allArguments()
{
    m_argumentsUsed = m_arguments.size();
    return m_arguments.mid(m_shifted);
}

std::optional<ShellWord> ShellReader::parameter(const QString &name)
{
    if (name == u"#")
        return ShellWord{QString::number(m_arguments.size() - m_shifted)};
    if ((name == u"*" || name == u"@") && m_shifted < m_arguments.size())
        return ShellWord{allArguments().join(u' ')};
    const qsizetype number = name.toInt();
    if (number <= 0 || m_shifted + number > m_arguments.size())
        return std::nullopt;
    m_argumentsUsed = std::max(m_argumentsUsed, m_shifted + number);
    return ShellWord{m_arguments.at(m_shifted + number - 1)};
}

void ShellReader::shift(const QList<ShellWord> &words)
{
    bool isNumber = true;
    const qsizetype count = words.size() > 1 ? words.at(1).known().toUShort(&isNumber) : 1;
    if (!isNumber || m_shifted + count > m_arguments.size())
        words.first().refuse(Tr::tr("There are not that many arguments to shift. Give them after “--”."));
    m_shifted += count;
}

QStringList ShellReader::unusedArguments() const
{
    return m_arguments.mid(m_argumentsUsed);
}

} // namespace qmc
