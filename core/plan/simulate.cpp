#include "core/plan/simulate.h"

#include "core/check/link_rules.h"
#include "core/drivers/drivers.h"
#include "core/graph/payload.h"
#include "core/graph/routing.h"

#include <algorithm>
#include <cerrno>

namespace qmc {
namespace {

/// What is left of a sink pad's picture after its crop and compose.
Format formatAfterSelections(const Format &sink)
{
    Format picture = mbusFormatOf(sink);
    picture.width = sizeAfterSelections(sink).width;
    picture.height = sizeAfterSelections(sink).height;
    return picture;
}

void resetRect(std::optional<Rect> &rect, quint32 width, quint32 height)
{
    if (rect)
        rect = Rect{0, 0, width, height};
}

void resetRects(Format &format)
{
    for (std::optional<Rect> *rect : {&format.crop, &format.cropBounds, &format.compose, &format.composeBounds})
        resetRect(*rect, format.width, format.height);
}

/// Source pads follow a sink pad in each attribute that they were passing through.
void passThrough(Entity &entity, quint32 sinkPad, const Format &sinkBefore, const Format &sinkAfter)
{
    const Format was = formatAfterSelections(sinkBefore);
    const Format is = formatAfterSelections(sinkAfter);
    // Hidden routes are told by the formats as they were.
    Entity before = entity;
    *before.pad(sinkPad)->format(is.stream) = sinkBefore;
    for (Pad &pad : entity.pads) {
        for (Format &format : pad.formats) {
            if (!pad.isSource() || isMetadata(format) != isMetadata(sinkBefore) ||
                !leadsTo(before, sinkPad, is.stream, pad.index, format.stream))
                continue;
            if (format.code == was.code)
                format.code = is.code;
            if (format.field == was.field)
                format.field = is.field;
            if (format.colorimetry == was.colorimetry)
                format.colorimetry = is.colorimetry;
            if (format.width == was.width && format.height == was.height &&
                (is.width != was.width || is.height != was.height)) {
                format.width = is.width;
                format.height = is.height;
                resetRects(format);
            }
        }
    }
}

Format *formatIn(Topology &topology, PadId id, quint32 stream)
{
    Pad *pad = topology.pad(id);
    return pad ? pad->format(stream) : nullptr;
}

int play(Topology &topology, const SetLink &set)
{
    Link *link = topology.link(set.link);
    if (!link || (link->isImmutable() && link->isEnabled() != set.enabled))
        return EINVAL;
    const auto occupiesSink = [&](const Link &other) { return other.isEnabled() && other.sink == set.link.sink; };
    if (set.enabled && !link->isEnabled() && hasTrait(topology, Trait::OneLinkPerSinkPad, set.link.sink.entity) &&
        std::ranges::any_of(std::as_const(topology.links), occupiesSink))
        return EBUSY;
    link->flags = set.enabled ? link->flags | Link::Enabled : link->flags & ~quint32{Link::Enabled};
    return 0;
}

int play(Topology &topology, const SetRoutes &set)
{
    Entity *entity = topology.entity(set.entity);
    if (!entity || entity->kind == Entity::Kind::Node)
        return EINVAL;
    for (const Route &route : set.routes) {
        const Pad *sink = entity->pad(route.sinkPad);
        const Pad *source = entity->pad(route.sourcePad);
        if (!sink || !sink->isSink() || !source || !source->isSource())
            return EINVAL;
    }
    // The driver's default format is not known here, so new streams start from one that the entity has.
    Format fresh;
    for (const Pad &pad : std::as_const(entity->pads)) {
        if (fresh.code.isEmpty() && !pad.formats.isEmpty())
            fresh = mbusFormatOf(pad.formats.first());
    }
    const bool emptied = set.routes.isEmpty() && !entity->routes.isEmpty();
    entity->routes = set.routes;
    for (Pad &pad : entity->pads) {
        QList<Format> formats;
        for (const quint32 stream : emptied ? QList<quint32>() : streamsOf(*entity, pad)) {
            fresh.stream = stream;
            if (const Format *kept = pad.format(stream); kept || !fresh.code.isEmpty())
                formats.append(kept ? *kept : fresh);
        }
        pad.formats = formats;
    }
    return 0;
}

int play(Topology &topology, const SetFormat &set)
{
    Entity *entity = topology.entity(set.pad.entity);
    Pad *pad = topology.pad(set.pad);
    if (!pad || entity->kind == Entity::Kind::Node)
        return EINVAL;
    Format *format = pad->format(set.format.stream);
    if (!format) {
        if (!streamsOf(*entity, *pad).contains(set.format.stream))
            return EINVAL;
        pad->formats.append(mbusFormatOf(set.format));
        std::ranges::sort(pad->formats, {}, &Format::stream);
        return 0;
    }
    const Format before = *format;
    format->code = set.format.code;
    format->width = set.format.width;
    format->height = set.format.height;
    format->colorimetry = set.format.colorimetry;
    if (!set.format.field.isEmpty())
        format->field = set.format.field;
    if (pad->isSink()) {
        resetRects(*format);
        passThrough(*entity, pad->index, before, *format);
    }
    return 0;
}

int play(Topology &topology, const SetSelection &set)
{
    if (Entity *node = topology.entity(set.pad.entity); node && node->isVideoNode()) {
        if (node->video)
            (set.target == SetSelection::Target::Crop ? node->video->crop : node->video->compose) = set.rect;
        return 0;
    }
    Format *format = formatIn(topology, set.pad, set.stream);
    if (!format)
        return EINVAL;
    const Format before = *format;
    const bool isSink = topology.pad(set.pad)->isSink();
    if (set.target == SetSelection::Target::Compose) {
        format->compose = set.rect;
    } else {
        format->crop = set.rect;
        if (isSink) {
            resetRect(format->compose, set.rect.width, set.rect.height);
            resetRect(format->composeBounds, set.rect.width, set.rect.height);
        }
    }
    if (isSink)
        passThrough(*topology.entity(set.pad.entity), set.pad.index, before, *format);
    return 0;
}

int play(Topology &topology, const SetInterval &set)
{
    Format *format = formatIn(topology, set.pad, set.stream);
    if (!format)
        return EINVAL;
    format->interval = set.interval;
    return 0;
}

int play(Topology &topology, const SetDvTimings &set)
{
    Pad *pad = topology.pad(set.pad);
    if (!pad || !pad->dv)
        return ENOTTY;
    const std::optional<DvTimings> timings = set.timings ? set.timings : pad->dv->detected;
    if (!timings)
        return ENOLINK;
    pad->dv->current = timings;
    for (Format &format : pad->formats) {
        format.width = timings->width;
        format.height = timings->height;
    }
    return 0;
}

int play(Topology &topology, const SetNodeFormat &set)
{
    Entity *entity = topology.entity(set.entity);
    if (!entity || !entity->isVideoNode())
        return EINVAL;
    if (!entity->video) {
        const bool isOutput = std::ranges::any_of(entity->pads, &Pad::isSource);
        entity->video = VideoNode{isOutput ? VideoNode::Queue::Output : VideoNode::Queue::Capture};
    }
    NodeFormat format = set.format;
    if (format.field.isEmpty() && entity->video->format)
        format.field = entity->video->format->field;
    entity->video->format = format;
    resetRect(entity->video->crop, format.width, format.height);
    resetRect(entity->video->compose, format.width, format.height);
    return 0;
}

int play(Topology &topology, const SetControl &set)
{
    Entity *entity = topology.entity(set.entity);
    if (!entity || !entity->controls)
        return ENOTTY;
    const auto control = std::ranges::find(*entity->controls, set.name, &Control::name);
    if (control == entity->controls->end())
        return EINVAL;
    if (!control->isWritable())
        return EACCES;
    if (control->value)
        control->value = settledValue(*control, set.value);
    return 0;
}

} // namespace

int simulate(Topology &topology, const Change &change)
{
    return std::visit([&](const auto &set) { return play(topology, set); }, change);
}

Topology simulatedAfter(Topology topology, const Changes &changes)
{
    for (const Change &change : changes)
        simulate(topology, change);
    return topology;
}

Result<Entity> simulateOn(const Topology &topology, EntityId entity, const Changes &changes)
{
    const Entity *found = topology.entity(entity);
    if (!found)
        return Failure{Cause::NoSuchObject, Tr::tr("The device has no entity %1.").arg(entity)};
    Topology alone{.entities = {*found}};
    for (const Change &change : changes) {
        if (const int error = simulate(alone, change))
            return explainRefusal(topology, change, error);
    }
    return alone.entities.first();
}

} // namespace qmc
