#pragma once

#include "core/graph/control.h"
#include "core/graph/format.h"
#include "core/graph/tr.h"

#include <QHash>
#include <QSet>

#include <compare>

namespace qmc {

using EntityId = quint32;

struct PadId {
    EntityId entity = 0;
    quint32 index = 0;

    auto operator<=>(const PadId &) const = default;
};

struct LinkId {
    PadId source;
    PadId sink;

    auto operator<=>(const LinkId &) const = default;
};

inline size_t qHash(const PadId &pad, size_t seed = 0)
{
    return qHashMulti(seed, pad.entity, pad.index);
}

inline size_t qHash(const LinkId &link, size_t seed = 0)
{
    return qHashMulti(seed, link.source, link.sink);
}

using PadSet = QSet<PadId>;

/// Flags and functions have the kernel's values throughout, and unknown ones are kept.
struct Pad {
    enum Flag : quint32 { Sink = 1, Source = 2, MustConnect = 4 };

    quint32 index = 0;
    quint32 flags = 0;
    QList<Format> formats; ///< One per stream; empty when the format cannot be read.
    std::optional<DvState> dv;

    bool isSink() const { return (flags & Sink) != 0; }
    bool isSource() const { return (flags & Source) != 0; }
    bool mustConnect() const { return (flags & MustConnect) != 0; }
    const Format *format(quint32 stream = 0) const;
    Format *format(quint32 stream = 0);
    bool operator==(const Pad &) const = default;
};

struct Entity {
    /// Node is an entity that does I/O itself: a video, radio, DVB or ALSA node.
    enum class Kind { Unknown, Node, Subdev };

    EntityId id = 0;
    QString name;
    Kind kind = Kind::Unknown;
    quint32 function = 0; ///< MEDIA_ENT_F_*
    quint32 flags = 0;    ///< MEDIA_ENT_FL_*
    QString devnode;
    bool placeholder = false; ///< A partial dump only mentions it; its id is made up.
    bool partial = false;     ///< A dump declares more pads or links for it than it shows.
    QList<Pad> pads;          ///< By rising index. A partial dump can leave gaps.
    QList<Route> routes;      ///< Empty without a routing table.
    std::optional<VideoNode> video;
    quint32 openError = 0;                  ///< The errno with which the driver refuses to open its node.
    std::optional<QList<Control>> controls; ///< Only where they were asked for: reading a device leaves them out.

    const Pad *pad(quint32 index) const;
    Pad *pad(quint32 index);
    /// A V4L2 node: where a stream ends, or starts from memory.
    bool isVideoNode() const;
    bool operator==(const Entity &) const = default;
};

struct Link {
    enum Flag : quint32 { Enabled = 1, Immutable = 2, Dynamic = 4 };

    PadId source;
    PadId sink;
    quint32 flags = 0;

    LinkId id() const { return {source, sink}; }
    bool isEnabled() const { return (flags & Enabled) != 0; }
    bool isImmutable() const { return (flags & Immutable) != 0; }
    bool isDynamic() const { return (flags & Dynamic) != 0; }
    bool operator==(const Link &) const = default;
};

/// From a sensor to its lens or flash.
struct AncillaryLink {
    EntityId source = 0;
    EntityId sink = 0;
    quint32 flags = 0;

    bool operator==(const AncillaryLink &) const = default;
};

struct Interface {
    quint32 id = 0;
    quint32 type = 0; ///< MEDIA_INTF_T_*
    quint32 flags = 0;
    quint32 majorNumber = 0;
    quint32 minorNumber = 0;
    QString devnode;
    QList<EntityId> entities;

    bool operator==(const Interface &) const = default;
};

struct DeviceInfo {
    QString path; ///< "/dev/media0", where known.
    QString driver;
    QString model;
    QString serial;
    QString busInfo;
    quint32 hardwareRevision = 0;
    QString driverVersion; ///< "6.12.0"
    QString mediaVersion;

    bool operator==(const DeviceInfo &) const = default;
};

struct Process {
    qint64 pid = 0;
    QString name;

    bool operator==(const Process &) const = default;
};

/// A running pipeline.
struct Stream {
    EntityId node = 0; ///< 0 if the stream was inferred only from an unexplained EBUSY.
    PadSet pads;
    QList<Process> processes; ///< Those that can be seen.

    bool operator==(const Stream &) const = default;
};

/// Everything known about one media device at one moment.
struct Topology {
    DeviceInfo info;
    QList<Entity> entities; ///< By rising id: lookups rely on it. See sort().
    QList<Link> links;      ///< Data links, by rising id().
    QList<AncillaryLink> ancillaryLinks;
    QList<Interface> interfaces;
    QList<Stream> streams;
    std::optional<Process> holder; ///< Who holds the advisory lock on the media node, as libcamera does.
    QStringList warnings;          ///< For the user: what is missing, doubtful or cannot be seen.

    /// Puts entities, pads, formats and links in order. Whoever builds a Topology calls it last.
    void sort();

    const Entity *entity(EntityId id) const;
    Entity *entity(EntityId id);
    const Pad *pad(PadId id) const;
    Pad *pad(PadId id);
    const Link *link(LinkId id) const;
    Link *link(LinkId id);
    PadSet streamingPads() const;
    /// Whether entities, pads or links are known to be missing.
    bool isPartial() const;
    bool operator==(const Topology &) const = default;
};

/// By driver, model and bus info, which outlast a reload of the driver.
bool isSameDevice(const DeviceInfo &a, const DeviceInfo &b);

/// The same entities, pads and links under the same ids, whatever their states and formats.
bool sameStructure(const Topology &a, const Topology &b);

} // namespace qmc
