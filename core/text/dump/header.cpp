#include "core/text/dump/grammar.h"

#include "core/text/dump/noise.h"

namespace qmc::dump {
namespace {

struct HeaderKeyword {
    HeaderLine::Key key;
    const char *text;
};

constexpr HeaderKeyword headerKeywords[] = {
    {HeaderLine::Opening, "Opening media device"},
    {HeaderLine::Found, "Found"},
    {HeaderLine::Api, "Media controller API version"},
    {HeaderLine::Title, "Media device information"},
    {HeaderLine::DriverVersion, "driver version"},
    {HeaderLine::Driver, "driver"},
    {HeaderLine::Model, "model"},
    {HeaderLine::Serial, "serial"},
    {HeaderLine::Bus, "bus info"},
    {HeaderLine::Revision, "hw revision"},
    {HeaderLine::TopologyTitle, "Device topology"},
};

std::optional<HeaderLine::Key> takeHeaderKeyword(Scanner &scanner)
{
    for (const HeaderKeyword &keyword : headerKeywords) {
        if (scanner.take(keyword.text))
            return scanner.peek().isLetter() ? std::nullopt : std::optional(keyword.key);
    }
    return std::nullopt;
}

/// With the lines that may continue it: those up to the next key, if the kernel's field has room for them.
QString takeFreeText(Scanner &scanner, qsizetype maxFieldLength)
{
    constexpr qsizetype roomForBreaks = 4;
    while (isBlank(scanner.peek()))
        scanner.moveTo(scanner.position() + 1);
    const qsizetype start = scanner.position();
    const QStringView firstLine = scanner.takeRestOfLine();
    if (withoutNote(firstLine) != firstLine)
        return withoutNote(firstLine).toString();
    for (Scanner ahead = scanner; !ahead.atEnd() && ahead.position() - start <= maxFieldLength + roomForBreaks;) {
        if (startsHeaderLine(ahead)) {
            scanner.moveTo(ahead.position());
            break;
        }
        ahead.skipSpace();
        const QStringView line = ahead.takeRestOfLine();
        if (line.endsWith(u'$') || line.endsWith(u'#') || line.startsWith(u"```"))
            break;
    }
    return scanner.since(start).toString();
}

QString takeDevicePath(Scanner &scanner)
{
    quint32 number = 0;
    const qsizetype start = scanner.position();
    if (scanner.take("/dev/media") && scanner.takeNumber(number))
        return withoutSpace(scanner.since(start));
    scanner.moveTo(start);
    return scanner.sees("/") ? takeLastWord(scanner, [](QChar c) { return !c.isSpace(); }) : QString();
}

} // namespace

bool startsHeaderLine(Scanner scanner)
{
    return takeHeaderKeyword(scanner).has_value();
}

Statement readHeaderLine(Scanner &scanner)
{
    const std::optional<HeaderLine::Key> key = takeHeaderKeyword(scanner);
    if (!key)
        return Noise();
    HeaderLine line{.key = *key};
    Scanner gap = scanner;
    gap.skipSpace();
    line.aligned = scanner.atLineEnd() || gap.position() - scanner.position() > 1 || scanner.peek() == u'\t';
    switch (line.key) {
    case HeaderLine::Opening:
        line.value = takeDevicePath(scanner);
        break;
    case HeaderLine::Found:
        if (quint32 count = 0; scanner.takeNumber(count) && scanner.take("entities"))
            line.value = QString::number(count);
        else
            return Noise();
        break;
    case HeaderLine::Api:
    case HeaderLine::DriverVersion:
        line.value = takeLastWord(scanner, [](QChar c) { return isDigit(c) || c == u'.'; });
        break;
    case HeaderLine::Revision:
        if (!scanner.take("0x"))
            return Noise();
        line.value = takeLastWord(scanner, isHexDigit);
        break;
    case HeaderLine::Title:
    case HeaderLine::TopologyTitle:
        // In prose, words follow.
        if (!line.aligned && gap.peek().isLetter())
            return Noise();
        break;
    default:
        line.value = takeFreeText(scanner, line.key == HeaderLine::Serial ? 39 : 31);
    }
    return line;
}

} // namespace qmc::dump
