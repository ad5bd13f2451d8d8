#include "core/text/dump/noise.h"

#include "core/graph/tr.h"
#include "core/text/dump/scanner.h"

#include <QSet>

#include <algorithm>

namespace qmc::dump {
namespace {

bool containsAny(QStringView line, std::initializer_list<QStringView> parts)
{
    return std::ranges::any_of(parts, [&](QStringView part) { return line.contains(part); });
}

/// The numbers that follow this text, wherever it stands.
QSet<quint32> numbersAfter(const char *marker, QStringView text)
{
    QSet<quint32> numbers;
    for (qsizetype at = 0; at < text.size(); ++at) {
        Scanner scanner(text.sliced(at));
        if (quint32 number = 0; scanner.take(marker) && scanner.takeNumber(number))
            numbers.insert(number);
    }
    return numbers;
}

} // namespace

qsizetype kernelMessageStart(QStringView line)
{
    for (qsizetype at = line.indexOf(u'['); at >= 0; at = line.indexOf(u'[', at + 1)) {
        Scanner scanner(line.sliced(at + 1));
        quint32 number = 0;
        if (scanner.takeNumber(number) && scanner.take(".") && scanner.takeNumber(number) && scanner.take("]"))
            return at >= 3 && line[at - 3] == u'<' && isDigit(line[at - 2]) && line[at - 1] == u'>' ? at - 3 : at;
    }
    return -1;
}

QStringView withoutNote(QStringView value)
{
    for (const QStringView marker : {u"<-", u"<=", u"<<", u"//", u"/*", u"# "}) {
        const qsizetype at = value.indexOf(marker);
        if (at == 0 || (at > 0 && value[at - 1].isSpace()))
            value.truncate(at);
    }
    for (const QStringView marker : {QStringView(u"   "), QStringView(u"\t"), QStringView(u"←")}) {
        if (const qsizetype at = value.indexOf(marker); at >= 0)
            value.truncate(at);
    }
    return value.trimmed();
}

bool looksLikeTopology(QStringView line)
{
    if (line.contains(u"-ctl "))
        return false;
    if (containsAny(line, {u" pad, ", u" pads, "}) && containsAny(line, {u" link)", u" links)", u" route"}))
        return true;
    if (containsAny(line, {u"->", u"<-", u"\":"}) && containsAny(line, {u" []", u"[ENABLED", u"[DYNAMIC"}))
        return true;
    // Commands have formats too, but after an entity's name in quotes.
    return !containsAny(line, {u"\"", u"'"}) &&
           containsAny(line, {u"fmt:", u"[dv.", u"crop:(", u"compose:(", u"bounds:(", u"device node name /",
                              u" field:none", u" subtype "});
}

bool asksForOneFormat(QStringView line)
{
    return line.contains(u"media-ctl") && line.contains(u"--get-");
}

qsizetype statementOffset(QStringView line)
{
    for (const QStringView head : {QStringView(u"- entity "), QStringView(u"Media controller API version")}) {
        if (const qsizetype at = line.indexOf(head); at > 0)
            return at;
    }
    const auto isMarkup = [](QChar c) { return QStringView(u"*`•|+ \t").contains(c); };
    const qsizetype offset = std::ranges::find_if_not(line, isMarkup) - line.begin();
    return offset < line.size() ? offset : 0;
}

QString devicePathIn(QStringView text)
{
    constexpr qsizetype reach = 300;
    text = text.right(reach);
    const qsizetype command = text.lastIndexOf(u"media-ctl");
    text = text.sliced(std::max<qsizetype>(command, 0));
    QSet<quint32> numbers = numbersAfter("/dev/media", text);
    if (numbers.isEmpty() && command >= 0)
        numbers = numbersAfter("-d", text) + numbersAfter("--device", text) + numbersAfter("--device=", text);
    return numbers.size() == 1 ? u"/dev/media"_s + QString::number(*numbers.cbegin()) : QString();
}

} // namespace qmc::dump
