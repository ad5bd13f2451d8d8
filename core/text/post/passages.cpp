// Assumptions
// - Nothing marks the commands of a post: they may stand behind a prompt, in a fence, in a quote, or bare among prose.
// - To drop a line of shell logic would apply the lines within it unconditionally. So what looks like logic counts as
//   a command, for the script reader to refuse.
//
// Algorithm
// 1. Take quote marks, list marks and the prompt off each line, and tell its kind from how it then starts.
// 2. Join to a command the lines that go on with it: after a backslash, within quotes, or where a mailer wrapped it.

#include "core/text/post/passages.h"

#include "core/graph/tr.h"
#include "core/text/dump/noise.h"
#include "core/text/dump/statements.h"

#include <QRegularExpression>

#include <algorithm>

namespace qmc::post {
namespace {

using Kind = Passage::Kind;

constexpr int maxLinesOfCommand = 500;

bool matches(const QRegularExpression &pattern, const QString &text)
{
    return pattern.match(text).hasMatch();
}

/// A quick test for most lines of a dump, of which there can be a great many.
bool isPlainlyOfDump(QStringView line)
{
    static constexpr QStringView heads[] = {u"-> ",        u"<- ",       u"- entity ",       u"type V4L2 ",
                                            u"type Node ", u"[fmt:",     u"[stream",         u"[dv.",
                                            u"crop:(",     u"compose:(", u"device node name"};
    return std::ranges::any_of(heads, [&](QStringView head) { return line.startsWith(head); }) ||
           (line.size() > 3 && line.startsWith(u"pad") && dump::isDigit(line[3]));
}

bool startsWithTool(const QString &command)
{
    static const QRegularExpression tool(
        uR"(\A(?:sudo (?:-\w )*)?(?:[\w./~-]*(?:media|v4l2)-ctl|"?\$\{?\w+\}?"?)(?:\s+[-$\\]|\z))"_s);
    static const QRegularExpression sentence(uR"(\A[^'"#;&|]*(?:\s[a-z]+){3}\b)"_s);
    return matches(tool, command) && !matches(sentence, command);
}

/// The options after a `$(media-ctl -e NAME)` are not media-ctl's.
QString withoutLookUps(QString command)
{
    static const QRegularExpression lookUp(uR"((?:\$\(|`)\s*media-ctl [^)`]*[)`])"_s);
    return command.replace(lookUp, u"node"_s);
}

bool setsSomething(const QString &command)
{
    static const QRegularExpression setter(uR"(media-ctl[^|;&]{0,200}\s-(?:[a-z]?[rlVRf]|-res|-link|-set-))"
                                           uR"(|v4l2-ctl[^|;&]{0,200}\s-(?:[A-Za-z]?[cvx]|-set-))"
                                           uR"(|(?:\A|do |; )\s*"?\$\{?\w+\}?"?[^|;&]{0,200})"
                                           uR"(\s-(?:[lVRfcv]\s*['"\w$]|r\b|-res|-link|-set-))"_s);
    return matches(setter, withoutLookUps(command));
}

bool isShellSyntax(const QString &command, const QString &nextLine)
{
    static const QRegularExpression syntax(
        uR"(\A(?:(?:export |readonly )?[A-Za-z_]\w*=|shift(?: \d+)?\z|for ?\(\(|case .* in\z)"
        uR"(|(?:for|if|elif|while|until) .*;\s*(?:do|then)\b|(?:do|then|done|fi|esac)\s*(?:\z|[;#]))"
        uR"(|(?:do|then|else) +(?:sudo )?(?:media-ctl|v4l2-ctl|\$)|\w+ ?\(\) ?\{|function \w+ ?[({]))"_s);
    static const QRegularExpression head(uR"(\A(?:(?:for|if|elif|while|until) .*|\w+ ?\(\))\z)"_s);
    static const QRegularExpression body(uR"(\A(?:(?:do|then)(?:\z| +(?:sudo|media-ctl|v4l2-ctl|\$))|\{))"_s);
    return matches(syntax, command) || (matches(head, command) && matches(body, nextLine));
}

/// As in `sleep 1; media-ctl -r`, which the script reader takes as a whole.
bool startsHarmlessly(const QString &command)
{
    static const QRegularExpression harmless(uR"(\A(?:echo|printf|u?sleep|true|set) )"_s);
    return matches(harmless, command);
}

/// A loop or a condition that ends in its own line, and so governs no other.
bool isWholeCompound(const QString &command)
{
    static const QRegularExpression compound(uR"(\A(?:for|if|while|until) [^=]*;\s*(?:done|fi)\z)"_s);
    return matches(compound, command);
}

bool startsToolOutput(const QString &line)
{
    static const QRegularExpression start(uR"(\A(?:Format (?:Video|Metadata) .*:\z|(?:Driver|Entity) Info\b.*:\z)"
                                          uR"(|Crop: Left|Selection.*: \w+, Left|[A-Z][\w ]{2,30} Controls\z)"
                                          uR"(|[a-z0-9_]+ +(?:0x[0-9a-f]{8} +)?\([a-z0-9-]+\) *:))"_s);
    return matches(start, line);
}

bool continuesToolOutput(const QString &line)
{
    static const QRegularExpression more(uR"(\A(?:\w[\w /'()-]{0,40}(?::\s+\S|\s:\z)|[a-z]+=\S))"_s);
    return matches(more, line);
}

bool isSentence(const QString &line)
{
    static const QRegularExpression sentence(uR"(\A(?:[A-Z][a-z']*(?:[,.!]|\s+[A-Za-z(])|[A-Za-z][^=#]*:\z))"_s);
    return matches(sentence, line);
}

bool isFence(QStringView line)
{
    return line.startsWith(u"```") || line.startsWith(u"~~~") || line.startsWith(u"[code") || line == u"[/code]";
}

/// Without a list's mark, and without the ticks or tags around inline code. Blogs turn "--" into one dash.
QString withoutMarkup(QString line)
{
    static const QRegularExpression mark(uR"(\A(?:[-*•]|\d{1,2}[.)])\s+)"_s);
    static const QRegularExpression code(uR"(\A(?:`+([^`]+)`+|\[code\](.*?)(?:\[/code\])?|(.*)\[/code\])\z)"_s);
    static const QRegularExpression dash(uR"((?<=\s)-(?=(?:set|get|list|stream|print)-\w|(?:links|reset|device)\b))"_s);
    line.remove(mark).replace(code, uR"(\1\2\3)"_s);
    return line.contains(u"-ctl") ? line.replace(dash, u"--"_s) : line;
}

qsizetype promptLength(const QString &line)
{
    static const QRegularExpression prompt(
        uR"(\A(?:#+\s*|[$%+❯]\s+|\$(?=media-ctl|v4l2-ctl|sudo )|➜\s+\S+\s+(?:git:\S+\s+)?|(?:\(\S+\) ?)?)"
        uR"((?:\[[^\]]{1,100}\] ?|[^\s'"=#$]{1,150}?(?: [^\s'"=#$]{1,100}?){0,2}? ?))"
        uR"((?:[#$](?:\s+|\z)|[#$%>❯]\s*(?=(?:sudo )?[\w./]*(?:media|v4l2)-ctl))))"_s);
    return prompt.match(line).capturedLength();
}

/// The quote that is open at the end of this command; or null.
QChar openQuote(QStringView command, QChar quote)
{
    for (qsizetype i = 0; i < command.size(); ++i) {
        const QChar c = command[i];
        if (c == u'\\' && quote != u'\'')
            ++i;
        else if (c == quote)
            quote = QChar();
        else if (quote.isNull() && (c == u'\'' || c == u'"'))
            quote = c;
        else if (quote.isNull() && c == u'#' && (i == 0 || command[i - 1].isSpace()))
            break;
    }
    return quote;
}

bool wasWrappedBefore(const QString &command, const QString &nextLine)
{
    static const QRegularExpression needsMore(uR"((?:\s(?:--set-[\w-]+|--links|--device|-d))"
                                              uR"(|media-ctl\s.*(?<=\s)-[lVRfe]|v4l2-ctl\s.*(?<=\s)-[cvx])\z)"_s);
    static const QRegularExpression goesOn(uR"(\A(?:--?[A-Za-z]|['"].*\[))"_s);
    return command.contains(u"-ctl") && !command.contains(u" #") && !nextLine.isEmpty() &&
           (matches(needsMore, withoutLookUps(command)) || matches(goesOn, nextLine));
}

class Splitter
{
public:
    explicit Splitter(const dump::PlainText &plain) : m_plain(plain), m_text(plain.text) {}

    Passages run()
    {
        while (m_at.position < m_text.size()) {
            const qsizetype start = m_at.position;
            const QStringView whole = takeLine();
            if (unquoted(whole).isEmpty())
                continue;
            Passage passage{.line = m_plain.lineInInput(m_at.line)};
            classify(passage, whole);
            passage.lastLine = m_plain.lineInInput(m_at.line);
            passage.source = m_text.sliced(start, std::min(m_at.position, m_text.size()) - start);
            add(passage);
        }
        return m_passages;
    }

private:
    struct Cursor {
        qsizetype position = 0;
        int line = 0; ///< The last one taken.
    };

    QStringView takeLine()
    {
        const QStringView rest = m_text.sliced(std::min(m_at.position, m_text.size()));
        const QStringView line = rest.left(rest.indexOf(u'\n'));
        m_at = {m_at.position + line.size() + 1, m_at.line + 1};
        return line;
    }

    /// Over one empty line, as in a double-spaced paste.
    QString takeNextLine()
    {
        const QStringView line = unquoted(takeLine());
        return (line.isEmpty() ? unquoted(takeLine()) : line).toString();
    }

    QString peekNextLine()
    {
        const Cursor here = m_at;
        QString line = takeNextLine();
        m_at = here;
        return line;
    }

    Kind lastKind() const { return m_passages.list.isEmpty() ? Kind::Text : m_passages.list.last().kind; }

    void add(const Passage &passage)
    {
        if (passage.isCommand() || m_passages.list.isEmpty() || passage.kind != lastKind()) {
            m_passages.list.append(passage);
            return;
        }
        Passage &run = m_passages.list.last();
        run.source = {run.source.begin(), passage.source.end()};
        run.lastLine = passage.lastLine;
    }

    void classify(Passage &passage, QStringView whole)
    {
        static const QRegularExpression entity(uR"(\A[^"']{0,80}\bentity \d+ ?:|\An[0-9a-f]{8}\b)"_s);
        const QStringView content = unquoted(whole);
        if (isPlainlyOfDump(content) && !content.startsWith(u"- entity")) {
            passage.kind = Kind::Dump;
            return;
        }
        const QString line = content.toString();
        if (matches(entity, line) && dump::kernelMessageStart(line) != 0) {
            passage.kind = Kind::Dump;
            m_passages.lastEntityLine = passage.line;
        } else if (startsToolOutput(line) || (lastKind() == Kind::Output && continuesToolOutput(line))) {
            passage.kind = Kind::Output;
            m_passages.isConversation = true;
        } else if (readCommand(passage, line)) {
            const bool isQuoted = whole.trimmed().size() > content.size();
            m_passages.isConversation |= isQuoted && passage.kind == Kind::Setter;
        } else if (isRestOfDump(line)) {
            passage.kind = Kind::Dump;
        } else {
            m_passages.isConversation |= isFence(line) || isSentence(line);
        }
    }

    bool isRestOfDump(const QString &line) const
    {
        return dump::startsStatement(dump::Scanner(line)) || dump::looksLikeTopology(line) ||
               line.startsWith(u"digraph ") ||
               (lastKind() == Kind::Dump && (line.endsWith(u']') || line.startsWith(u"rankdir") || line == u"}"));
    }

    bool readCommand(Passage &passage, const QString &line)
    {
        const auto isKnown = [this](const QString &text) {
            return startsWithTool(text) || isShellSyntax(text, peekNextLine()) || startsHarmlessly(text);
        };
        QString command = withoutMarkup(line);
        const qsizetype prompt = isKnown(command) ? 0 : promptLength(command);
        passage.isCommented = prompt > 0 && command.startsWith(u'#');
        command.remove(0, prompt);
        if (!isKnown(command)) {
            if (passage.isCommented || command.isEmpty() || (prompt == 0 && !setsSomething(command)))
                return false;
            passage.kind = Kind::Program;
            passage.command = command;
            m_passages.isConversation |= prompt == 0 && isSentence(line);
            return true;
        }
        const bool isMarked = !line.startsWith(command.left(8));
        passage.command = withContinuations(command, passage.isCommented);
        if (setsSomething(passage.command))
            passage.kind = Kind::Setter;
        else if (startsWithTool(command))
            passage.kind = Kind::Query;
        else
            passage.kind = startsHarmlessly(command) || isWholeCompound(command) ? Kind::Program : Kind::Shell;
        m_passages.isConversation |= isMarked && !passage.isCommented && passage.kind != Kind::Program;
        return true;
    }

    /// A quote that is never closed takes no other line with it.
    QString withContinuations(const QString &first, bool isCommented)
    {
        const Cursor start = m_at;
        QString command = first;
        QChar quote = openQuote(first, {});
        for (int count = 0; count < maxLinesOfCommand && m_at.position < m_text.size(); ++count) {
            const Cursor before = m_at;
            QString next = takeNextLine();
            if (isCommented && next.startsWith(u'#') && (command.endsWith(u'\\') || !quote.isNull()))
                next = next.sliced(1).trimmed();
            const bool isCut = command.endsWith(u'\\') || !quote.isNull();
            const bool startsAnew = next.startsWith(u"- entity ") || isFence(next) || startsWithTool(next);
            if (startsAnew || (!isCut && !wasWrappedBefore(command, next))) {
                m_at = before;
                break;
            }
            // In `-r\` and then `  -l`, only the indentation kept the words apart.
            const bool needsSpace = quote.isNull() && next.startsWith(u'-');
            command += (isCut ? u"\n"_s : u" \\\n"_s) + (needsSpace ? u' ' + next : next);
            quote = openQuote(next, quote);
        }
        if (quote.isNull())
            return command;
        m_at = start;
        return first;
    }

    const dump::PlainText &m_plain;
    const QStringView m_text;
    Cursor m_at;
    Passages m_passages;
};

} // namespace

QStringView unquoted(QStringView line)
{
    const auto *start = std::ranges::find_if_not(line, [](QChar c) { return c == u'>' || dump::isBlank(c); });
    return QStringView(start, line.end()).trimmed();
}

Passages splitIntoPassages(const dump::PlainText &plain)
{
    return Splitter(plain).run();
}

} // namespace qmc::post
