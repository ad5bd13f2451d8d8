#include "core/device/kernel/graph_reader.h"

#include "core/device/kernel/processes.h"

#include <QVersionNumber>

#include <algorithm>
#include <cerrno>
#include <vector>

#include <linux/media.h>
#include <sys/mman.h>

namespace qmc::kernel {
namespace {

constexpr int maxGraphAttempts = 20;

/// ENUM_LINKS is told no length, so its arrays have room for the most that the kernel's 16-bit counters allow, and
/// for a zeroed end mark. Only the pages that get written cost memory.
template <typename Item>
class UnboundedArray
{
public:
    UnboundedArray() : m_memory(mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)) {}
    ~UnboundedArray()
    {
        if (items())
            munmap(m_memory, bytes);
    }
    Q_DISABLE_COPY_MOVE(UnboundedArray)

    Item *items() const { return m_memory == MAP_FAILED ? nullptr : static_cast<Item *>(m_memory); }

private:
    static constexpr size_t bytes = 0x10000 * sizeof(Item);
    void *m_memory;
};

struct RawGraph {
    quint64 version = 0;
    std::vector<media_v2_entity> entities;
    std::vector<media_v2_interface> interfaces;
    std::vector<media_v2_pad> pads;
    std::vector<media_v2_link> links;
};

QString versionText(quint32 version)
{
    const auto part = [&](quint32 shift) { return static_cast<int>((version >> shift) & 0xffU); };
    return QVersionNumber(part(16), part(8), part(0)).toString();
}

QString cachedDevnode(DevnodeCache &devnodes, quint32 majorNumber, quint32 minorNumber)
{
    if (majorNumber == 0)
        return {};
    QString &path = devnodes[{majorNumber, minorNumber}];
    if (path.isEmpty())
        path = devnodeOf(majorNumber, minorNumber);
    return path;
}

Entity::Kind kindOfType(quint32 type)
{
    switch (type & MEDIA_ENT_TYPE_MASK) {
    case MEDIA_ENT_F_OLD_BASE:
        return Entity::Kind::Node;
    case MEDIA_ENT_F_OLD_SUBDEV_BASE:
        return Entity::Kind::Subdev;
    default:
        return Entity::Kind::Unknown;
    }
}

int enumerateEntities(const Node &media, Topology &topology, DevnodeCache &devnodes)
{
    for (EntityId last = 0;;) {
        media_entity_desc raw = {};
        raw.id = last | MEDIA_ENT_ID_FLAG_NEXT;
        if (const int error = media.call(MEDIA_IOC_ENUM_ENTITIES, raw))
            return error == EINVAL ? 0 : error;
        last = raw.id;
        topology.entities.append({.id = raw.id,
                                  .name = textOf(raw.name),
                                  .kind = kindOfType(raw.type),
                                  .function = raw.type,
                                  .flags = raw.flags,
                                  .devnode = cachedDevnode(devnodes, raw.dev.major, raw.dev.minor)});
    }
}

// Here and below, EAGAIN means that the graph changed while it was being read.
int enumerateLinks(const Node &media, Topology &topology)
{
    const UnboundedArray<media_pad_desc> pads;
    const UnboundedArray<media_link_desc> links;
    if (!pads.items() || !links.items())
        return ENOMEM;
    for (Entity &entity : topology.entities) {
        media_links_enum request = {.entity = entity.id, .pads = pads.items(), .links = links.items()};
        if (const int error = media.call(MEDIA_IOC_ENUM_LINKS, request))
            return error == EINVAL ? EAGAIN : error;
        for (media_pad_desc *pad = pads.items(); pad->entity != 0; *pad++ = {})
            entity.pads.append({.index = pad->index, .flags = pad->flags});
        for (media_link_desc *link = links.items(); link->source.entity != 0; *link++ = {}) {
            if ((link->flags & MEDIA_LNK_FL_LINK_TYPE) == MEDIA_LNK_FL_DATA_LINK) {
                topology.links.append(
                    {{link->source.entity, link->source.index}, {link->sink.entity, link->sink.index}, link->flags});
            }
        }
    }
    const auto hasSink = [&](const Link &link) { return topology.pad(link.sink) != nullptr; };
    return std::ranges::all_of(topology.links, hasSink) ? 0 : EAGAIN;
}

template <typename Item>
quint64 roomFor(std::vector<Item> &items, quint32 count)
{
    items.resize(count);
    return reinterpret_cast<quintptr>(items.data());
}

/// `request` holds the counts and the version from a first call.
int fetchRawGraph(const Node &media, media_v2_topology request, RawGraph &raw)
{
    raw.version = request.topology_version;
    request.ptr_entities = roomFor(raw.entities, request.num_entities);
    request.ptr_interfaces = roomFor(raw.interfaces, request.num_interfaces);
    request.ptr_pads = roomFor(raw.pads, request.num_pads);
    request.ptr_links = roomFor(raw.links, request.num_links);
    const int error = media.call(MEDIA_IOC_G_TOPOLOGY, request);
    return error == ENOSPC || (error == 0 && request.topology_version != raw.version) ? EAGAIN : error;
}

void addInterfaceLink(Topology &topology, const media_v2_link &link)
{
    const auto found = std::ranges::find(topology.interfaces, quint32{link.source_id}, &Interface::id);
    Entity *entity = topology.entity(link.sink_id);
    if (found == topology.interfaces.end() || !entity)
        return;
    found->entities.append(entity->id);
    // A tuner is also linked to the video nodes that control it, and those are not its own.
    const bool own = found->type == MEDIA_INTF_T_V4L_SUBDEV || entity->isVideoNode();
    if (own && entity->devnode.isEmpty())
        entity->devnode = found->devnode;
}

/// Adds to the enumerated entities, which alone tell a sub-device from a node and have flags on every kernel.
int mergeRawGraph(RawGraph &raw, bool hasPadIndexes, Topology &topology, DevnodeCache &devnodes)
{
    for (const media_v2_entity &item : raw.entities) {
        Entity *entity = topology.entity(item.id);
        if (!entity)
            return EAGAIN;
        entity->name = textOf(item.name);
        entity->function = item.function;
    }
    // An entity's pads get their ids in the order of their indexes.
    std::ranges::sort(raw.pads, {}, [](const media_v2_pad &pad) { return pad.id; });
    QHash<quint32, PadId> pads;
    for (const media_v2_pad &item : raw.pads) {
        Entity *entity = topology.entity(item.entity_id);
        if (!entity)
            return EAGAIN;
        const quint32 index = hasPadIndexes ? item.index : static_cast<quint32>(entity->pads.size());
        entity->pads.append({.index = index, .flags = item.flags});
        pads.insert(quint32{item.id}, {entity->id, index});
    }
    for (const media_v2_interface &item : raw.interfaces) {
        topology.interfaces.append({item.id, item.intf_type, item.flags, item.devnode.major, item.devnode.minor,
                                    cachedDevnode(devnodes, item.devnode.major, item.devnode.minor)});
    }
    for (const media_v2_link &link : raw.links) {
        const quint32 type = link.flags & MEDIA_LNK_FL_LINK_TYPE;
        const quint32 source = link.source_id;
        const quint32 sink = link.sink_id;
        if (type == MEDIA_LNK_FL_INTERFACE_LINK)
            addInterfaceLink(topology, link);
        else if (type == MEDIA_LNK_FL_ANCILLARY_LINK)
            topology.ancillaryLinks.append({source, sink, link.flags & ~type});
        else if (pads.contains(source) && pads.contains(sink))
            topology.links.append({pads.value(source), pads.value(sink), link.flags});
    }
    return 0;
}

int readGraphOnce(const Node &media, GraphApi api, Topology &topology, DevnodeCache &devnodes)
{
    media_v2_topology counts = {};
    const int unavailable = api == GraphApi::Enumeration ? ENOTTY : media.call(MEDIA_IOC_G_TOPOLOGY, counts);
    if (const int error = enumerateEntities(media, topology, devnodes))
        return error;
    if (unavailable != 0)
        return enumerateLinks(media, topology);
    RawGraph raw;
    if (const int error = fetchRawGraph(media, counts, raw))
        return error;
    const bool hasPadIndexes =
        api == GraphApi::Newest && QVersionNumber::fromString(topology.info.mediaVersion) >= QVersionNumber(4, 19);
    return mergeRawGraph(raw, hasPadIndexes, topology, devnodes);
}

/// A media node answers EIO once its device is unregistered.
Failure mediaFailure(const QString &path, int errorNumber)
{
    return errorNumber == EIO ? deviceGone(path, errorNumber) : nodeFailure(path, errorNumber);
}

} // namespace

Result<DeviceInfo> readDeviceInfo(const Node &media, const QString &path)
{
    media_device_info raw = {};
    if (const int error = media.call(MEDIA_IOC_DEVICE_INFO, raw)) {
        if (error == ENOTTY || error == EINVAL)
            return badInput(Tr::tr("%1 is not a media device.").arg(path));
        return mediaFailure(path, error);
    }
    return DeviceInfo{path,
                      textOf(raw.driver),
                      textOf(raw.model),
                      textOf(raw.serial),
                      textOf(raw.bus_info),
                      raw.hw_revision,
                      versionText(raw.driver_version),
                      versionText(raw.media_version)};
}

Result<Topology> readGraph(const Node &media, const DeviceInfo &info, GraphApi api, DevnodeCache &devnodes)
{
    for (int attempt = 0; attempt < maxGraphAttempts; ++attempt) {
        Topology topology{.info = info};
        const int error = readGraphOnce(media, api, topology, devnodes);
        if (error == EAGAIN)
            continue;
        if (error != 0)
            return mediaFailure(info.path, error);
        if (const std::optional<qint64> owner = media.lockOwner())
            topology.holder = processOf(*owner);
        topology.sort();
        return topology;
    }
    return Failure{Cause::Refused, Tr::tr("The graph of %1 keeps changing and cannot be read.").arg(info.path), EAGAIN};
}

} // namespace qmc::kernel
