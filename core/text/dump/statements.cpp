#include "core/text/dump/statements.h"

#include "core/graph/name_table.h"
#include "core/text/dump/grammar.h"

#include <linux/media.h>

namespace qmc::dump {
namespace {

/// Far more than the kernel's 63, and a bound on the search for a name's end.
constexpr qsizetype maxNameLength = 256;

constexpr NamedValue padWords[] = {{Pad::Sink, "sink"},
                                   {Pad::Source, "source"},
                                   {Pad::Sink, "input"},
                                   {Pad::Source, "output"},
                                   {Pad::MustConnect, "must_connect"},
                                   {Pad::MustConnect, "must connect"},
                                   {8, "internal"},
                                   {0, "unknown"}};
constexpr NamedValue linkWords[] = {
    {Link::Enabled, "enabled"}, {Link::Enabled, "active"}, {Link::Immutable, "immutable"}, {Link::Dynamic, "dynamic"}};
constexpr NamedValue routeWords[] = {
    {Route::Active, "active"}, {Route::Active, "enabled"}, {0, "inactive"}, {0, "disabled"}, {2, "immutable"}};
constexpr NamedValue nodeSubtypes[] = {{MEDIA_ENT_F_IO_V4L, "V4L"},         {MEDIA_ENT_F_DTV_DEMOD, "DVB FE"},
                                       {MEDIA_ENT_F_TS_DEMUX, "DVB DEMUX"}, {MEDIA_ENT_F_IO_DTV, "DVB DVR"},
                                       {MEDIA_ENT_F_DTV_CA, "DVB CA"},      {MEDIA_ENT_F_DTV_NET_DECAP, "DVB NET"},
                                       {MEDIA_ENT_T_DEVNODE_DVB, "DVB"},    {MEDIA_ENT_T_DEVNODE_FB, "FB"},
                                       {MEDIA_ENT_T_DEVNODE_ALSA, "ALSA"},  {MEDIA_ENT_F_UNKNOWN, "Unknown"}};
constexpr NamedValue subdevSubtypes[] = {
    {MEDIA_ENT_F_CAM_SENSOR, "Sensor"},   {MEDIA_ENT_F_FLASH, "Flash"}, {MEDIA_ENT_F_LENS, "Lens"},
    {MEDIA_ENT_F_ATV_DECODER, "Decoder"}, {MEDIA_ENT_F_TUNER, "Tuner"}, {MEDIA_ENT_F_V4L2_SUBDEV_UNKNOWN, "Unknown"}};

std::optional<quint32> takeOneOf(Scanner &scanner, NameTable words)
{
    for (const NamedValue &word : words) {
        if (scanner.take(word.name, Qt::CaseInsensitive))
            return word.value;
    }
    return std::nullopt;
}

bool takeHex(Scanner &scanner, quint32 &value)
{
    bool valid = false;
    value = takeLastWord(scanner, isHexDigit).toUInt(&valid, 16);
    return valid;
}

/// Words and hexadecimal numbers between commas. False if there is a word in capitals that is not in the table.
bool takeFlags(Scanner &scanner, NameTable words, quint32 &flags)
{
    bool understood = true;
    do {
        quint32 bits = 0;
        if (const std::optional<quint32> value = takeOneOf(scanner, words)) {
            bits = *value;
        } else if (scanner.take("0x")) {
            understood = takeHex(scanner, bits) && understood;
        } else if (!scanner.atLineEnd()) {
            const auto isCapital = [](QChar c) { return c.isUpper() || c == u'_'; };
            understood = scanner.takeWord(isCapital, [](auto &&...) { return true; }).isEmpty() && understood;
        }
        flags |= bits;
    } while (scanner.take(","));
    return understood;
}

bool takeEntityHead(Scanner &scanner, EntityId &id)
{
    return (scanner.take("- entity") || scanner.take("entity")) && scanner.takeNumber(id) && scanner.take(":");
}

bool takePadHead(Scanner &scanner, quint32 &index)
{
    return scanner.take("pad") && scanner.takeNumber(index) && scanner.take(":");
}

/// A name must not swallow the next statement when its own line was cut.
bool startsGraphLine(const Scanner &scanner)
{
    quint32 number = 0;
    Scanner entity = scanner;
    Scanner pad = scanner;
    return takeEntityHead(entity, number) || takePadHead(pad, number) || scanner.sees("-> \"") ||
           scanner.sees("<- \"") || scanner.sees("-> '") || scanner.sees("<- '") || scanner.sees("type Node") ||
           scanner.sees("type V4L2");
}

/// Names can hold anything, so one ends only where `takeTail` reads what follows a name.
std::optional<QStringView> takeName(Scanner &scanner, QChar tailStart, auto takeTail)
{
    const qsizetype start = scanner.position();
    for (qsizetype end = start; end <= start + maxNameLength; ++end) {
        scanner.moveTo(end);
        if (scanner.atEnd() || (isBreak(scanner.peek()) && startsGraphLine(scanner)))
            break;
        if (scanner.peek() != tailStart)
            continue;
        const QStringView name = scanner.since(start);
        scanner.moveTo(end + 1);
        if (takeTail())
            return name;
    }
    return std::nullopt;
}

bool takeTotals(Scanner &scanner, Totals &totals)
{
    const auto takeCount = [&](quint32 &count, const char *noun) {
        const bool found = scanner.takeNumber(count) && scanner.take(noun);
        scanner.take("s");
        return found;
    };
    totals = {};
    return takeCount(totals.pads, "pad") && scanner.take(",") && takeCount(totals.links, "link") &&
           (!scanner.take(",") || takeCount(totals.routes.emplace(), "route")) && scanner.take(")");
}

Statement readEntityLine(Scanner &scanner)
{
    EntityLine line;
    const bool bulleted = scanner.sees("- entity");
    if (!takeEntityHead(scanner, line.id))
        return bulleted ? Statement(Unreadable()) : Noise();
    const auto name = takeName(scanner, u'(', [&] { return takeTotals(scanner, line.totals); });
    if (!name)
        return Unreadable();
    line.name = name->trimmed().toString();
    return line;
}

Statement readTypeLine(Scanner &scanner)
{
    if (!scanner.take("type"))
        return Noise();
    const bool subdev = scanner.take("V4L2 subdev");
    if (!subdev && !scanner.take("Node") && !scanner.take("Unknown"))
        return Noise();
    if (!scanner.take("subtype"))
        return Unreadable();
    const auto function = subdev ? takeOneOf(scanner, subdevSubtypes) : takeOneOf(scanner, nodeSubtypes);
    if (!function)
        return Unreadable();
    TypeLine line{.function = *function};
    // "Node subtype Unknown" is the kernel's word for anything that is no sub-device, such as a codec's core.
    if (subdev || line.function != MEDIA_ENT_F_UNKNOWN)
        line.kind = subdev ? Entity::Kind::Subdev : Entity::Kind::Node;
    if (scanner.take("flags")) {
        if (scanner.sees("0x"))
            scanner.take("0x");
        if (startsStatement(scanner) || !takeHex(scanner, line.flags))
            return Unreadable();
    }
    return line;
}

Statement readNodeLine(Scanner &scanner)
{
    if (!scanner.take("device node name"))
        return Noise();
    if (!scanner.sees("/"))
        return Unreadable();
    const QString path =
        takeLastWord(scanner, [](QChar c) { return isWordCharacter(c) || QStringView(u"/.:").contains(c); });
    // The kernel numbers every node, so this one was cut.
    return isDigit(path.back()) ? Statement(NodeLine{path}) : Unreadable();
}

Statement readPadLine(Scanner &scanner)
{
    PadLine line;
    if (!takePadHead(scanner, line.index))
        return Noise();
    Scanner ahead = scanner;
    if (!takeOneOf(ahead, padWords) && !ahead.take("0x"))
        return scanner.atLineEnd() && startsStatement(scanner) ? Statement(line) : Unreadable();
    line.understood = takeFlags(scanner, padWords, line.flags);
    return line;
}

Statement readLinkLine(Scanner &scanner)
{
    LinkLine line{.outbound = scanner.take("->")};
    if (!line.outbound && !scanner.take("<-"))
        return Noise();
    scanner.skipSpace();
    const QChar quote = scanner.peek();
    if (!scanner.take("\"") && !scanner.take("'"))
        return Noise();
    const auto name = takeName(scanner, quote, [&] {
        return (scanner.take(":pad") || scanner.take(":")) && scanner.takeNumber(line.peerPad) && scanner.take("[");
    });
    if (!name)
        return Unreadable();
    line.peer = name->toString();
    line.understood = takeFlags(scanner, linkWords, line.flags);
    return scanner.take("]") ? Statement(line) : Unreadable();
}

Statement readRouteLine(Scanner &scanner)
{
    RouteLine line;
    Route &route = line.route;
    const auto takeEnd = [&](quint32 &pad, quint32 &stream) {
        return scanner.takeNumber(pad) && scanner.take("/") && scanner.takeNumber(stream);
    };
    if (!takeEnd(route.sinkPad, route.sinkStream) || !scanner.take("->"))
        return Noise();
    if (!takeEnd(route.sourcePad, route.sourceStream) || !scanner.take("["))
        return Unreadable();
    line.understood = takeFlags(scanner, routeWords, route.flags);
    return scanner.take("]") ? Statement(line) : Unreadable();
}

Statement readFiller(Scanner &scanner)
{
    for (const char *text : {"routes:", "link:", "Enumerating entities", "Enumerating pads and links"}) {
        if (scanner.take(text))
            return Filler();
    }
    return Noise();
}

Statement readElision(Scanner &scanner)
{
    const bool bracketed = scanner.take("[") || scanner.take("<") || scanner.take("(");
    if (scanner.sees("..") || scanner.peek() == u'…' || (bracketed && (scanner.sees("snip") || scanner.sees("cut")))) {
        scanner.takeRestOfLine();
        return Elision();
    }
    return Noise();
}

} // namespace

Statement readStatement(Scanner &scanner)
{
    scanner.skipSpace();
    const qsizetype start = scanner.position();
    for (const auto read : {readLinkLine, readPadLine, readFormatLine, readEntityLine, readTypeLine, readNodeLine,
                            readDvLine, readRouteLine, readFiller, readHeaderLine, readElision}) {
        Statement statement = read(scanner);
        const bool noise = std::holds_alternative<Noise>(statement);
        if (noise || std::holds_alternative<Unreadable>(statement))
            scanner.moveTo(start);
        if (!noise)
            return statement;
    }
    return Noise();
}

bool startsStatement(Scanner scanner)
{
    for (const char *head : {"device node name", "type Unknown", "[fmt:", "[stream:", "stream:", "[dv.",
                             "routes:", "link:", "Enumerating"}) {
        if (scanner.sees(head))
            return true;
    }
    return startsGraphLine(scanner) || startsHeaderLine(scanner);
}

QString takeLastWord(Scanner &scanner, bool (*isPart)(QChar))
{
    const qsizetype start = scanner.position();
    return scanner.takeWord(isPart, [&](const QString &word, Scanner after) {
        const bool ends = after.atLineEnd() || after.peek() == u',' || after.peek() == u']';
        // The piece just joined must not be the start of the next statement, such as the "de" of "device".
        const QStringView read = after.since(start);
        after.moveTo(start + std::max(read.lastIndexOf(u'\n'), read.lastIndexOf(spacedBreak)));
        return ends && (isDigit(word.back()) || isPart == isHexDigit) && !startsStatement(after);
    });
}

} // namespace qmc::dump
