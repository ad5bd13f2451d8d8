#include "core/graph/topology.h"

#include <algorithm>

#include <linux/media.h>

namespace qmc {
namespace {

template <typename List, typename Key, typename Projection>
auto *findSorted(List &list, const Key &key, Projection projection)
{
    const auto found = std::ranges::lower_bound(list, key, {}, projection);
    return found != list.end() && std::invoke(projection, *found) == key ? &*found : nullptr;
}

} // namespace

const Format *Pad::format(quint32 stream) const
{
    return findSorted(formats, stream, &Format::stream);
}

Format *Pad::format(quint32 stream)
{
    return findSorted(formats, stream, &Format::stream);
}

const Pad *Entity::pad(quint32 index) const
{
    return findSorted(pads, index, &Pad::index);
}

Pad *Entity::pad(quint32 index)
{
    return findSorted(pads, index, &Pad::index);
}

bool Entity::isVideoNode() const
{
    return function == MEDIA_ENT_F_IO_V4L || function == MEDIA_ENT_F_IO_VBI || function == MEDIA_ENT_F_IO_SWRADIO;
}

void Topology::sort()
{
    std::ranges::stable_sort(entities, {}, &Entity::id);
    std::ranges::stable_sort(links, {}, &Link::id);
    for (Entity &entity : entities) {
        std::ranges::stable_sort(entity.pads, {}, &Pad::index);
        for (Pad &pad : entity.pads)
            std::ranges::stable_sort(pad.formats, {}, &Format::stream);
    }
}

const Entity *Topology::entity(EntityId id) const
{
    return findSorted(entities, id, &Entity::id);
}

Entity *Topology::entity(EntityId id)
{
    return findSorted(entities, id, &Entity::id);
}

const Pad *Topology::pad(PadId id) const
{
    const Entity *owner = entity(id.entity);
    return owner ? owner->pad(id.index) : nullptr;
}

Pad *Topology::pad(PadId id)
{
    Entity *owner = entity(id.entity);
    return owner ? owner->pad(id.index) : nullptr;
}

const Link *Topology::link(LinkId id) const
{
    return findSorted(links, id, &Link::id);
}

Link *Topology::link(LinkId id)
{
    return findSorted(links, id, &Link::id);
}

PadSet Topology::streamingPads() const
{
    PadSet pads;
    for (const Stream &stream : streams)
        pads.unite(stream.pads);
    return pads;
}

bool Topology::isPartial() const
{
    return std::ranges::any_of(entities, [](const Entity &entity) { return entity.placeholder || entity.partial; });
}

bool sameStructure(const Topology &a, const Topology &b)
{
    const auto samePad = [](const Pad &x, const Pad &y) { return x.index == y.index && x.flags == y.flags; };
    const auto sameEntity = [&](const Entity &x, const Entity &y) {
        return x.id == y.id && x.name == y.name && std::ranges::equal(x.pads, y.pads, samePad);
    };
    return std::ranges::equal(a.entities, b.entities, sameEntity) &&
           std::ranges::equal(a.links, b.links, {}, &Link::id, &Link::id) && a.ancillaryLinks == b.ancillaryLinks;
}

bool isSameDevice(const DeviceInfo &a, const DeviceInfo &b)
{
    return a.driver == b.driver && a.model == b.model && a.busInfo == b.busInfo;
}

} // namespace qmc
