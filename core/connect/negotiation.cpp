#include "core/connect/negotiation.h"

#include "core/check/feed.h"
#include "core/check/link_check.h"
#include "core/connect/wiring.h"
#include "core/graph/describe.h"
#include "core/graph/pipeline.h"
#include "core/graph/pixel_formats.h"
#include "core/graph/routing.h"
#include "core/graph/tr.h"
#include "core/plan/restore.h"
#include "core/plan/simulate.h"

#include <QScopeGuard>

#include <algorithm>

namespace qmc {
namespace {

/// Each try is a few calls to a driver.
constexpr int maxTries = 2000;

bool linkAccepts(const Format &source, const Format &sink)
{
    return source.code == sink.code && source.width == sink.width && source.height == sink.height &&
           (source.field == sink.field || sink.field == u"none" || source.field.isEmpty() || sink.field.isEmpty());
}

Format withCodeAndSize(const Format &format, const QString &code, std::pair<quint32, quint32> size)
{
    return {format.stream, code, size.first, size.second, format.field, format.colorimetry};
}

template <typename Value>
void appendNew(QList<Value> &list, const Value &value)
{
    if (!list.contains(value))
        list.append(value);
}

} // namespace

Negotiation::Negotiation(Device &device, const Topology &current, const Topology &wired, const Path &path)
    : m_device(device), m_current(current), m_wired(wired), m_path(path), m_links(wired),
      m_pipeline(pipelineOf(wired, path))
{
}

Result<Changes> Negotiation::run()
{
    if (!settleAll()) {
        m_isLastResort = true;
        if (!settleAll()) {
            return Failure{Cause::Refused,
                           Tr::tr("No format was found that the whole pipeline takes. %1").arg(m_firstRefusal)};
        }
    }
    Changes changes = changesBetween(m_current, m_state.topology);
    changes.removeIf([](const Change &change) { return !std::holds_alternative<SetLink>(change); });
    Changes formats;
    for (const EntityId entity : sourceToSinkOrder(m_state.topology)) {
        for (const Change &change : m_state.changes.value(entity))
            (std::holds_alternative<SetRoutes>(change) ? changes : formats).append(change);
    }
    return changes + formats;
}

bool Negotiation::sinkTakes(PadId sink, const Format &format)
{
    m_triesLeft = maxTries;
    startFromRoutes();
    return mayTake(sink, format) && play(SetFormat{sink, format}) &&
           linkAccepts(format, formatOf(sink, format.stream).value_or(Format()));
}

void Negotiation::startFromRoutes()
{
    m_state = {m_current};
    m_state.topology.links = m_wired.links;
    for (const Entity &entity : m_wired.entities) {
        const Entity &before = *m_current.entity(entity.id);
        if (entity.routes == before.routes)
            continue;
        if (!play(SetRoutes{entity.id, entity.routes}))
            m_state.changes[entity.id].append(SetRoutes{entity.id, entity.routes});
        // New routes reset the formats of other pipelines through this entity too.
        for (const Pad &pad : before.pads) {
            for (const Format &format : pad.formats) {
                const PadId id{entity.id, pad.index};
                if (!m_pipeline.contains(id) && format.hasKnownCode() && streamsOf(entity, pad).contains(format.stream))
                    play(SetFormat{id, busPart(format)});
            }
        }
    }
}

bool Negotiation::settleAll()
{
    m_triesLeft = maxTries;
    startFromRoutes();
    // Other sources go first, so that the path has the last word where they meet it.
    QList<EntityId> order = sourceToSinkOrder(m_wired);
    std::ranges::stable_partition(order, [&](EntityId id) {
        const Entity &entity = *m_wired.entity(id);
        return id != m_path.links.first().source.entity && !entity.isVideoNode() &&
               std::ranges::none_of(entity.pads, &Pad::isSink);
    });
    for (const EntityId id : std::as_const(order)) {
        const Entity entity = *std::as_const(m_state.topology).entity(id);
        for (const Pad &pad : entity.pads) {
            const PadId padId{id, pad.index};
            if (!pad.isSource() || !m_pipeline.contains(padId) ||
                (m_isLastResort && !pipelineOf(m_state.topology, m_path).contains(padId)))
                continue;
            m_deadEnds.clear();
            const auto settleLink = [&](const Link *link) { return settleOutputNode(entity, *link); };
            const auto settleStream = [&](const Format &format) {
                return m_state.settled.contains({padId, format.stream}) || settleSource(padId, format.stream, false);
            };
            if (entity.isVideoNode() ? !std::ranges::all_of(enabledAt(padId), settleLink)
                                     : !std::ranges::all_of(pad.formats, settleStream))
                return false;
        }
    }
    return true;
}

bool Negotiation::settleOutputNode(const Entity &node, const Link &link)
{
    const Pad sink = *std::as_const(m_state.topology).pad(link.sink);
    const Format *given = formatAtNode(sink);
    if (!given || !node.video || !node.video->format || !carriesPictures(node, sink))
        return true;
    // The node is the source here, so its own format is kept if the pad can be made to fit it.
    const NodeFormat memory = *node.video->format;
    QStringList codes = QStringList{given->code} + listedCodes(link.sink, given->stream);
    codes.removeDuplicates();
    std::ranges::stable_partition(
        codes, [&](const QString &code) { return pixelFormatFor(node, link.sink, code) == memory.pixelFormat; });
    QList<Size> sizes{{memory.width, memory.height}, {given->width, given->height}};
    for (qsizetype size = 0; size < sizes.size(); ++size) {
        for (const QString &code : std::as_const(codes)) {
            const State before = m_state;
            const Format format = withCodeAndSize(*given, code, sizes.at(size));
            if (offer(link, format) && fitNode(node.id, link, format))
                return true;
            m_state = before;
        }
        for (const Size &offered : std::as_const(m_counterOffers))
            appendNew(sizes, offered);
    }
    return false;
}

bool Negotiation::settleSource(PadId pad, quint32 stream, bool wasReset, const std::optional<Format> &newInput)
{
    const std::optional<Format> given = formatOf(pad, stream);
    if (!given || (!newInput && given->isUnset()) || enabledAt(pad).isEmpty() || m_underway.contains(pad))
        return true;
    m_underway.insert(pad);
    const auto leave = qScopeGuard([&] { m_underway.remove(pad); });
    m_state.settled.insert({pad, stream});
    if (newInput && trySource(pad, *newInput, true))
        return true;
    if (newInput && isMultiplexer(*m_wired.entity(pad.entity)))
        return false;
    if (const std::optional<Format> kept = wasReset ? keptConversion(pad, *given) : std::nullopt;
        kept && trySource(pad, *kept, true))
        return true;
    // Not every driver carries a sink format to its source pads, so after one they are set in any case.
    if (trySource(pad, *given, wasReset && given->hasKnownCode()))
        return true;
    const QStringList codes = codesToTry(pad, *given);
    QList<Size> sizes = sizesToTry(pad, *given, codes);
    for (qsizetype size = 0; size < sizes.size() && m_triesLeft > 0; ++size) {
        for (const QString &code : codes) {
            const Format format = withCodeAndSize(*given, code, sizes.at(size));
            const auto mayGoOver = [&](const Link *link) { return m_isLastResort || mayTake(link->sink, format); };
            if (format != *given && std::ranges::all_of(enabledAt(pad), mayGoOver) && trySource(pad, format, true))
                return true;
        }
        for (const Size &offered : std::as_const(m_counterOffers))
            appendNew(sizes, offered);
    }
    return false;
}

bool Negotiation::trySource(PadId pad, const Format &format, bool mustSet)
{
    const State before = m_state;
    const std::optional<Format> answer =
        !mustSet || play(SetFormat{pad, format}) ? formatOf(pad, format.stream) : std::nullopt;
    // Metadata has a fixed code, and may well have no size.
    if (answer && pad == m_path.links.first().source && answer->width == 0 && !answer->code.endsWith(u"FIXED")) {
        if (m_firstRefusal.isEmpty()) {
            m_firstRefusal = Tr::tr("%1 has no picture size. A video receiver needs a signal, and then its detected DV "
                                    "timings adopted.")
                                 .arg(describe(m_wired, pad));
        }
    } else if (answer) {
        if (mustSet)
            m_state.changes[pad.entity].last() = SetFormat{pad, *answer};
        const QString key = describeStream(m_wired, pad, format.stream) + describe(*answer) + answer->field;
        if (!m_deadEnds.contains(key) && sendDownstream(pad, *answer))
            return true;
        m_deadEnds.insert(key);
    }
    m_state = before;
    return false;
}

bool Negotiation::sendDownstream(PadId pad, const Format &format)
{
    return std::ranges::all_of(enabledAt(pad), [&](const Link *link) {
        const State before = m_state;
        const Entity &sink = *m_wired.entity(link->sink.entity);
        const Format *seenByNode = formatAtNode(*before.topology.pad(pad));
        if (sink.isVideoNode() ? !seenByNode || seenByNode->stream != format.stream || fitNode(sink.id, *link, format)
                               : offer(*link, format))
            return true;
        m_state = before;
        return m_isLastResort && !m_path.links.contains(link->id()) &&
               simulate(m_state.topology, SetLink{link->id(), false}) == 0;
    });
}

bool Negotiation::offer(const Link &link, Format format)
{
    const std::optional<Format> had = formatOf(link.sink, format.stream);
    if (had && !format.hasKnownCode())
        format.code = had->code;
    if (!had || !format.hasKnownCode())
        return true;
    const Entity &entity = *m_wired.entity(link.sink.entity);
    const bool mustSet = !linkAccepts(format, *had) || entity.routes != m_current.entity(entity.id)->routes;
    if (mustSet) {
        if (!mayTake(link.sink, format) || !play(SetFormat{link.sink, format}))
            return refuse(link, format);
        const Format answer = formatOf(link.sink, format.stream).value_or(Format());
        if (!linkAccepts(format, answer)) {
            appendNew(m_counterOffers, {answer.width, answer.height});
            return refuse(link, format);
        }
        m_state.changes[entity.id].last() = SetFormat{link.sink, answer};
    }
    const auto entersToo = [&](LinkId other) { return other.sink.entity == entity.id && other.sink != link.sink; };
    if (entity.routes.isEmpty() && !m_state.settled.contains({m_path.links.first().source, 0}) &&
        std::ranges::any_of(m_path.links, entersToo))
        return true;
    for (const Pad &pad : entity.pads) {
        for (const quint32 stream : streamsOf(entity, pad)) {
            if (pad.isSource() && leadsTo(entity, link.sink.index, format.stream, pad.index, stream) &&
                !settleSource({entity.id, pad.index}, stream, mustSet,
                              followsNewInput(link, pad.index) ? std::optional(format) : std::nullopt))
                return false;
        }
    }
    return true;
}

/// Whether this source pad has been passing on another input than the link that is now enabled.
bool Negotiation::followsNewInput(const Link &link, quint32 sourcePad) const
{
    const Entity &entity = *m_current.entity(link.sink.entity);
    const Format *out = entity.pad(sourcePad)->format();
    if (m_current.link(link.id())->isEnabled() || !entity.routes.isEmpty() ||
        !m_wired.entity(entity.id)->routes.isEmpty() || !out)
        return false;
    return isMultiplexer(entity) || std::ranges::any_of(entity.pads, [&](const Pad &pad) {
               return pad.isSink() && pad.index != link.sink.index && pad.format() && linkAccepts(*pad.format(), *out);
           });
}

/// Its scratch state follows the input that is enabled now, and so says nothing about another.
bool Negotiation::isSwitchingMultiplexer(EntityId id) const
{
    return isMultiplexer(*m_current.entity(id)) && std::ranges::any_of(m_current.links, [&](const Link &link) {
               return link.sink.entity == id && link.isEnabled() && !m_wired.link(link.id())->isEnabled();
           });
}

bool Negotiation::fitNode(EntityId id, const Link &link, const Format &format)
{
    const Entity node = *std::as_const(m_state.topology).entity(id);
    const PadId pad = link.sink.entity == id ? link.source : link.sink;
    if (!node.video || !node.video->format || !carriesPictures(node, *m_wired.pad(pad)))
        return true;
    const std::optional<QString> pixelFormat = pixelFormatFor(node, pad, format.code);
    if (!pixelFormat)
        return refuse(link, format);
    if (pixelFormat != node.video->format->pixelFormat || !checkLink(m_state.topology, link).findings.isEmpty()) {
        const SetNodeFormat change{id, nodeFormatFor(format, *pixelFormat)};
        simulate(m_state.topology, change);
        m_state.changes[id] = {change};
    }
    return true;
}

bool Negotiation::refuse(const Link &link, const Format &format)
{
    if (m_firstRefusal.isEmpty()) {
        m_firstRefusal = Tr::tr("%1 does not take %2 from %3.")
                             .arg(describe(m_wired, link.sink), describe(format), describe(m_wired, link.source));
    }
    return false;
}

bool Negotiation::play(const Change &change)
{
    if (--m_triesLeft < 0)
        return false;
    const EntityId id = entityOf(change);
    const Changes changes = m_state.changes.value(id) + Changes{change};
    const bool mayAsk = !isSwitchingMultiplexer(id);
    Result<Entity> tried = mayAsk ? m_device.tryOut(id, changes) : cannotBeAsked();
    if (!tried && tried.failure().cause == Cause::Unsupported)
        tried = simulateOn(m_current, id, changes);
    if (!tried)
        return false;
    Entity &entity = *m_state.topology.entity(id);
    entity.pads = tried->pads;
    entity.routes = tried->routes;
    m_state.changes.insert(id, changes);
    return true;
}

bool Negotiation::mayTake(PadId sink, const Format &format)
{
    const std::optional<Format> had = formatOf(sink, format.stream);
    if (!had || had->code == format.code)
        return true;
    if (const QStringList codes = listedCodes(sink, format.stream); !codes.isEmpty())
        return codes.contains(format.code);
    if (m_isLastResort)
        return true;
    // Without a list, the first guess is that an entity that turns Bayer into colour needs Bayer.
    const auto givesColour = [](const Pad &pad) {
        const Format *given = formatAtNode(pad);
        return pad.isSource() && given && !isBayerCode(given->code) && !usualPixelFormats(given->code).isEmpty();
    };
    return isBayerCode(format.code) || !isBayerCode(had->code) ||
           std::ranges::none_of(m_current.entity(sink.entity)->pads, givesColour);
}

/// The code and size that a source pad was converting and scaling to before its sink pad was set.
std::optional<Format> Negotiation::keptConversion(PadId pad, const Format &given)
{
    const Entity &entity = *m_current.entity(pad.entity);
    const Format *was = entity.pad(pad.index)->format(given.stream);
    const auto input = std::ranges::find_if(
        entity.pads, [&](const Pad &other) { return other.isSink() && m_pipeline.contains({entity.id, other.index}); });
    const Format *wasIn = input != entity.pads.end() && entity.routes.isEmpty() ? input->format() : nullptr;
    if (!was || !wasIn || !listedCodes(pad, given.stream).contains(was->code))
        return std::nullopt;
    const Rect picture = wasIn->compose.value_or(wasIn->crop.value_or(Rect{0, 0, wasIn->width, wasIn->height}));
    const Format &sized = was->width != picture.width || was->height != picture.height ? *was : given;
    const Format kept =
        withCodeAndSize(given, was->code != wasIn->code ? was->code : given.code, {sized.width, sized.height});
    return kept != given ? std::optional(kept) : std::nullopt;
}

QStringList Negotiation::codesToTry(PadId pad, const Format &given)
{
    const QStringList listed = listedCodes(pad, given.stream);
    // Without a list, only a source of pictures is asked for another code: others follow their sink.
    const bool mayGuess = listed.isEmpty() && std::ranges::none_of(m_wired.entity(pad.entity)->pads, &Pad::isSink);
    QStringList codes{given.code};
    for (const Link *link : enabledAt(pad)) {
        const std::optional<Format> wanted = formatOf(link->sink, given.stream);
        if (wanted && wanted->hasKnownCode() && (mayGuess || listed.contains(wanted->code)))
            codes.append(wanted->code);
    }
    codes.append(listed);
    codes.removeDuplicates();
    return codes;
}

QList<Negotiation::Size> Negotiation::sizesToTry(PadId pad, const Format &given, const QStringList &codes)
{
    QList<Size> sizes{{given.width, given.height}};
    for (const Size &offered : std::as_const(m_counterOffers))
        appendNew(sizes, offered);
    for (const QString &code : codes) {
        for (const SizeRange &range : m_device.frameSizes(pad, given.stream, code).valueOr({}))
            appendNew(sizes, {range.maxWidth, range.maxHeight});
    }
    return sizes;
}

/// Empty when the node is known to have none for this code.
std::optional<QString> Negotiation::pixelFormatFor(const Entity &node, PadId pad, const QString &code)
{
    const QString now = node.video->format->pixelFormat;
    const bool isKnown = node.video->pixelFormatsByCode.contains(code);
    const QStringList listed =
        isKnown ? node.video->pixelFormatsByCode.value(code) : m_device.pixelFormats(node.id, code).valueOr({});
    QStringList usual = usualPixelFormats(code);
    if (isKnown || listed != m_device.pixelFormats(node.id, {}).valueOr({})) {
        usual.removeIf([&](const QString &name) { return !listed.contains(name); });
        return listed.contains(now) ? now : listed.isEmpty() ? std::optional<QString>() : (usual + listed).first();
    }
    // The node cannot tell, which leaves convention.
    const Format *was = formatAtNode(*m_current.pad(pad));
    if ((was && was->code == code && !storesAnotherCode(now, code)) || usual.isEmpty() || usual.contains(now))
        return now;
    const auto offered = std::ranges::find_if(usual, [&](const QString &name) { return listed.contains(name); });
    return offered != usual.end() ? *offered : usual.first();
}

QStringList Negotiation::listedCodes(PadId pad, quint32 stream)
{
    if (!m_codes.contains({pad, stream}))
        m_codes.insert({pad, stream}, m_device.busCodes(pad, stream).valueOr({}));
    return m_codes.value({pad, stream});
}

QList<const Link *> Negotiation::enabledAt(PadId pad) const
{
    QList<const Link *> links = m_links.at(pad);
    links.removeIf(
        [&](const Link *link) { return !m_state.topology.link(link->id())->isEnabled() || !m_wired.pad(link->sink); });
    return links;
}

std::optional<Format> Negotiation::formatOf(PadId pad, quint32 stream) const
{
    const Format *format = m_state.topology.pad(pad)->format(stream);
    return format ? std::optional(busPart(*format)) : std::nullopt;
}

} // namespace qmc
