#include "core/plan/restore.h"

#include "core/check/link_rules.h"
#include "core/graph/describe.h"
#include "core/graph/pipeline.h"
#include "core/graph/routing.h"
#include "core/plan/known_attributes.h"

#include <algorithm>

namespace qmc {
namespace {

bool isEmpty(const std::optional<Rect> &rect)
{
    return !rect || rect->width == 0 || rect->height == 0;
}

/// Whether a driver resets its crop or only clamps it, a smaller format leaves the whole picture. That matters for an
/// odd size: drivers round a crop that is asked for, so asking would lose it.
bool oddCropFollowsFormat(const Format &current, const Format &wanted)
{
    return wanted.crop == Rect{0, 0, wanted.width, wanted.height} &&
           (wanted.width % 2 != 0 || wanted.height % 2 != 0) && current.crop && current.crop->width >= wanted.width &&
           current.crop->height >= wanted.height;
}

/// Appends one entity's changes, keeping track of what the earlier ones may have reset.
class EntityRestorer
{
public:
    EntityRestorer(const Entity &current, const Entity &wanted, Changes &changes)
        : m_current(current), m_wanted(wanted), m_changes(changes),
          m_allReset(!wanted.routes.isEmpty() && current.routes != wanted.routes)
    {
    }

    void restore()
    {
        const qsizetype earlier = m_changes.size();
        restoreTimings();
        forEachFormat(Pad::Sink, &EntityRestorer::restoreSink);
        forEachFormat(Pad::Source, &EntityRestorer::restoreSource);
        forEachFormat(Pad::Sink, &EntityRestorer::restoreInterval);
        forEachFormat(Pad::Source, &EntityRestorer::restoreInterval);
        if (m_wanted.video)
            restoreNode(m_current.video.value_or(VideoNode()), *m_wanted.video);
        m_changes.append(lateControlChanges(m_current, m_wanted, m_changes.size() > earlier));
    }

private:
    using PadStream = std::pair<quint32, quint32>;
    using Step = void (EntityRestorer::*)(PadId, const Format &, const Format &);

    void forEachFormat(Pad::Flag side, Step step)
    {
        for (const Pad &pad : m_wanted.pads) {
            const Pad *currentPad = m_current.pad(pad.index);
            if (!currentPad || (pad.flags & side) == 0)
                continue;
            for (const Format &wanted : pad.formats) {
                const Format *current = currentPad->format(wanted.stream);
                (this->*step)({m_wanted.id, pad.index}, current ? *current : Format(), wanted);
            }
        }
    }

    void restoreTimings()
    {
        for (const Pad &pad : m_wanted.pads) {
            const Pad *current = m_current.pad(pad.index);
            if (!current || !current->dv || !pad.dv || !pad.dv->current)
                continue;
            const DvTimings &timings = *pad.dv->current;
            const auto matches = [&](const std::optional<DvTimings> &other) {
                return other && sameTimings(*other, timings);
            };
            // Timings from a dump cannot be spelled out to a driver, but it can adopt them if it detects them.
            if (matches(current->dv->current) || (!timings.detail && !matches(current->dv->detected)))
                continue;
            m_changes.append(
                SetDvTimings{{m_wanted.id, pad.index}, timings.detail ? std::optional(timings) : std::nullopt});
            m_allReset = true;
        }
    }

    void restoreNode(const VideoNode &current, const VideoNode &wanted)
    {
        const bool sent = wanted.format && current.format != wanted.format;
        if (sent)
            m_changes.append(SetNodeFormat{m_wanted.id, *wanted.format});
        const auto restoreRect = [&](SetSelection::Target target, std::optional<Rect> VideoNode::*rect) {
            if (!isEmpty(wanted.*rect) && (sent || current.*rect != wanted.*rect))
                m_changes.append(SetSelection{{m_wanted.id, 0}, 0, target, *(wanted.*rect)});
        };
        restoreRect(SetSelection::Target::Crop, &VideoNode::crop);
        restoreRect(SetSelection::Target::Compose, &VideoNode::compose);
    }

    bool sendFormat(PadId pad, const Format &current, const Format &wanted, bool reset)
    {
        // A driver would make something up for an empty size.
        if (!wanted.hasKnownCode() || !hasSize(wanted) || (!reset && mbusFormatOf(current) == mbusFormatOf(wanted)))
            return false;
        m_changes.append(SetFormat{pad, mbusFormatOf(wanted)});
        m_touched.append({pad.index, wanted.stream});
        return true;
    }

    bool sendRects(PadId pad, const Format &current, const Format &wanted, bool reset)
    {
        const bool crop = !isEmpty(wanted.crop) && (reset || wanted.crop != current.crop);
        if (crop)
            m_changes.append(SetSelection{pad, wanted.stream, SetSelection::Target::Crop, *wanted.crop});
        const bool compose = !isEmpty(wanted.compose) && (reset || crop || wanted.compose != current.compose);
        if (compose)
            m_changes.append(SetSelection{pad, wanted.stream, SetSelection::Target::Compose, *wanted.compose});
        if (crop || compose)
            m_touched.append({pad.index, wanted.stream});
        return crop || compose;
    }

    void restoreSink(PadId pad, const Format &current, const Format &wanted)
    {
        const bool sent = sendFormat(pad, current, wanted, m_allReset);
        Format rects = wanted;
        if (sent && oddCropFollowsFormat(current, wanted))
            rects.crop.reset();
        sendRects(pad, current, rects, sent || m_allReset);
    }

    void restoreSource(PadId pad, const Format &current, const Format &wanted)
    {
        const bool reset = m_allReset || std::ranges::any_of(m_touched, [&](const PadStream &from) {
                               return m_wanted.pad(from.first)->isSink() &&
                                      leadsTo(m_wanted, from.first, from.second, pad.index, wanted.stream);
                           });
        // On a source pad some drivers derive the rectangles from the format, and others the format from them.
        const bool sent = sendFormat(pad, current, wanted, reset);
        if (sendRects(pad, current, wanted, reset || sent))
            sendFormat(pad, current, wanted, true);
    }

    void restoreInterval(PadId pad, const Format &current, const Format &wanted)
    {
        if (!wanted.interval || wanted.interval->numerator == 0 || wanted.interval->denominator == 0)
            return;
        if (wanted.interval != current.interval || m_touched.contains(PadStream{pad.index, wanted.stream}))
            m_changes.append(SetInterval{pad, wanted.stream, *wanted.interval});
    }

    const Entity &m_current;
    const Entity &m_wanted;
    Changes &m_changes;
    bool m_allReset;
    QList<PadStream> m_touched;
};

template <typename Value>
void revertValue(Value &value, const Value &before, const Value &after)
{
    if (before != after)
        value = before;
}

void revertFormat(Format &format, const Format &before, const Format &after)
{
    Format reverted = mbusFormatOf(mbusFormatOf(before) != mbusFormatOf(after) ? before : format);
    reverted.interval = before.interval != after.interval ? before.interval : format.interval;
    for (const auto rect : {&Format::crop, &Format::compose})
        reverted.*rect = before.*rect != after.*rect ? before.*rect : format.*rect;
    format = reverted;
}

void revertControls(Entity &entity, const Entity &before, const Entity &after)
{
    if (!before.controls || !after.controls) {
        entity.controls.reset();
        return;
    }
    for (Control &control : *entity.controls) {
        const Control *was = controlNamed(before.controls, control.name);
        const Control *became = controlNamed(after.controls, control.name);
        if (was && became && (was->value != became->value || was->isRestorable() != became->isRestorable()))
            control = *was;
    }
}

void revertEntity(Entity &entity, const Entity &before, const Entity &after)
{
    revertControls(entity, before, after);
    revertValue(entity.routes, before.routes, after.routes);
    if (entity.video && before.video && after.video) {
        revertValue(entity.video->format, before.video->format, after.video->format);
        revertValue(entity.video->crop, before.video->crop, after.video->crop);
        revertValue(entity.video->compose, before.video->compose, after.video->compose);
    }
    for (Pad &pad : entity.pads) {
        const Pad *was = before.pad(pad.index);
        const Pad *became = after.pad(pad.index);
        if (!was || !became)
            continue;
        if (pad.dv && was->dv && became->dv)
            revertValue(pad.dv->current, was->dv->current, became->dv->current);
        if (before.routes != after.routes) {
            pad.formats = was->formats;
            continue;
        }
        for (Format &format : pad.formats) {
            if (was->format(format.stream) && became->format(format.stream))
                revertFormat(format, *was->format(format.stream), *became->format(format.stream));
        }
    }
}

} // namespace

Changes changesBetween(const Topology &current, const Topology &wanted)
{
    Changes changes;
    const auto switchLinks = [&](bool enabled) {
        for (const Link &link : wanted.links) {
            const Link *now = link.isEnabled() == enabled ? current.link(link.id()) : nullptr;
            if (now && now->isEnabled() != enabled)
                changes.append(SetLink{link.id(), enabled});
        }
    };
    const QList<EntityId> order = sourceToSinkOrder(wanted);
    switchLinks(false);
    // A receiver may refuse its test pattern while a sensor is linked to it, and the link while the pattern is on.
    for (const EntityId id : order) {
        if (const Entity *now = current.entity(id))
            changes.append(earlyControlChanges(*now, *wanted.entity(id)));
    }
    switchLinks(true);
    for (const EntityId id : order) {
        const Entity &entity = *wanted.entity(id);
        if (const Entity *now = current.entity(id); now && mayHaveRoutingTable(entity) && now->routes != entity.routes)
            changes.append(SetRoutes{id, entity.routes});
    }
    for (const EntityId id : order) {
        if (const Entity *now = current.entity(id))
            EntityRestorer(*now, *wanted.entity(id), changes).restore();
    }
    return changes;
}

Changes changesToRevert(Topology current, const Topology &before, const Topology &after)
{
    // Controls are not polled: without a later reading, they are taken to be as the step left them.
    for (Entity &entity : current.entities) {
        if (const Entity *became = after.entity(entity.id); became && !entity.controls)
            entity.controls = became->controls;
    }
    Topology wanted = current;
    for (Link &link : wanted.links) {
        const Link *was = before.link(link.id());
        const Link *became = after.link(link.id());
        if (was && became)
            revertValue(link.flags, was->flags, became->flags);
    }
    for (Entity &entity : wanted.entities) {
        const Entity *was = before.entity(entity.id);
        const Entity *became = after.entity(entity.id);
        if (was && became && was->name == entity.name)
            revertEntity(entity, *was, *became);
    }
    return changesBetween(current, wanted);
}

} // namespace qmc
