#include "app/panels/properties.h"

#include "core/check/link_rules.h"
#include "core/graph/describe.h"
#include "core/graph/names.h"

namespace qmc {
namespace {

class PropertyList : public QList<Property>
{
public:
    void add(const QString &label, const QString &value)
    {
        if (!value.isEmpty())
            append({label, value});
    }

    void add(const QString &label, const QStringList &lines) { add(label, lines.join(u'\n')); }
};

template <typename Predicate>
QStringList streamsWhere(const Topology &topology, Predicate includesPad)
{
    QStringList lines;
    for (const Stream &stream : topology.streams) {
        if (std::ranges::any_of(stream.pads, includesPad))
            lines.append(describe(topology, stream));
    }
    return lines;
}

template <typename Predicate>
QString findingsWhere(const Report &report, Predicate isAbout)
{
    QStringList lines;
    for (const Finding &finding : report.findings) {
        if (isAbout(finding))
            lines.append(finding.message);
    }
    return lines.join(u"\n\n"_s);
}

PropertyList deviceProperties(const Topology &topology)
{
    const DeviceInfo &info = topology.info;
    PropertyList facts;
    facts.add(Tr::tr("Driver"), info.driver);
    facts.add(Tr::tr("Device node"), info.path);
    facts.add(Tr::tr("Bus"), info.busInfo);
    facts.add(Tr::tr("Serial"), info.serial);
    facts.add(Tr::tr("Revision"),
              info.hardwareRevision != 0 ? u"0x"_s + QString::number(info.hardwareRevision, 16) : QString());
    facts.add(Tr::tr("Driver version"), info.driverVersion);
    facts.add(Tr::tr("API version"), info.mediaVersion);
    facts.add(Tr::tr("Entities"), QString::number(topology.entities.size()));
    facts.add(Tr::tr("Links"), Tr::tr("%1, of which %2 enabled")
                                   .arg(topology.links.size())
                                   .arg(std::ranges::count_if(topology.links, &Link::isEnabled)));
    facts.add(Tr::tr("Held by"), topology.holder ? describe(*topology.holder) : QString());
    facts.add(Tr::tr("Streaming"), streamsWhere(topology, [](PadId) { return true; }));
    return facts;
}

PropertyList entityProperties(const Topology &topology, const Report &report, const Entity &entity)
{
    PropertyList facts;
    facts.add(Tr::tr("Id"), entity.placeholder ? Tr::tr("not in the dump") : QString::number(entity.id));
    facts.add(Tr::tr("Function"), functionName(entity.function));
    facts.add(Tr::tr("Flags"), flagsText(FlagsOf::Entity, entity.flags));
    facts.add(Tr::tr("Device node"), entity.devnode);
    for (const Interface &interface : topology.interfaces) {
        if (interface.entities.contains(entity.id))
            facts.add(Tr::tr("Interface"),
                      u"%1 (%2:%3)"_s.arg(interfaceTypeName(interface.type), QString::number(interface.majorNumber),
                                          QString::number(interface.minorNumber)));
    }
    for (const AncillaryLink &link : topology.ancillaryLinks) {
        if (link.source == entity.id || link.sink == entity.id)
            facts.add(Tr::tr("Ancillary link"), describe(topology, link.source == entity.id ? link.sink : link.source));
    }
    QStringList routes;
    for (const Route &route : entity.routes) {
        if (route.isActive())
            routes.append(describe(route));
    }
    facts.add(Tr::tr("Active routes"), routes);
    facts.add(Tr::tr("Streaming"), streamsWhere(topology, [&](PadId pad) { return pad.entity == entity.id; }));
    for (const Verdict &verdict : report.verdicts) {
        if (verdict.node == entity.id && verdict.state != Verdict::State::Streaming)
            facts.add(Tr::tr("Verdict"), verdict.message);
    }
    facts.add(Tr::tr("Problems"),
              findingsWhere(report, [&](const Finding &finding) { return finding.entities.contains(entity.id); }));
    return facts;
}

QString timingsText(const std::optional<DvTimings> &timings)
{
    return timings ? u"%1 (%2) %3"_s
                         .arg(describe(*timings), describeSize(timings->totalWidth, timings->totalHeight),
                              timings->standards)
                         .trimmed()
                   : QString();
}

PropertyList padProperties(const Topology &topology, PadId id, const Pad &pad)
{
    PropertyList facts;
    facts.add(Tr::tr("Flags"), flagsText(FlagsOf::Pad, pad.flags));
    QStringList peers;
    for (const Link &link : topology.links) {
        if (link.isEnabled() && (link.source == id || link.sink == id))
            peers.append(describe(topology, link.source == id ? link.sink : link.source));
    }
    facts.add(Tr::tr("Linked to"), peers.isEmpty() ? QStringList(Tr::tr("none")) : peers);
    for (const Format &format : pad.formats) {
        facts.add(Tr::tr("Crop bounds"), format.cropBounds ? describe(*format.cropBounds) : QString());
        facts.add(Tr::tr("Compose bounds"), format.composeBounds ? describe(*format.composeBounds) : QString());
    }
    if (pad.dv) {
        facts.add(Tr::tr("DV current"), timingsText(pad.dv->current));
        facts.add(Tr::tr("DV detected"), pad.dv->detected ? timingsText(pad.dv->detected) : pad.dv->queryStatus);
        facts.add(Tr::tr("DV range"), pad.dv->capabilities);
    }
    facts.add(Tr::tr("Streaming"), streamsWhere(topology, [&](PadId other) { return other == id; }));
    return facts;
}

PropertyList linkProperties(const Topology &topology, const Report &report, const Link &link)
{
    PropertyList facts;
    facts.add(Tr::tr("State"), link.isEnabled() ? Tr::tr("enabled") : Tr::tr("disabled"));
    facts.add(Tr::tr("Flags"), flagsText(FlagsOf::Link, link.flags & ~Link::Enabled));
    for (const auto &[label, pad] : {std::pair{Tr::tr("Source"), link.source}, {Tr::tr("Sink"), link.sink}})
        facts.add(label, (describe(topology, pad) + u'\n' + formatsText(topology, pad)).trimmed());
    if (const MaybeFailure lock = lockReason(topology, link))
        facts.add(Tr::tr("Locked"), lock->message);
    facts.add(Tr::tr("Problems"),
              findingsWhere(report, [&](const Finding &finding) { return finding.link == link.id(); }));
    return facts;
}

} // namespace

QList<Property> propertiesOf(const Document &document, const Selection &selection)
{
    const Topology &topology = document.topology();
    return std::visit(
        Overloaded{
            [&](std::monostate) { return document.isOpen() ? deviceProperties(topology) : PropertyList(); },
            [&](EntityId id) {
                return topology.entity(id) ? entityProperties(topology, document.report(), *topology.entity(id))
                                           : PropertyList();
            },
            [&](PadId id) {
                return topology.pad(id) ? padProperties(topology, id, *topology.pad(id)) : PropertyList();
            },
            [&](LinkId id) {
                return topology.link(id) ? linkProperties(topology, document.report(), *topology.link(id))
                                         : PropertyList();
            },
        },
        selection);
}

QString flagsText(FlagsOf owner, quint32 flags)
{
    const QHash<QString, QString> words = {{u"immutable"_s, Tr::tr("immutable")},
                                           {u"dynamic"_s, Tr::tr("dynamic")},
                                           {u"sink"_s, Tr::tr("sink")},
                                           {u"source"_s, Tr::tr("source")},
                                           {u"must-connect"_s, Tr::tr("must connect")},
                                           {u"default"_s, Tr::tr("default")},
                                           {u"connector"_s, Tr::tr("connector")}};
    QStringList names = flagNames(owner, flags);
    for (QString &name : names)
        name = words.value(name, name);
    return names.join(u", "_s);
}

QString formatsText(const Topology &topology, PadId id)
{
    const Pad *pad = topology.pad(id);
    if (!pad)
        return {};
    if (const std::optional<VideoNode> &video = topology.entity(id.entity)->video; video && video->format)
        return describe(*video->format);
    QStringList formats;
    for (const Format &format : pad->formats) {
        if (!format.isUnset())
            formats.append(describe(format));
    }
    return formats.join(u", "_s);
}

} // namespace qmc
