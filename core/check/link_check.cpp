#include "core/check/link_check.h"

#include "core/drivers/drivers.h"
#include "core/graph/describe.h"
#include "core/graph/routing.h"
#include "core/graph/tr.h"

#include <QRegularExpression>

namespace qmc {
namespace {

/// The attributes in which two ends differ, each with both values.
class Mismatches
{
public:
    void compare(const QString &attribute, const QString &atSource, const QString &atSink)
    {
        if (atSource != atSink)
            add(attribute, atSource, atSink);
    }

    void compareIfSet(const QString &attribute, const QString &atSource, const QString &atSink)
    {
        if (!atSource.isEmpty() && !atSink.isEmpty())
            compare(attribute, atSource, atSink);
    }

    void add(const QString &attribute, const QString &atSource, const QString &atSink)
    {
        m_texts.append(Tr::tr("the %1 is %2 at the source but %3 at the sink").arg(attribute, atSource, atSink));
    }

    bool isEmpty() const { return m_texts.isEmpty(); }
    QString text() const { return m_texts.join(u"; "_s); }

private:
    QStringList m_texts;
};

Finding findingOn(const Link &link, Finding::Kind kind, const QString &message)
{
    return {.kind = kind, .message = message, .entities = {link.source.entity, link.sink.entity}, .link = link.id()};
}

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
    Mismatches mismatches;
    if (source->hasKnownCode() && sink->hasKnownCode())
        mismatches.compare(Tr::tr("bus code"), source->code, sink->code);
    else if (!source->isUnset() && !sink->isUnset())
        result.unknowns.append(Tr::tr("A bus code on %1 is not known.").arg(describe(topology, link.id())));
    mismatches.compare(Tr::tr("size"), describeSize(source->width, source->height),
                       describeSize(sink->width, sink->height));
    if (sink->field != u"none")
        mismatches.compareIfSet(Tr::tr("field"), source->field, sink->field);
    const QString unset = source->isUnset() || sink->isUnset()
                              ? Tr::tr("The format of %1 has not been set.")
                                    .arg(describeStream(topology, source->isUnset() ? link.source : link.sink, stream))
                              : QString();
    if (mismatches.isEmpty()) {
        if (!unset.isEmpty())
            result.unknowns.append(unset);
        return;
    }
    const QString where = stream == 0
                              ? describe(topology, link.id())
                              : Tr::tr("%1, stream %2").arg(describe(topology, link.id()), QString::number(stream));
    Finding finding = findingOn(link, Finding::Kind::FormatMismatch,
                                Tr::tr("The formats differ on %1: %2.").arg(where, mismatches.text()));
    if (!unset.isEmpty())
        finding.message += u' ' + unset;
    if (source->hasKnownCode() && source->width > 0)
        finding.remedy = {Tr::tr("Make the formats match"), {SetFormat{link.sink, busPart(*source)}}};
    result.findings.append(finding);
}

void checkBetweenSubdevs(const Topology &topology, const Link &link, LinkCheck &result)
{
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

/// Rules that only some drivers have at their video nodes.
void compareDriverExtras(const Topology &topology, EntityId id, const Format &pad, const NodeFormat &node,
                         Mismatches &mismatches)
{
    if (hasTrait(topology, Trait::ComparesNodeField, id) && node.field != u"none")
        mismatches.compareIfSet(Tr::tr("field"), pad.field, node.field);
    const Colorimetry &a = pad.colorimetry;
    const Colorimetry &b = node.colorimetry;
    if (!hasTrait(topology, Trait::ComparesNodeColorimetry, id) || a.colorspace.isEmpty() || b.colorspace.isEmpty())
        return;
    mismatches.compare(Tr::tr("colorspace"), a.colorspace, b.colorspace);
    mismatches.compareIfSet(Tr::tr("transfer function"), a.xfer, b.xfer);
    mismatches.compareIfSet(Tr::tr("YCbCr encoding"), a.ycbcr, b.ycbcr);
    mismatches.compareIfSet(Tr::tr("quantization"), a.quantization, b.quantization);
}

bool sizeFitsNode(const Format &pad, const NodeFormat &node)
{
    // A node can weave two alternating fields into one frame.
    const bool weaves = pad.field == u"alternate" && node.field != u"alternate" && node.height == 2 * pad.height;
    return node.width == pad.width && (node.height == pad.height || weaves);
}

void checkAtNode(const Topology &topology, const Link &link, const Entity &node, LinkCheck &result)
{
    const bool captures = link.sink.entity == node.id;
    const PadId padId = captures ? link.source : link.sink;
    const Format *format = formatAtNode(*topology.pad(padId));
    if (!captures && !format && streamsOf(*topology.entity(padId.entity), *topology.pad(padId)).isEmpty()) {
        result.findings.append(findingOn(link, Finding::Kind::MissingStream,
                                         Tr::tr("%1 sends a stream to %2, but no active route starts there.")
                                             .arg(describe(topology, node.id), describe(topology, padId))));
        return;
    }
    if (!carriesPictures(node, *topology.pad(padId)))
        return;
    if (!node.video || !node.video->format) {
        result.unknowns.append(Tr::tr("The format of the video node %1 is not known: `media-ctl -p` does not print it.")
                                   .arg(describe(topology, node.id)));
        return;
    }
    if (!format || format->isUnset()) {
        result.unknowns.append(
            (format ? Tr::tr("The format of %1 has not been set.") : Tr::tr("The format of %1 is not known."))
                .arg(describe(topology, padId)));
        return;
    }
    const NodeFormat &memory = *node.video->format;
    const auto fitting = node.video->pixelFormatsByCode.constFind(format->code);
    const bool knowsFit = fitting != node.video->pixelFormatsByCode.cend();
    const bool fits = !knowsFit || fitting->contains(memory.pixelFormat);
    QStringList reasons;
    if (!knowsFit) {
        result.unknowns.append(Tr::tr("It is not known whether the pixel format %1 of %2 fits the bus code %3.")
                                   .arg(memory.pixelFormat, describe(topology, node.id), format->code));
    } else if (fitting->isEmpty()) {
        reasons.append(Tr::tr("the pixel format is %1, and the node has none for the bus code %2")
                           .arg(memory.pixelFormat, format->code));
    } else if (!fits) {
        reasons.append(Tr::tr("the pixel format is %1, but the bus code %2 needs %3")
                           .arg(memory.pixelFormat, format->code, fitting->join(Tr::tr(" or "))));
    }
    if (!sizeFitsNode(*format, memory)) {
        reasons.append(
            Tr::tr("the size is %1 on the node but %2 on the pad")
                .arg(describeSize(memory.width, memory.height), describeSize(format->width, format->height)));
    }
    Mismatches extras;
    compareDriverExtras(topology, node.id, *format, memory, extras);
    if (!extras.isEmpty())
        reasons.append(extras.text());
    if (reasons.isEmpty())
        return;
    Finding finding =
        findingOn(link, Finding::Kind::NodeFormatMismatch,
                  Tr::tr("The format of %1 does not fit %2: %3.")
                      .arg(describe(topology, node.id), describe(topology, padId), reasons.join(u"; "_s)));
    if ((fits || !fitting->isEmpty()) && format->width > 0) {
        finding.remedy = {
            Tr::tr("Fit the node to the pad"),
            {SetNodeFormat{node.id, nodeFormatFor(*format, fits ? memory.pixelFormat : fitting->first())}}};
    }
    result.findings.append(finding);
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
        checkAtNode(topology, link, source.isVideoNode() ? source : sink, result);
    } else if (source.kind != Entity::Kind::Node && sink.kind != Entity::Kind::Node) {
        checkBetweenSubdevs(topology, link, result);
    }
    return result;
}

bool carriesPictures(const Entity &node, const Pad &pad)
{
    using Queue = VideoNode::Queue;
    if (node.video)
        return node.video->queue != Queue::MetaCapture && node.video->queue != Queue::MetaOutput &&
               node.video->queue != Queue::Other;
    // A dump does not give the queue type, which leaves the pad's code and the names that drivers use.
    static const QRegularExpression metadata(u"param|stat(s|istics|\\b)|config|meta|embedded"_s,
                                             QRegularExpression::CaseInsensitiveOption);
    const Format *format = formatAtNode(pad);
    return !metadata.match(node.name).hasMatch() && !(format && format->code.startsWith(u"META"));
}

} // namespace qmc
