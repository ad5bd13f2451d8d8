#include "core/text/script/shell_words.h"

#include <QScopedValueRollback>
#include <QStringTokenizer>

#include <algorithm>

namespace qmc {
namespace {

constexpr int maxShellNesting = 8;
constexpr qsizetype maxExpandedCharacters = qsizetype{8} * 1024 * 1024;

bool isShellBlank(QChar c)
{
    return c == u' ' || c == u'\t';
}

bool isAsciiDigit(QChar c)
{
    return c >= u'0' && c <= u'9';
}

bool isShellNameCharacter(QChar c)
{
    return c == u'_' || (c.unicode() < 128 && c.isLetterOrNumber());
}

bool endsShellWord(QChar c)
{
    return QStringView(u" \t\n;&|<>()").contains(c);
}

} // namespace

ScriptError shellLogicAt(qsizetype line, const QString &message)
{
    return {
        line,
        Tr::tr("%1 Run such a script on the board, and then take a snapshot with “qmediactl export”.").arg(message)};
}

const QString &ShellWord::known() const
{
    if (undefined.toInt() > 0 || undefined == u"@" || undefined == u"*")
        refuse(Tr::tr("The argument $%1 has no value. Give it after “--”, as in “qmediactl apply SOURCE FILE -- ARG”.")
                   .arg(undefined));
    if (!undefined.isEmpty())
        refuse(Tr::tr("The variable $%1 has no value. Give it one in the script.").arg(undefined));
    return text;
}

void ShellWord::refuse(const QString &message, Cause cause) const
{
    throw ScriptError{line, message, cause};
}

/// The words that one word of the script becomes.
struct ShellReader::Fields {
    qsizetype line = 0;
    bool splits = true; ///< At the blanks in an unquoted expansion; not so in an assignment.
    QList<ShellWord> words;
    bool open = false;

    void add(QStringView text, const QString &undefined = {})
    {
        if (!std::exchange(open, true))
            words.append(ShellWord{.line = line});
        words.last().text += text;
        if (words.last().undefined.isEmpty())
            words.last().undefined = undefined;
    }

    void add(QChar c) { add(QStringView(&c, 1)); }

    void addUnquoted(const ShellWord &value)
    {
        if (!splits || !value.undefined.isEmpty()) {
            add(value.text, value.undefined);
            return;
        }
        for (const QChar c : value.text) {
            if (isShellBlank(c) || c == u'\n')
                open = false;
            else
                add(c);
        }
    }
};

ShellReader::ShellReader(QString text, QStringList arguments, Substitute substitute, IsSkipped isSkipped)
    : m_text(std::move(text)), m_arguments(std::move(arguments)), m_substitute(std::move(substitute)),
      m_isSkipped(std::move(isSkipped))
{
}

QChar ShellReader::peek(qsizetype ahead) const
{
    return m_position + ahead < m_text.size() ? m_text.at(m_position + ahead) : QChar();
}

QChar ShellReader::take()
{
    const QChar c = m_text.at(m_position++);
    m_line += c == u'\n' ? 1 : 0;
    return c;
}

bool ShellReader::accept(QStringView token)
{
    if (!QStringView(m_text).sliced(m_position).startsWith(token))
        return false;
    m_position += token.size();
    m_line += token.count(u'\n');
    return true;
}

void ShellReader::refuse(const QString &message) const
{
    throw shellLogicAt(m_line, message);
}

void ShellReader::skipBlanks(bool newlinesToo)
{
    while (!atEnd()) {
        if (isShellBlank(peek()) || (newlinesToo && peek() == u'\n')) {
            take();
        } else if (peek() == u'#') {
            while (!atEnd() && peek() != u'\n')
                take();
        } else if (!accept(u"\\\n")) {
            return;
        }
    }
}

bool ShellReader::skipBlock(const QString &block)
{
    const std::pair start{m_position, m_line};
    for (const QStringView line : qTokenize(block, u'\n')) {
        const QStringView wanted = line.trimmed();
        if (wanted.isEmpty() || wanted.startsWith(u'#'))
            continue;
        skipBlanks(true);
        const bool begins = accept(wanted);
        skipBlanks(false);
        if (!begins || !accept(u"\n")) {
            std::tie(m_position, m_line) = start;
            return false;
        }
    }
    return true;
}

std::optional<ShellCommand> ShellReader::next()
{
    for (skipBlanks(true); !atEnd(); skipBlanks(true)) {
        accept(u"$ "); // The prompt of a pasted line.
        if (readLoopKeyword())
            continue;
        ShellCommand command{readWords(QChar()), m_afterFailure};
        const auto notUnderstood = [](QChar c) {
            return Tr::tr("“%1” is not understood: pipes, background jobs, subshells and functions are not read.")
                .arg(c);
        };
        if (peek() == u'|' && peek(1) != u'|') {
            noteRedirection(notUnderstood(peek()));
            skipRestOfCommand();
            skipBlanks(false);
        }
        m_afterFailure = accept(u"||");
        if (!m_afterFailure && !atEnd() && !accept(u"&&") && !accept(u";") && !accept(u"\n")) {
            if (peek() != u'&')
                refuse(notUnderstood(peek()));
            noteRedirection(notUnderstood(peek()));
            take();
        }
        command.redirectionError = std::exchange(m_redirectionError, std::nullopt);
        if (!command.words.isEmpty())
            return command;
        if (command.redirectionError)
            throw ScriptError(*command.redirectionError);
    }
    if (!m_loops.isEmpty())
        throw ScriptError{m_loops.last().firstLine, Tr::tr("The loop has no “done”.")};
    return std::nullopt;
}

/// Up to the end of the command, with no meaning to any of them.
QList<ShellWord> ShellReader::readPlainWords()
{
    QList<ShellWord> words;
    for (skipBlanks(false); !atEnd() && !endsShellWord(peek()); skipBlanks(false)) {
        Fields fields{m_line};
        readWord(fields, QChar());
        words += fields.words;
    }
    return words;
}

QList<ShellWord> ShellReader::readWords(QChar closer)
{
    QList<ShellWord> words;
    QHash<QString, ShellWord> assigned;
    const auto declares = [&] {
        return words.size() == 1 && (words.first().text == u"export" || words.first().text == u"readonly");
    };
    for (skipBlanks(false); !atEnd(); skipBlanks(false)) {
        if (readRedirection() || ((words.isEmpty() || declares()) && readAssignment(closer, assigned)))
            continue;
        if (endsShellWord(peek()) || (m_depth > 0 && peek() == closer))
            break;
        Fields fields{m_line};
        readWord(fields, closer);
        words += fields.words;
        if (m_depth == 0 && !words.isEmpty() && m_isSkipped(words))
            skipRestOfCommand();
    }
    // In front of a command, or in a substitution, an assignment does not last.
    if ((words.isEmpty() || declares()) && m_depth == 0 && !m_afterFailure)
        m_variables.insert(assigned);
    return words;
}

bool ShellReader::readAssignment(QChar closer, QHash<QString, ShellWord> &assigned)
{
    const qsizetype start = m_position;
    const QString name = readName();
    if (name.isEmpty() || isAsciiDigit(name.front()) || !accept(u"=")) {
        m_position = start;
        return false;
    }
    // Each assignment sees the ones before it on the line.
    QHash<QString, ShellWord> *outer = std::exchange(m_pending, &assigned);
    Fields fields{m_line, false};
    readWord(fields, closer);
    m_pending = outer;
    assigned.insert(name, fields.words.value(0));
    return true;
}

bool ShellReader::readRedirection()
{
    const qsizetype prefix = isAsciiDigit(peek()) || peek() == u'&' ? 1 : 0;
    if (peek(prefix) != u'>' && peek(prefix) != u'<')
        return false;
    m_position += prefix;
    if (accept(u">&1") || accept(u">&2"))
        return true;
    if (accept(u">>") || accept(u">")) {
        skipBlanks(false);
        if (accept(u"/dev/null") && (atEnd() || endsShellWord(peek()) || peek() == u'`'))
            return true;
    }
    noteRedirection(
        Tr::tr("A redirection to or from a file is not read. If this is the “->” of a link, it needs quotes."));
    while (peek() == u'<' || peek() == u'&')
        take();
    skipBlanks(false);
    Fields file{m_line};
    readWord(file, QChar());
    return true;
}

void ShellReader::noteRedirection(const QString &message)
{
    if (m_depth > 0)
        refuse(message);
    if (!m_redirectionError)
        m_redirectionError = shellLogicAt(m_line, message);
}

/// Up to the end of its line or list, over quotes, brackets, pipes and redirections.
void ShellReader::skipRestOfCommand()
{
    const qsizetype line = m_line;
    QChar quote;
    int brackets = 0;
    for (QChar last = u' '; !atEnd();) {
        const QChar c = peek();
        const bool isFree = quote.isNull() && brackets == 0;
        const bool endsList =
            c == u';' || (c == u'|' && peek(1) == u'|') || (c == u'&' && last != u'>' && peek(1) != u'>');
        if (isFree && (endsList || (c == u'\n' && last != u'|') || (c == u'#' && isShellBlank(last))))
            return;
        last = take();
        if (c == u'\\' && quote != u'\'' && !atEnd())
            take();
        else if (c == quote)
            quote = QChar();
        else if (quote.isNull() && QStringView(u"'\"`").contains(c))
            quote = c;
        else if (quote.isNull())
            brackets = std::max(0, brackets + (c == u'(' ? 1 : c == u')' ? -1 : 0));
    }
    if (!quote.isNull() || brackets > 0)
        throw ScriptError{line, Tr::tr("A quote or bracket is not closed.")};
}

void ShellReader::readWord(Fields &fields, QChar closer)
{
    while (!atEnd() && !endsShellWord(peek()) && (m_depth == 0 || peek() != closer)) {
        const qsizetype line = m_line;
        if (accept(u"\\\n"))
            continue;
        if (accept(u"\\")) {
            if (!atEnd())
                fields.add(take());
        } else if (accept(u"'")) {
            fields.add(QStringView());
            while (!accept(u"'")) {
                if (atEnd())
                    throw ScriptError{line, Tr::tr("A quote is not closed.")};
                fields.add(take());
            }
        } else if (fields.splits && m_shifted < m_arguments.size() && accept(u"\"$@\"")) {
            for (const QString &argument : allArguments()) {
                fields.add(argument);
                fields.open = false;
            }
        } else if (accept(u"\"")) {
            readDoubleQuoted(fields, u'"');
        } else if (peek() == u'$' || peek() == u'`') {
            fields.addUnquoted(readExpansion());
        } else {
            fields.add(take());
        }
    }
}

void ShellReader::readDoubleQuoted(Fields &fields, QChar closer)
{
    const qsizetype line = m_line;
    fields.add(QStringView());
    while (!accept(QStringView(&closer, 1))) {
        if (atEnd())
            throw ScriptError{line, Tr::tr("A quote is not closed.")};
        if (accept(u"\\\n"))
            continue;
        if (peek() == u'\\' && QStringView(u"\"\\$`").contains(peek(1))) {
            take();
            fields.add(take());
        } else if (peek() == u'$' || peek() == u'`') {
            const ShellWord value = readExpansion();
            fields.add(value.text, value.undefined);
        } else if (accept(u"\"")) {
            readDoubleQuoted(fields, u'"');
        } else {
            fields.add(take());
        }
    }
}

ShellWord ShellReader::readExpansion()
{
    const QScopedValueRollback depth(m_depth, m_depth + 1);
    if (m_depth > maxShellNesting)
        refuse(Tr::tr("Expansions are nested too deeply."));
    if (accept(u"`"))
        return readSubstitution(u'`');
    take();
    if (accept(u"(("))
        refuse(Tr::tr("Arithmetic is not read."));
    if (accept(u"("))
        return readSubstitution(u')');
    if (accept(u"{"))
        return readBraced();
    if (isAsciiDigit(peek()) || QStringView(u"@*#?$!").contains(peek()))
        return valueOf(QString(take()));
    const QString name = readName();
    return name.isEmpty() ? ShellWord{u"$"_s} : valueOf(name);
}

ShellWord ShellReader::readBraced()
{
    const QString name = readName();
    ShellWord value = valueOf(name);
    if (!name.isEmpty() && accept(u"}"))
        return value;
    const bool emptyCounts = accept(u":");
    const bool assigns = accept(u"=");
    const bool demands = !assigns && accept(u"?");
    if (name.isEmpty() || (!assigns && !demands && !accept(u"-")))
        refuse(Tr::tr("Of the forms with braces, only ${NAME} and ${NAME:-default} are read."));
    Fields fallback{m_line, false};
    readDoubleQuoted(fallback, u'}');
    if (demands)
        return {ShellWord{value.text, m_line, value.undefined}.known()};
    if (!value.undefined.isEmpty() || (emptyCounts && value.text.isEmpty()))
        value = fallback.words.first();
    if (assigns)
        m_variables.insert(name, value);
    return value;
}

ShellWord ShellReader::readSubstitution(QChar closer)
{
    const ShellCommand command{readWords(closer)};
    if (command.words.isEmpty() || !accept(QStringView(&closer, 1)))
        refuse(Tr::tr("Only “media-ctl -e NAME” is read as a command substitution."));
    return {m_substitute(command)};
}

QString ShellReader::readName()
{
    QString name;
    while (isShellNameCharacter(peek()))
        name += take();
    return name;
}

ShellWord ShellReader::valueOf(const QString &name)
{
    const ShellWord lasting = parameter(name).value_or(m_variables.value(name, {.undefined = name}));
    ShellWord value = m_pending ? m_pending->value(name, lasting) : lasting;
    countExpanded(value.text.size());
    return value;
}

void ShellReader::countExpanded(qsizetype characters)
{
    m_expanded += characters;
    if (m_expanded > maxExpandedCharacters)
        refuse(Tr::tr("The variables and loops expand to too much text."));
}

} // namespace qmc
