#include "core/text/script/run.h"

#include "core/check/link_rules.h"
#include "core/graph/describe.h"
#include "core/graph/pixel_formats.h"
#include "core/graph/routing.h"
#include "core/text/commands/command_parts.h"
#include "core/text/script/tool_options.h"

#include <algorithm>

namespace qmc {
namespace {

constexpr auto withValue = OptionSpec::Argument::Required;
constexpr OptionSpec mediaCtlOptions[] = {
    {"device"_L1, 'd', withValue},
    {"entity"_L1, 'e', withValue},
    {"links"_L1, 'l', withValue},
    {"set-v4l2"_L1, 'V', withValue},
    {"set-format"_L1, 'f', withValue},
    {"set-routes"_L1, 'R', withValue},
    {"set-dv"_L1, 0, withValue},
    {"get-v4l2"_L1, 0, withValue},
    {"get-format"_L1, 0, withValue},
    {"get-dv"_L1, 0, withValue},
    {"reset"_L1, 'r'},
    {"print-topology"_L1, 'p'},
    {"print-dot"_L1},
    {"known-mbus-fmts"_L1},
    {"verbose"_L1, 'v'},
    {"version"_L1},
};

/// All that one pair of brackets after -V asks for.
struct PadRequest {
    std::optional<Format> format;
    QList<SetSelection> selections;
    std::optional<Fraction> interval;
};

QString notABusCode(const QString &word)
{
    const QStringList codes = busCodesStoredAs(word);
    if (codes.isEmpty())
        return Tr::tr("“%1” is not a bus code.").arg(word.left(80));
    return Tr::tr("“%1” is not a bus code. It is a pixel format, for a video node; its bus code is %2.")
        .arg(word, codes.join(Tr::tr(" or ")));
}

/// Reads the argument of -l, -R, -V or --set-dv.
class DescriptorReader
{
public:
    DescriptorReader(ScriptRun &run, const ShellWord &word) : m_run(run), m_word(word), m_rest(word.known()) {}

    /// A list of descriptors, with commas between them.
    void readAll(void (DescriptorReader::*readOne)())
    {
        do {
            (this->*readOne)();
        } while (accept(u","));
        if (!m_rest.isEmpty())
            refuse(Tr::tr("a comma"));
    }

    void readLink()
    {
        const PadId source = readPad();
        expect(u"->");
        const LinkId id{source, readPad()};
        const bool enabled = (readFlags() & Link::Enabled) != 0;
        const Link *link = m_run.state().link(id);
        if (!link)
            m_word.refuse(Tr::tr("The device has no link %1.").arg(describe(m_run.state(), id)), Cause::NoSuchObject);
        if (link->isEnabled() == enabled)
            return;
        if (link->isImmutable())
            m_word.refuse(lockReason(m_run.state(), *link)->message, Cause::Immutable);
        m_run.add(SetLink{id, enabled});
    }

    void readRoutes()
    {
        SetRoutes set{readEntity()};
        expect(u"[");
        while (!accept(u"]")) {
            if (!set.routes.isEmpty())
                expect(u",");
            Route route;
            std::tie(route.sinkPad, route.sinkStream) = readRouteEnd(set.entity);
            expect(u"->");
            std::tie(route.sourcePad, route.sourceStream) = readRouteEnd(set.entity);
            route.flags = readFlags();
            set.routes.append(route);
        }
        if (!m_run.ensuring || !m_run.state().entity(set.entity)->routes.isEmpty())
            m_run.add(set);
        else
            expectRoutes(set);
    }

    void readTimings() { m_run.add(SetDvTimings{readSubdevPad(), std::nullopt}); }

    void readPadSetting()
    {
        const PadId pad = readSubdevPad();
        const quint32 stream = accept(u"/") ? readNumber() : 0;
        const PadRequest request = readRequest(pad, stream);
        const bool isSink = m_run.state().pad(pad)->isSink();
        const bool setsFormat = request.format && request.format->width != 0 && request.format->height != 0;

        if (setsFormat && isSink)
            m_run.add(SetFormat{pad, *request.format});
        for (const SetSelection &selection : request.selections)
            m_run.add(selection);
        if (setsFormat && !isSink)
            m_run.add(SetFormat{pad, *request.format});
        const bool setsInterval = request.interval && request.interval->numerator != 0;
        if (setsInterval)
            m_run.add(SetInterval{pad, stream, *request.interval});
        if (!m_run.ensuring)
            passOn(pad, stream, setsFormat, setsInterval ? request.interval : std::nullopt);
    }

private:
    /// A kernel that hides routes still follows its default ones: on stream 0, between pads that show a format.
    void expectRoutes(const SetRoutes &set)
    {
        const Entity &entity = *m_run.state().entity(set.entity);
        for (const Route &route : activeRoutes(set.routes)) {
            if (route.sinkStream != 0 || route.sourceStream != 0 || !entity.pad(route.sinkPad)->format() ||
                !entity.pad(route.sourcePad)->format()) {
                m_word.refuse(Tr::tr("%1 needs the route %2, but routes cannot be set here.")
                                  .arg(describe(m_run.state(), entity.id), describe(route)),
                              Cause::Unsupported);
            }
        }
        m_run.warn(m_word, Tr::tr("%1 shows no routes here, so its routes are neither set nor checked.")
                               .arg(describe(m_run.state(), entity.id)));
    }

    /// The linked sink pads get what the driver answers. media-ctl ignores a refusal there, so a pad that shows no
    /// format or interval is left alone.
    void passOn(PadId source, quint32 stream, bool format, const std::optional<Fraction> &interval)
    {
        for (const PadId sink : padsSetAlongWith(m_run.state(), source)) {
            const Pad *pad = m_run.state().pad(sink);
            const Format *shown = pad ? pad->format(stream) : nullptr;
            const bool hasInterval = shown && shown->interval;
            if (format && shown)
                m_run.add(SetFormat{sink, m_run.format(source, stream), {Inherited::WholeFormat, source}});
            if (interval && hasInterval)
                m_run.add(SetInterval{sink, stream, *interval, {Inherited::Interval, source}});
        }
    }

    PadRequest readRequest(PadId pad, quint32 stream)
    {
        PadRequest request;
        Format format{stream};
        QList<std::pair<QString, QString>> attributes;
        expect(u"[");
        // Before 2012 the format and the crop had no key.
        for (bool first = true; !accept(u"]"); first = false) {
            if (accept(u"fmt:") || (first && !m_rest.isEmpty() && m_rest.front().isUpper())) {
                request.format = readFormat(stream);
            } else if (accept(u"crop:") || m_rest.startsWith(u'(')) {
                request.selections.prepend({pad, stream, SetSelection::Target::Crop, readRect()});
            } else if (accept(u"compose:")) {
                request.selections.append({pad, stream, SetSelection::Target::Compose, readRect()});
            } else if (accept(u"@")) {
                request.interval = Fraction{readNumber()};
                expect(u"/");
                request.interval->denominator = readNumber();
            } else if (const QString key = peekWord(); attributeOf(format, key) && accept(QString(key + u':'))) {
                attributes.append({key, readWord()});
            } else {
                refuse(Tr::tr("a property such as fmt: or crop:, or “]”"));
            }
        }
        if (!request.format && !attributes.isEmpty()) {
            m_run.warn(m_word, Tr::tr("Without fmt:, media-ctl ignores a field or colorimetry, so it is left out."));
        }
        for (const auto &[key, word] : std::as_const(attributes)) {
            const auto [attribute, member] = *attributeOf(request.format ? *request.format : format, key);
            *member = attributeWord(m_word, attribute, word);
        }
        return request;
    }

    Format readFormat(quint32 stream)
    {
        const QString word = readWord();
        Format format{stream, canonicalBusCode(word)};
        if (!busCodeValue(format.code) && !deviceReports(format.code))
            m_word.refuse(notABusCode(word));
        accept(u"/");
        std::tie(format.width, format.height) = readSize();
        return format;
    }

    /// Vendor kernels have codes of their own.
    bool deviceReports(const QString &code) const
    {
        const auto onPad = [&](const Pad &pad) { return std::ranges::count(pad.formats, code, &Format::code) > 0; };
        return isNamedCode(code) && std::ranges::any_of(m_run.state().entities, [&](const Entity &entity) {
                   return std::ranges::any_of(entity.pads, onPad);
               });
    }

    std::pair<quint32, quint32> readSize()
    {
        const QStringView start = m_rest;
        const quint32 width = readNumber();
        if (!accept(u"x")) {
            m_rest = start;
            refuse(Tr::tr("a size such as 640x480"));
        }
        return {width, readNumber()};
    }

    Rect readRect()
    {
        const auto readOffset = [this] {
            const bool negative = accept(u"-");
            return static_cast<qint32>(negative ? 0U - readNumber() : readNumber());
        };
        Rect rect;
        expect(u"(");
        rect.left = readOffset();
        expect(u",");
        rect.top = readOffset();
        expect(u")");
        expect(u"/");
        std::tie(rect.width, rect.height) = readSize();
        return rect;
    }

    std::pair<quint32, quint32> readRouteEnd(EntityId entity)
    {
        const quint32 index = m_run.subdevPad(m_word, entity, readNumber()).index;
        expect(u"/");
        return {index, readNumber()};
    }

    quint32 readFlags()
    {
        expect(u"[");
        const quint32 flags = readNumber();
        expect(u"]");
        return flags;
    }

    PadId readPad()
    {
        const EntityId entity = readEntity();
        expect(u":");
        return m_run.pad(m_word, entity, readNumber());
    }

    PadId readSubdevPad()
    {
        const PadId pad = readPad();
        return m_run.subdevPad(m_word, pad.entity, pad.index);
    }

    EntityId readEntity()
    {
        m_rest = m_rest.trimmed();
        if (!m_rest.isEmpty() && m_rest.front().isDigit())
            return m_run.entity(m_word.withText(QString::number(readNumber())));
        const bool quoted = m_rest.startsWith(u'"') || m_rest.startsWith(u'\'');
        const qsizetype end = quoted ? m_rest.indexOf(m_rest.front(), 1) : -1;
        if (end < 0)
            refuse(Tr::tr("an entity's name in quotes, or its id"));
        const QString name = m_rest.sliced(1, end - 1).toString();
        m_rest = m_rest.sliced(end + 1);
        return m_run.entity(m_word.withText(name));
    }

    QStringView leading(bool (*fits)(QChar))
    {
        m_rest = m_rest.trimmed();
        return {m_rest.begin(), std::ranges::find_if_not(m_rest, fits)};
    }

    QString peekWord()
    {
        return leading([](QChar c) { return c.isLetterOrNumber() || c == u'_' || c == u'-'; }).toString();
    }

    QString readWord()
    {
        QString word = peekWord();
        m_rest = m_rest.sliced(word.size());
        return word;
    }

    quint32 readNumber()
    {
        const QStringView digits = leading([](QChar c) { return c.isDigit(); });
        bool ok = false;
        const quint32 number = digits.toUInt(&ok);
        if (!ok)
            refuse(Tr::tr("a number"));
        m_rest = m_rest.sliced(digits.size());
        return number;
    }

    bool accept(QStringView token)
    {
        m_rest = m_rest.trimmed();
        if (!m_rest.startsWith(token))
            return false;
        m_rest = m_rest.sliced(token.size()).trimmed();
        return true;
    }

    void expect(QStringView token)
    {
        if (!accept(token))
            refuse(Tr::tr("“%1”").arg(token));
    }

    [[noreturn]] void refuse(const QString &expected) const
    {
        m_word.refuse(m_rest.isEmpty() ? Tr::tr("Expected %1 at the end of the argument.").arg(expected)
                                       : Tr::tr("Expected %1 at “%2”.").arg(expected, m_rest.left(40)));
    }

    ScriptRun &m_run;
    const ShellWord &m_word;
    QStringView m_rest;
};

void resetAllLinks(ScriptRun &run)
{
    const QList<Link> links = run.state().links;
    for (const Link &link : links) {
        if (link.isEnabled() && !link.isImmutable())
            run.add(SetLink{link.id(), false});
    }
}

} // namespace

void readMediaCtlLine(ScriptRun &run, const QList<ShellWord> &words)
{
    QList<ToolOption> options = readOptions(words, mediaCtlOptions);
    for (ToolOption &option : options) {
        if (option.name == u"set-format")
            option.name = u"set-v4l2"_s;
    }
    // In media-ctl's order, which is not that of the options.
    const std::pair<QStringView, void (DescriptorReader::*)()> actions[] = {
        {u"set-dv", &DescriptorReader::readTimings},
        {u"reset", nullptr},
        {u"links", &DescriptorReader::readLink},
        {u"set-routes", &DescriptorReader::readRoutes},
        {u"set-v4l2", &DescriptorReader::readPadSetting}};
    for (const auto &[name, readOne] : actions) {
        const std::optional<ShellWord> argument = lastOption(options, name);
        if (!argument)
            continue;
        run.hasSetUpLine = true;
        if (const std::optional<ShellWord> device = lastOption(options, u"device"))
            run.useMediaDevice(*device);
        if (!readOne) {
            resetAllLinks(run);
            continue;
        }
        if (std::ranges::count(options, name.toString(), &ToolOption::name) > 1)
            run.warn(*argument, Tr::tr("Of several --%1 on a line only the last counts, as in media-ctl.").arg(name));
        DescriptorReader(run, *argument).readAll(readOne);
    }
}

std::optional<QString> mediaCtlOutput(ScriptRun &run, const QList<ShellWord> &words)
{
    const QList<ToolOption> options = readOptions(words, mediaCtlOptions);
    const std::optional<ShellWord> name = lastOption(options, u"entity");
    const auto onlyNames = [](const ToolOption &option) {
        return option.name == u"entity" || option.name == u"device";
    };
    if (!name || !std::ranges::all_of(options, onlyNames))
        return std::nullopt;
    if (const std::optional<ShellWord> device = lastOption(options, u"device"))
        run.useMediaDevice(*device);
    return run.nodeOf(*name, run.entity(*name));
}

} // namespace qmc
