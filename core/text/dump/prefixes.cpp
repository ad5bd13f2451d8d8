#include "core/text/dump/cleaner.h"

#include "core/text/dump/noise.h"
#include "core/text/dump/scanner.h"

#include <QHash>
#include <QStringTokenizer>

#include <algorithm>

namespace qmc::dump {
namespace {

constexpr qsizetype maxPrefixLength = 160;
constexpr qsizetype maxPrefixes = 8;

QStringView withoutQuoteMarks(QStringView line)
{
    qsizetype start = 0;
    for (qsizetype i = 0; i < line.size() && (isBlank(line[i]) || line[i] == u'>'); ++i) {
        if (line[i] == u'>')
            start = i + 1;
    }
    return line.sliced(start);
}

/// Where one of the lines starts that nothing but media-ctl prints; or -1.
qsizetype findKnownLineStart(QStringView line)
{
    for (qsizetype at = 0; at < std::min(line.size(), maxPrefixLength); ++at) {
        const QStringView rest = line.sliced(at);
        if (rest.front() == u'-' && rest.startsWith(u"- entity "))
            return at;
        if (rest.front() == u't' && (rest.startsWith(u"type V4L2 ") || rest.startsWith(u"type Node ")))
            return at;
        if (rest.front() == u'p' && rest.startsWith(u"pad")) {
            Scanner scanner(rest.sliced(3));
            quint32 index = 0;
            if (scanner.takeNumber(index) && (scanner.take(": S") || scanner.take(": Input") || scanner.take(": Out")))
                return at;
        }
    }
    return -1;
}

/// The prefix without its spaces, and with "0" for each number.
QString shapeOf(QStringView prefix)
{
    QString shape;
    for (qsizetype i = 0; i < prefix.size() && prefix[i] != u'='; ++i) { // "=09" is a tab that is still encoded.
        if (!isDigit(prefix[i]) && !isBlank(prefix[i]))
            shape += prefix[i];
        else if (isDigit(prefix[i]) && (i == 0 || !isDigit(prefix[i - 1])))
            shape += u'0';
    }
    return shape;
}

/// How much of the line's start has this shape; or 0.
qsizetype lengthOfShape(QStringView line, QStringView shape)
{
    qsizetype at = 0;
    for (const QChar wanted : shape) {
        while (at < line.size() && isBlank(line[at]))
            ++at;
        if (at == line.size() || (wanted == u'0' ? !isDigit(line[at]) : line[at] != wanted))
            return 0;
        ++at;
        while (wanted == u'0' && at < line.size() && isDigit(line[at]))
            ++at;
    }
    return shape == u"0" && at < line.size() && !isBlank(line[at]) ? 0 : at;
}

/// A prefix from before quoted-printable encoding is not on the lines after soft breaks, so it waits for decoding.
bool isStillEncoded(QStringView text, QStringView shape)
{
    for (qsizetype at = text.indexOf(u"=\n"); at > 0; at = text.indexOf(u"=\n", at + 1)) {
        const QStringView next = withoutQuoteMarks(text.sliced(at + 2).left(maxPrefixLength).trimmed());
        if (text[at - 1] != u'=' && !next.isEmpty() && lengthOfShape(next, shape) == 0)
            return true;
    }
    return false;
}

struct Prefixes {
    bool quoted = false;
    QStringList shapes;
};

Prefixes learnPrefixes(QStringView text)
{
    constexpr qsizetype maxCandidates = 1000;
    QHash<QString, int> prefixCounts;
    Prefixes prefixes{.quoted = text.count(u"\n>") * 3 > text.count(u'\n')};
    for (const QStringView whole : QStringTokenizer(text, u'\n', Qt::SkipEmptyParts)) {
        const QStringView line = withoutQuoteMarks(whole);
        const qsizetype landmark = findKnownLineStart(line);
        if (landmark < 0)
            continue;
        prefixes.quoted = prefixes.quoted || whole.chopped(line.size() - landmark).contains(u'>');
        // Once could be prose, or a line whose start was cut.
        const QString shape = shapeOf(line.first(landmark));
        if (!shape.isEmpty() && ++prefixCounts[shape] == 2)
            prefixes.shapes.append(shape);
        if (prefixes.shapes.size() == maxPrefixes || prefixCounts.size() == maxCandidates)
            break;
    }
    prefixes.shapes.removeIf([&](const QString &shape) { return isStillEncoded(text, shape); });
    return prefixes;
}

/// Whether the last ">" taken for a quote mark is the head of an arrow that was wrapped after its "-".
bool isArrowHead(QStringView previous, QStringView rest)
{
    if (const qsizetype message = kernelMessageStart(previous); message >= 0)
        previous.truncate(message);
    if (previous.endsWith(u'='))
        previous.chop(1);
    rest = rest.trimmed();
    const bool loneDash =
        previous == u"-" || previous.endsWith(u" -") || previous.endsWith(u"\t-") || previous.endsWith(u"=09-");
    return loneDash && !rest.isEmpty() && (rest.front() == u'"' || rest.front() == u'\'' || isDigit(rest.front()));
}

} // namespace

QString withoutPrefixes(QStringView text)
{
    const auto [quoted, shapes] = learnPrefixes(text);
    if (!quoted && shapes.isEmpty())
        return text.toString();
    QString result;
    result.reserve(text.size() + 1);
    QStringView previous;
    for (const QStringView line : QStringTokenizer(text, u'\n')) {
        QStringView rest = quoted ? withoutQuoteMarks(line) : line;
        qsizetype length = 0;
        for (const QString &shape : shapes)
            length = std::max(length, lengthOfShape(rest, shape));
        if (length > 0)
            rest = quoted ? withoutQuoteMarks(rest.sliced(length)) : rest.sliced(length);
        if (const qsizetype removed = line.size() - rest.size(); removed > 0) {
            if (line[removed - 1] == u'>' && isArrowHead(previous, rest))
                rest = line.sliced(removed - 1);
            else if (!rest.isEmpty() && isBlank(rest.front()))
                rest = rest.sliced(1);
        }
        result.append(rest).append(u'\n');
        if (!rest.trimmed().isEmpty())
            previous = rest.trimmed();
    }
    result.chop(1);
    return result;
}

} // namespace qmc::dump
