#include "core/check/link_check.h"

#include "core/drivers/drivers.h"
#include "core/graph/describe.h"
#include "core/graph/payload.h"
#include "core/graph/routing.h"

namespace qmc {
namespace {

void compareStream(const Topology &topology, const Link &link, quint32 stream, LinkCheck &result)
{
    const Format *source = topology.pad(link.source)->format(stream);
    const Format *sink = topology.pad(link.sink)->format(stream);
    if (!source || !sink) {
        // With no format at either end, the link has nothing to compare, as between the units of a webcam.
        if (source || sink) {
            result.unknowns.append(Tr::tr("The format of %1 is not known.")
                                       .arg(describeStream(topology, source ? link.sink : link.source, stream)));
        }
        return;
    }
    AttributeComparison comparison;
    if (source->hasKnownCode() && sink->hasKnownCode())
        comparison.compare(Tr::tr("bus code"), source->code, sink->code);
    else if (!source->isUnset() && !sink->isUnset())
        result.unknowns.append(Tr::tr("A bus code on %1 is not known.").arg(describe(topology, link.id())));
    comparison.compare(Tr::tr("size"), describeSize(source->width, source->height),
                       describeSize(sink->width, sink->height));
    if (sink->field != u"none")
        comparison.compareIfSet(Tr::tr("field"), source->field, sink->field);
    // An empty field is "any", unless the tool prints no fields, and then neither end has one.
    const bool unsetField = comparison.isEmpty() && sink->field != u"none" && source->field != sink->field;
    const auto fieldName = [](const Format &format) { return format.field.isEmpty() ? u"any"_s : format.field; };
    if (unsetField)
        comparison.add(Tr::tr("field"), fieldName(*source), fieldName(*sink));
    const QString unset = source->isUnset() || sink->isUnset()
                              ? Tr::tr("The format of %1 has not been set.")
                                    .arg(describeStream(topology, source->isUnset() ? link.source : link.sink, stream))
                              : QString();
    if (comparison.isEmpty()) {
        if (!unset.isEmpty())
            result.unknowns.append(unset);
        return;
    }
    const QString where = stream == 0
                              ? describe(topology, link.id())
                              : Tr::tr("%1, stream %2").arg(describe(topology, link.id()), QString::number(stream));
    Finding finding = findingOn(link, Finding::Kind::FormatMismatch,
                                Tr::tr("The formats differ on %1: %2.").arg(where, comparison.text()));
    if (!unset.isEmpty())
        finding.message += u' ' + unset;
    if (unsetField && !hasTrait(topology, Trait::ComparesUnsetField, link.sink.entity)) {
        finding.severity = Finding::Severity::Warning;
        finding.message += u' ' + Tr::tr("That is EPIPE under the kernel's default rule, which most drivers use.");
    }
    if (source->hasKnownCode() && !isPlaceholder(*source) && source->width > 0)
        finding.remedy = {Tr::tr("Make the formats match")};
    result.findings.append(finding);
}

void checkBetweenSubdevs(const Topology &topology, const Link &link, LinkCheck &result)
{
    const Entity &source = *topology.entity(link.source.entity);
    if (hasEmptyRoutingTable(topology, source)) {
        result.findings.append(findingOn(link, Finding::Kind::MissingStream,
                                         Tr::tr("%1 has no route and no format, so it sends nothing to %2.")
                                             .arg(describe(topology, source.id), describe(topology, link.sink))));
        result.findings.last().remedy = {Tr::tr("Set the routes")};
        return;
    }
    const QList<quint32> sent = streamsOf(*topology.entity(link.source.entity), *topology.pad(link.source));
    for (const quint32 stream : streamsOf(*topology.entity(link.sink.entity), *topology.pad(link.sink))) {
        // Dumps from a media-ctl without routes, and elided ones, show a stream only by its format.
        if (sent.contains(stream) || topology.pad(link.source)->format(stream)) {
            compareStream(topology, link, stream, result);
            continue;
        }
        result.findings.append(findingOn(
            link, Finding::Kind::MissingStream,
            Tr::tr("%1 expects stream %2, but %3 does not send it: no active route leads there.")
                .arg(describe(topology, link.sink), QString::number(stream), describe(topology, link.source))));
    }
}

} // namespace

LinkCheck checkLink(const Topology &topology, const Link &link)
{
    LinkCheck result;
    if (!topology.pad(link.source) || !topology.pad(link.sink))
        return result;
    const Entity &source = *topology.entity(link.source.entity);
    const Entity &sink = *topology.entity(link.sink.entity);
    if (source.placeholder || sink.placeholder) {
        result.unknowns.append(
            Tr::tr("%1 is missing from the dump.").arg(describe(topology, source.placeholder ? source.id : sink.id)));
    } else if (source.isVideoNode() != sink.isVideoNode()) {
        result = checkNodeLink(topology, link);
    } else if (source.kind != Entity::Kind::Node && sink.kind != Entity::Kind::Node) {
        checkBetweenSubdevs(topology, link, result);
    }
    return result;
}

} // namespace qmc
