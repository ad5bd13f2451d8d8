// media-ctl names each entity "n" and its id. It draws a device node as a box without pads, and a sub-device as a
// record of sink pads, name and source pads. It leaves out other entities, but not their links. A bold link is
// immutable, and a dashed one is disabled. The kernel's manual adds links to lenses, which have no pads.

#include "core/text/dot/reader.h"

#include "core/text/dot/graph.h"
#include "core/text/input/input.h"

#include <QRegularExpression>

#include <algorithm>

#include <linux/media.h>

namespace qmc {
namespace dot {
namespace {

/// Each graph on the lines that it has in the text, so that Graphviz's line numbers hold.
QStringList graphsIn(const QString &text)
{
    static const QRegularExpression head(uR"(\bdigraph\s+(?:"[^"\n]*"|\w*)\s*\{)"_s);
    static const QRegularExpression drawn(uR"(\bn[0-9a-f]{8}\s*\[[^\]]*shape\s*=\s*"?(?:Mrecord|box))"_s);
    static const QRegularExpression quoteMarks(uR"(^[ \t]*>[> \t]*)"_s, QRegularExpression::MultilineOption);
    QStringList graphs;
    for (qsizetype start = text.indexOf(head); start >= 0 && graphs.size() <= maxDevices;) {
        const qsizetype next = text.indexOf(head, start + 1);
        QString graph = text.mid(start, next < 0 ? -1 : next - start).remove(quoteMarks);
        if (graph.contains(drawn))
            graphs.append(graph.prepend(QString(QStringView(text).first(start).count(u'\n'), u'\n')));
        start = next;
    }
    return graphs;
}

void addPads(Entity &entity, const QString &ports, Pad::Flag direction)
{
    static const QRegularExpression port(uR"(<port(\d{1,5})>\s*\d)"_s);
    for (const QRegularExpressionMatch &match : port.globalMatch(ports))
        entity.pads.append({match.captured(1).toUInt(), direction});
}

Entity entityOf(const Node &node, EntityId id)
{
    static const QRegularExpression record(uR"(\A\{(?:\s*\{([^{}]*)\}\s*\|)?(.*?)(?:\|\s*\{([^{}]*)\}\s*)?\}\z)"_s);
    Entity entity{.id = id, .function = MEDIA_ENT_F_UNKNOWN};
    // A line break in a label is a mailer's.
    QString caption = QString(node.label).replace(QRegularExpression(uR"( *\n\s*)"_s), u" "_s);
    if (const QRegularExpressionMatch match = record.match(caption); match.hasMatch()) {
        entity.kind = Entity::Kind::Subdev;
        entity.function = MEDIA_ENT_F_V4L2_SUBDEV_UNKNOWN;
        addPads(entity, match.captured(1), Pad::Sink);
        addPads(entity, match.captured(3), Pad::Source);
        caption = match.captured(2);
    } else if (caption.isEmpty() || caption == u"\\N") {
        entity.placeholder = true;
        caption = node.name;
    } else if (node.shape == u"box") {
        entity.kind = Entity::Kind::Node;
        entity.function = MEDIA_ENT_F_IO_V4L;
    }
    entity.name = caption.section(u"\\n"_s, 0, 0).trimmed();
    if (const QString path = caption.section(u"\\n"_s, 1, 1).trimmed(); path.startsWith(u'/'))
        entity.devnode = path;
    inferKindFromDevnode(entity);
    std::ranges::stable_sort(entity.pads, {}, &Pad::index);
    const auto repeated = std::ranges::unique(entity.pads, {}, &Pad::index);
    entity.pads.erase(repeated.begin(), repeated.end());
    return entity;
}

/// Empty if the entity has no such pad. A box gets its pads from its links, sinks first.
std::optional<PadId> endOf(Entity &entity, const QString &port, Pad::Flag direction)
{
    auto pad = std::ranges::find_if(entity.pads, [&](const Pad &each) {
        return each.flags == direction &&
               (entity.kind != Entity::Kind::Subdev || port.section(u':', 0, 0) == u"port%1"_s.arg(each.index));
    });
    if (pad != entity.pads.end())
        return PadId{entity.id, pad->index};
    if (entity.kind == Entity::Kind::Subdev)
        return std::nullopt;
    entity.pads.append({static_cast<quint32>(entity.pads.size()), direction});
    return PadId{entity.id, entity.pads.last().index};
}

/// Graphs in manuals were edited, so a node may lack the usual name.
QHash<QString, EntityId> idsOf(const QList<Node> &nodes)
{
    static const QRegularExpression numbered(uR"(\An[0-7][0-9a-f]{7}\z)"_s);
    QHash<QString, EntityId> ids;
    EntityId highest = 0;
    for (const Node &node : nodes) {
        if (const EntityId id = node.name.contains(numbered) ? node.name.sliced(1).toUInt(nullptr, 16) : 0)
            highest = std::max(highest, *ids.insert(node.name, id));
    }
    for (const Node &node : nodes) {
        if (!ids.contains(node.name))
            ids.insert(node.name, ++highest);
    }
    return ids;
}

Topology topologyOf(const Graph &graph)
{
    const QHash<QString, EntityId> ids = idsOf(graph.nodes);
    Topology device;
    for (const Node &node : graph.nodes)
        device.entities.append(entityOf(node, ids.value(node.name)));
    device.sort();
    for (const Edge &edge : graph.edges)
        endOf(*device.entity(ids.value(edge.head)), edge.headPort, Pad::Sink);

    QSet<LinkId> known;
    int strays = 0;
    for (const Edge &edge : graph.edges) {
        const std::optional<PadId> source = endOf(*device.entity(ids.value(edge.tail)), edge.tailPort, Pad::Source);
        const std::optional<PadId> sink = endOf(*device.entity(ids.value(edge.head)), edge.headPort, Pad::Sink);
        const quint32 flags = edge.style.contains(u"dashed") ? 0
                              : edge.style.contains(u"bold") ? Link::Enabled | Link::Immutable
                                                             : quint32{Link::Enabled};
        if (!sink && edge.headPort.isEmpty() && device.entity(ids.value(edge.head))->pads.isEmpty()) {
            device.ancillaryLinks.append({ids.value(edge.tail), ids.value(edge.head), flags});
        } else if (!source || !sink) {
            ++strays;
        } else if (!known.contains({*source, *sink})) {
            known.insert({*source, *sink});
            device.links.append({*source, *sink, flags});
        }
    }
    device.sort();
    device.warnings.append(Tr::tr("This graph is from \"media-ctl --print-dot\", which leaves out the driver, formats, "
                                  "routes and the types of entities. \"media-ctl -p\" has them."));
    if (strays > 0)
        device.warnings.append(Tr::tr("%n link(s) left out, for want of a fitting pad.", nullptr, strays));
    return device;
}

} // namespace
} // namespace dot

bool holdsMediaCtlDot(const QString &text)
{
    return !dot::graphsIn(text).isEmpty();
}

Result<QList<Topology>> readMediaCtlDot(const QString &text)
{
    QList<Topology> devices;
    qsizetype entities = 0;
    qsizetype links = 0;
    for (const QString &source : dot::graphsIn(text)) {
        const Result<dot::Graph> graph = dot::parse(source.toUtf8());
        if (!graph)
            return graph.failure();
        entities += graph->nodes.size();
        links += graph->edges.size();
        if (const MaybeFailure failure = checkCounts(devices.size() + 1, entities, links))
            return *failure;
        devices.append(dot::topologyOf(*graph));
    }
    return devices;
}

} // namespace qmc
