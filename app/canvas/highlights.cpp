#include "app/canvas/highlights.h"

#include "core/graph/pipeline.h"
#include "core/plan/new_route.h"

namespace qmc {
namespace {

template <typename T>
bool anyIn(const QList<T> &items, const QSet<T> &set)
{
    return !set.isEmpty() && std::ranges::any_of(items, [&](const T &item) { return set.contains(item); });
}

} // namespace

Highlights::Highlights(const Topology &topology, const Selection &selection, std::optional<PadId> dragged,
                       const QList<Difference> &differences)
    : m_selection(dragged ? *dragged : selection)
{
    for (const Difference &difference : differences) {
        if (difference.link)
            m_differingLinks.insert(*difference.link);
        else if (difference.entity)
            m_differingEntities.insert(*difference.entity);
    }
    const std::optional<EntityId> entity = entityOf(m_selection);
    if (!entity)
        return;
    const auto *pad = std::get_if<PadId>(&m_selection);
    const auto isSelected = [&](PadId end) { return pad ? end == *pad : end.entity == *entity; };
    PadSet pipeline;
    if (!dragged)
        pipeline = pad ? pipelineOf(topology, LinkIndex(topology), *pad) : pipelineOf(topology, *entity);
    m_entities.insert(*entity);
    if (pad)
        m_pads.insert(pad->entity, pad->index);
    for (const Link &link : topology.links) {
        if (!isSelected(link.source) && !isSelected(link.sink) && !(link.isEnabled() && pipeline.contains(link.source)))
            continue;
        m_links.insert(link.id());
        m_entities << link.source.entity << link.sink.entity;
        if (dragged) {
            const PadId other = link.source == *dragged ? link.sink : link.source;
            m_pads.insert(other.entity, other.index);
        }
    }
    const Pad *origin = dragged ? topology.pad(*dragged) : nullptr;
    if (origin && takesRoutes(topology, *topology.entity(*entity))) {
        for (const Pad &other : topology.entity(*entity)->pads) {
            if (other.isSink() != origin->isSink())
                m_pads.insert(*entity, other.index);
        }
    }
    for (const AncillaryLink &link : topology.ancillaryLinks) {
        if (link.source == *entity || link.sink == *entity)
            m_entities << link.source << link.sink;
    }
}

bool Highlights::setHover(const QString &wireKey, const QSet<LinkId> &leaving)
{
    const bool changed = m_hovered != wireKey || m_linksToDisable != leaving;
    m_hovered = wireKey;
    m_linksToDisable = leaving;
    return changed;
}

bool Highlights::pickOut(const Topology &topology, const Picture &picture, std::optional<EntityId> subject)
{
    if (m_picked.subject == subject.value_or(0))
        return false;
    m_picked = subject ? waysThrough(topology, *subject) : PickedWays();
    m_pickedCameras = picture.camerasOn(m_picked);
    return true;
}

template <typename Face>
Emphasis Highlights::withPicked(Emphasis emphasis, const Face &face) const
{
    if (liesOn(m_picked, face)) {
        emphasis.picked = true;
        emphasis.pickedCameras = m_pickedCameras;
        if (emphasis.level == Emphasis::Level::Faded)
            emphasis.level = Emphasis::Level::Normal;
    }
    return emphasis;
}

Emphasis Highlights::of(const CardFace &card) const
{
    Emphasis emphasis{.differs = anyIn(card.entities, m_differingEntities),
                      .button = m_buttons.on(card),
                      .buttonHovered = m_buttons.hovered == card.entities.first()};
    if (const std::optional<EntityId> selected = entityOf(m_selection)) {
        if (card.entities.contains(*selected)) {
            emphasis.level = Emphasis::Level::Selected;
            emphasis.selectedMember = selected;
        } else if (!anyIn(card.entities, m_entities)) {
            emphasis.level = Emphasis::Level::Faded;
        }
    }
    for (const EntityId entity : card.entities)
        emphasis.markedPads.append(m_pads.values(entity));
    return withPicked(emphasis, card);
}

Emphasis Highlights::of(const WireFace &wire) const
{
    Emphasis emphasis{.differs = anyIn(wire.links, m_differingLinks)};
    const auto *selectedLink = std::get_if<LinkId>(&m_selection);
    if (anyIn(wire.links, m_linksToDisable))
        emphasis.level = Emphasis::Level::Leaving;
    else if (wire.key == m_hovered || (selectedLink && wire.links.contains(*selectedLink)))
        emphasis.level = Emphasis::Level::Hovered;
    else if (!m_entities.isEmpty())
        emphasis.level = anyIn(wire.links, m_links) ? Emphasis::Level::Selected : Emphasis::Level::Faded;
    return withPicked(emphasis, wire);
}

} // namespace qmc
