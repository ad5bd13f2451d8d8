#include "core/text/post/post.h"

#include "core/text/commands/command_parts.h"
#include "core/text/dot/reader.h"
#include "core/text/dump/draft.h"
#include "core/text/dump/reader.h"
#include "core/text/post/node_output.h"

#include <QRegularExpression>

#include <algorithm>

namespace qmc {
namespace post {
namespace {

bool isSetter(const Passage &passage)
{
    return passage.kind == Passage::Kind::Setter;
}

/// The wrapped line of a command can look just like a line of a dump.
dump::PlainText withoutSetters(const dump::PlainText &plain, const Passages &passages)
{
    dump::PlainText rest = plain;
    for (const Passage &passage : passages.list) {
        if (!isSetter(passage) || passages.lastEntityLine == 0)
            continue;
        QChar *start = rest.text.data() + (passage.source.data() - plain.text.constData());
        std::replace_if(start, start + passage.source.size(), [](QChar c) { return c != u'\n'; }, u'#');
    }
    return rest;
}

/// Picks the commands that count, and names the rest.
class ScriptGatherer
{
public:
    /// Only what follows `dumpLine` changes the device.
    ScriptGatherer(const Passages &passages, int dumpLine, Post &post)
        : m_passages(passages), m_dumpLine(dumpLine), m_post(post)
    {
        static const QRegularExpression use(uR"(\$\{?(\w+))"_s);
        m_hashIsPrompt = !post.isProgram && std::ranges::none_of(passages.list, [&](const Passage &passage) {
            return isSetter(passage) && !passage.isCommented && passage.line > dumpLine;
        });
        for (const Passage &passage : passages.list) {
            if (!isSetter(passage) && passage.kind != Passage::Kind::Shell)
                continue;
            for (const QRegularExpressionMatch &match : use.globalMatch(passage.command))
                m_usedVariables.insert(match.captured(1));
        }
    }

    void run()
    {
        const auto first = std::ranges::find_if(
            m_passages.list, [this](const Passage &passage) { return isSetter(passage) && counts(passage); });
        m_post.firstCommandLine = first == m_passages.list.end() ? 0 : first->line;
        // In a script every line is meant, so one that is not known has to be refused.
        const bool isScript = m_post.isProgram || (m_dumpLine == 0 && !m_passages.isConversation && !m_hashIsPrompt);
        for (const Passage &passage : m_passages.list) {
            if (isScript)
                append(passage, passage.isCommand() && !passage.isCommented ? passage.command : linesOf(passage));
            else if (counts(passage))
                append(passage, passage.command);
            else
                passOver(passage);
        }
        if (m_post.firstCommandLine == 0)
            m_post.script.clear();
        m_post.passedOver = m_notes.messages();
    }

private:
    static QString linesOf(const Passage &passage) { return passage.source.toString(); }

    bool counts(const Passage &passage) const
    {
        static const QRegularExpression assignment(uR"(\A(?:export |readonly )?(\w+)=)"_s);
        if (passage.isCommented && !m_hashIsPrompt)
            return false;
        if (passage.kind == Passage::Kind::Shell) {
            // The output of other programs has such lines too.
            if (const QRegularExpressionMatch match = assignment.match(passage.command); match.hasMatch())
                return m_usedVariables.contains(match.captured(1));
        }
        return (isSetter(passage) || passage.kind == Passage::Kind::Shell) && passage.line > m_dumpLine;
    }

    void append(const Passage &passage, const QString &text)
    {
        const qsizetype gap = std::max<qsizetype>(passage.line - m_line, 0);
        const QString lines = QString(gap, u'\n') + text + (text.endsWith(u'\n') ? QString() : u"\n"_s);
        m_post.script += lines;
        m_line += lines.count(u'\n');
    }

    /// The first line with a word in it, other than a fence or a comment.
    static QString excerptOf(const Passage &passage)
    {
        static const QRegularExpression wording(uR"(^[> \t]*+(?!```|~~~|\[/?code|#)(.*\p{L}.*)$)"_s,
                                                QRegularExpression::MultilineOption);
        constexpr qsizetype maxLength = 60;
        const QString line = passage.isCommand() ? passage.command : wording.match(linesOf(passage)).captured(1);
        return commentText(line.size() > maxLength ? line.first(maxLength) + u'…' : line).trimmed();
    }

    void passOver(const Passage &passage)
    {
        m_isInDump = (m_isInDump || passage.kind == Passage::Kind::Dump) && passage.line <= m_dumpLine;
        const bool onlyPrints = passage.kind == Passage::Kind::Query && !passage.command.contains(u"--stream-");
        const bool isRead = passage.kind == Passage::Kind::Dump || passage.kind == Passage::Kind::Output;
        if (onlyPrints || (isRead && m_dumpLine > 0) || (m_isInDump && !passage.isCommand()))
            return;
        const QString excerpt = excerptOf(passage);
        if (excerpt.isEmpty())
            return;
        m_notes.add([&] {
            const QString line = QString::number(passage.line);
            if (isSetter(passage) && passage.line < m_dumpLine)
                return Tr::tr("Line %1 comes before the dump, and is passed over: %2").arg(line, excerpt);
            if (passage.lastLine == passage.line)
                return Tr::tr("Line %1 is passed over: %2").arg(line, excerpt);
            return Tr::tr("Lines %1 to %2 are passed over: %3").arg(line, QString::number(passage.lastLine), excerpt);
        });
    }

    const Passages &m_passages;
    const int m_dumpLine;
    Post &m_post;
    bool m_hashIsPrompt = false;
    bool m_isInDump = false;
    QSet<QString> m_usedVariables;
    qsizetype m_line = 1; ///< The one that the script's next character would be in.
    dump::Warnings m_notes;
};

} // namespace
} // namespace post

Post readPost(const QString &text)
{
    if (const MaybeFailure failure = checkDumpSize(text))
        return {*failure};
    const dump::PlainText plain = dump::plainText(text);
    const post::Passages passages = post::splitIntoPassages(plain);
    Post post{.devices = readDump(post::withoutSetters(plain, passages)),
              .isProgram = QStringView(plain.text).trimmed().startsWith(u"#!")};
    if (!post.devices && holdsMediaCtlDot(plain.text))
        post.devices = readMediaCtlDot(plain.text);
    if (post.devices)
        post::addNodeOutput(*post.devices, passages);
    post::ScriptGatherer(passages, post.devices && !post.isProgram ? passages.lastEntityLine : 0, post).run();
    return post;
}

} // namespace qmc
