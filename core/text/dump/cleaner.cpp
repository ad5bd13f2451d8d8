#include "core/text/dump/cleaner.h"

#include "core/text/dump/noise.h"
#include "core/text/dump/statements.h"
#include "core/text/input/input.h"

#include <QRegularExpression>
#include <QStringTokenizer>

#include <algorithm>

namespace qmc::dump {
namespace {

/// The length of the terminal escape sequence that this text starts with.
qsizetype escapeLength(QStringView text)
{
    const auto endOfRun = [&](qsizetype from, auto isPart) {
        while (from < text.size() && isPart(text[from]))
            ++from;
        return from;
    };
    qsizetype end = 1;
    if (text.startsWith(u"\x1b]"))
        end = endOfRun(2, [](QChar c) { return c >= u' '; }) - 1;
    else if (const qsizetype bracket = endOfRun(1, isBreak); text.sliced(bracket).startsWith(u'['))
        end = endOfRun(bracket + 1, [](QChar c) { return isBreak(c) || (c >= u' ' && c < u'@'); }); // Even if wrapped.
    else
        end = endOfRun(1, [](QChar c) { return c >= u' ' && c < u'0'; });
    return end < text.size() && text[end] >= u' ' ? end + 1 : end;
}

/// Null for a character that shows nothing.
QChar plainCharacter(QChar c)
{
    if (c == u'\n' || c == u'\t')
        return c;
    if (c == QChar::LineSeparator || c == QChar::ParagraphSeparator)
        return u'\n';
    if (c.category() == QChar::Other_Control || c.category() == QChar::Other_Format)
        return {};
    if (c.isSpace())
        return u' ';
    if (QStringView(u"“”„″").contains(c))
        return u'"';
    if (QStringView(u"‘’").contains(c))
        return u'\'';
    return QStringView(u"‐‑–−").contains(c) ? u'-' : c;
}

QString withPlainCharacters(QStringView text)
{
    QString plain(text.size(), Qt::Uninitialized);
    QChar *out = plain.data();
    for (qsizetype i = 0; i < text.size(); ++i) {
        const QChar c = text[i];
        if (c >= u' ' && c <= u'~') {
            *out++ = c;
        } else if (c == u'\x1b') {
            i += escapeLength(text.sliced(i)) - 1;
        } else if (c == u'\r') {
            if (i + 1 == text.size() || !isBreak(text[i + 1]))
                *out++ = u'\n';
        } else if (const QChar replacement = plainCharacter(c); !replacement.isNull()) {
            *out++ = replacement;
        }
    }
    plain.truncate(out - plain.constData());
    return plain;
}

/// Each of the marks has the character, which is far quicker to look for, and which most dumps lack.
bool hasMark(const QString &text, QChar character, std::initializer_list<QStringView> marks)
{
    return text.contains(character) &&
           std::ranges::any_of(marks, [&](QStringView mark) { return text.contains(mark); });
}

void decodeHtmlEntities(QString &text)
{
    if (!hasMark(text, u'&', {u"-&gt;", u"&lt;-", u" &quot;", u"'&quot;", u" &#39;"}))
        return;
    text.replace(u"&gt;"_s, u">"_s).replace(u"&lt;"_s, u"<"_s).replace(u"&nbsp;"_s, u" "_s);
    text.replace(u"&quot;"_s, u"\""_s).replace(u"&#34;"_s, u"\""_s).replace(u"&#39;"_s, u"'"_s);
    text.replace(u"&amp;"_s, u"&"_s);
}

/// Forums draw arrows, and authors escape or embolden what they paste outside a code block.
void undoMarkup(QString &text)
{
    if (hasMark(text, u'→', {u"→ \""}) || hasMark(text, u'←', {u"← \""}))
        text.replace(u'→', u"->"_s).replace(u'←', u"<-"_s);
    if (hasMark(text, u'\\', {u"\\[fmt:", u"\\[ENABLED", u"\\[\\]"}))
        text.replace(QRegularExpression(uR"(\\([\[\]_*<>#-]))"_s), u"\\1"_s);
    if (hasMark(text, u'*', {u"**"}))
        text.replace(QRegularExpression(uR"(\*\*([^*\n]{0,200}[\]:][^*\n]{0,200})\*\*)"_s), u"\\1"_s);
}

/// Some forums take each "[]" for a check box, which a copy then leaves out.
void restoreEmptyFlags(QString &text)
{
    static const QRegularExpression bareLink(
        uR"(((?:->|<-) "[^"\n]*":\d+)(?=[ \t]*\n\s*(?:-> "|<- "|pad\d|(?:- )?entity \d)))"_s);
    if (!text.contains(u"[]"))
        text.replace(bareLink, u"\\1 []"_s);
}

/// Whether the "=" after this text is that of `FPS=20` or `-c gain=20`, and so no sign of an encoding.
bool endsInCommandWord(QStringView before)
{
    static const QRegularExpression command(
        uR"((?:\A[>\s]*(?:export |[$#] )?|(?:-ctl| -c|-ctrl)\s.*)[A-Za-z_]\w*\z)"_s);
    constexpr qsizetype reach = 200;
    before = before.right(reach);
    return command.match(before.sliced(before.lastIndexOf(u'\n') + 1).toString()).hasMatch();
}

bool isQuotedPrintable(QStringView text)
{
    for (qsizetype at = text.indexOf(u'='); at >= 0; at = text.indexOf(u'=', at + 1)) {
        const QStringView rest = text.sliced(at + 1);
        const auto startsWithAny = [&](std::initializer_list<QStringView> codes) {
            return std::ranges::any_of(codes, [&](QStringView code) { return rest.startsWith(code); });
        };
        // The last "=" of a wrapped line is far from the line's start; that of an empty assignment is not.
        constexpr qsizetype longestName = 32;
        const bool isFarOut = at >= longestName && !text.sliced(at - longestName, longestName).contains(u'\n');
        const bool breaksLine = rest.startsWith(u'\n') && at > 0 && text[at - 1] != u'=';
        if (startsWithAny({u"20=", u"0A", u"0D", u"1B", u"3D", u"A0"}) || (breaksLine && isFarOut))
            return true;
        if ((breaksLine || startsWithAny({u"20\n", u"09"})) && !endsInCommandWord(text.first(at)))
            return true;
    }
    return false;
}

/// `softBreaks` gets, for each break that was taken out, the number of its line in the result.
QString decodeQuotedPrintable(QStringView text, QList<int> &softBreaks)
{
    const QByteArray encoded = text.toUtf8();
    QByteArray bytes;
    int line = 1;
    for (qsizetype i = 0; i < encoded.size(); ++i) {
        const auto ahead = [&](qsizetype by) { return QLatin1Char(i + by < encoded.size() ? encoded[i + by] : '\0'); };
        if (encoded[i] == '=' && ahead(1) == '\n') {
            for (; ahead(1) == '\n'; ++i)
                softBreaks.append(line);
        } else if (encoded[i] == '=' && isHexDigit(ahead(1)) && isHexDigit(ahead(2))) {
            bytes += QByteArray::fromHex(encoded.sliced(i + 1, 2));
            i += 2;
        } else {
            bytes += encoded[i];
            line += encoded[i] == '\n' ? 1 : 0;
        }
    }
    const Result<QString> decoded = decodeText(bytes);
    if (!decoded)
        softBreaks.clear();
    return decoded ? *decoded : text.toString();
}

/// Counts the lines between a kernel message and the next statement.
class MessageTail
{
public:
    void startAt(qsizetype position, bool brokeIntoLine)
    {
        m_position = position;
        m_linesLeft = brokeIntoLine ? 1 : 0;
    }

    void noteLine(QStringView content, CleanText &clean)
    {
        if (m_position < 0)
            return;
        if (startsStatement(Scanner(content)))
            m_position = -1;
        else if (--m_linesLeft < 0)
            clean.unclearMessageEnds.append(std::exchange(m_position, -1));
    }

private:
    qsizetype m_position = -1;
    int m_linesLeft = 0;
};

/// Kernel messages do not count: they may have come in after the spacing.
bool isDoubleSpaced(QStringView text)
{
    qsizetype empty = 0;
    qsizetype filled = 0;
    for (const QStringView line : QStringTokenizer(text, u'\n')) {
        if (kernelMessageStart(line) < 0)
            ++(line.isEmpty() ? empty : filled);
    }
    return empty >= filled;
}

/// Drops empty lines and kernel messages, and repairs the lines that those interrupted.
CleanText gatherLines(QStringView text)
{
    CleanText clean;
    MessageTail tail;
    clean.text.reserve(text.size());
    QStringView spaceBefore; // What the last line ended with.
    bool interrupted = false;
    const int spacing = isDoubleSpaced(text) ? 2 : 1;
    int lastMessageLine = 0;
    int number = 0;
    for (QStringView line : QStringTokenizer(text, u'\n')) {
        ++number;
        const qsizetype message = kernelMessageStart(line);
        if (message >= 0)
            line.truncate(message);
        const QStringView content = line.trimmed();
        // An empty line after the message is the interrupted line's own end.
        interrupted = interrupted && number - lastMessageLine <= spacing;
        if (message >= 0)
            lastMessageLine = number;
        if (message < 0 && (!content.isEmpty() || spacing == 1))
            tail.noteLine(content, clean);
        if (content.isEmpty()) {
            if (message >= 0)
                tail.startAt(clean.text.size(), interrupted);
            if (message < 0 && spaceBefore.isEmpty() && line == u" ")
                spaceBefore = line;
            continue;
        }
        const QStringView indent = line.first(content.data() - line.data());
        if (interrupted && !startsStatement(Scanner(content))) {
            clean.text.append(spaceBefore).append(indent);
        } else {
            if (!clean.text.isEmpty())
                clean.text += !spaceBefore.isEmpty() || indent == u" " ? spacedBreak : u'\n';
            clean.lineNumbers.append(number);
        }
        clean.text += content;
        spaceBefore = line.sliced(indent.size() + content.size());
        interrupted = message >= 0;
        if (interrupted)
            tail.startAt(clean.text.size(), true);
    }
    if (!clean.text.isEmpty() && text.back().isSpace())
        clean.text += u'\n';
    return clean;
}

} // namespace

int PlainText::lineInInput(int line) const
{
    return line + int(std::ranges::lower_bound(softBreaks, line) - softBreaks.begin());
}

PlainText plainText(QStringView paste)
{
    QString text = withPlainCharacters(paste);
    decodeHtmlEntities(text);
    undoMarkup(text);
    PlainText plain{withoutPrefixes(text)};
    // A mail can be quoted before it is encoded, or after.
    if (isQuotedPrintable(plain.text))
        plain.text = withoutPrefixes(withPlainCharacters(decodeQuotedPrintable(plain.text, plain.softBreaks)));
    return plain;
}

CleanText cleanPaste(const PlainText &plain)
{
    QString text = plain.text;
    restoreEmptyFlags(text);
    CleanText clean = gatherLines(text);
    for (int &number : clean.lineNumbers)
        number = plain.lineInInput(number);
    return clean;
}

} // namespace qmc::dump
