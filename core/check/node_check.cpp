#include "core/check/link_check.h"

#include "core/check/camera_ways.h"
#include "core/check/upstream.h"
#include "core/drivers/drivers.h"
#include "core/graph/describe.h"
#include "core/graph/payload.h"
#include "core/graph/pixel_formats.h"
#include "core/graph/routing.h"

namespace qmc {
namespace {

/// The pixel formats that the node lists for a code. Some drivers list all that they have, which shows in their
/// offering several Bayer orders, or several colour models on a node that does not convert.
std::optional<QStringList> listFor(const Topology &topology, LinkId link, const QString &code)
{
    const Entity &node = nodeOn(topology, link);
    if (!node.video || !node.video->pixelFormatsByCode.contains(code))
        return std::nullopt;
    const QStringList list = node.video->pixelFormatsByCode.value(code);
    QSet<QString> orders;
    for (const QString &name : list)
        orders.insert(bayerOrderOfPixelFormat(name));
    orders.remove({});
    const auto isConverted = [&](const QString &name) { return modelOfPixelFormat(name) != modelOfCode(code); };
    const bool ignoresCode =
        (orders.size() > 1 && modelOfCode(code) != ColourModel::Grey) ||
        (hasTrait(topology, Trait::NodeDoesNotConvert, link) && std::ranges::any_of(list, isConverted));
    return ignoresCode ? std::nullopt : std::optional(list);
}

/// The kernel leaves the link at a video node to each driver. Nearly all want the pad's size and a pixel format that
/// stores the pad's code; the table of drivers has the exceptions.
class NodeComparison
{
public:
    NodeComparison(const Topology &topology, const Link &link, const Format &pad, LinkCheck &result)
        : m_topology(topology), m_link(link), m_node(nodeOn(topology, link.id())), m_pad(pad),
          m_memory(*m_node.video->format), m_result(result)
    {
    }

    void run()
    {
        comparePixelFormat();
        compareSize();
        compareAttributes();
        if (m_errors.isEmpty() && m_uncertainties.isEmpty())
            return;
        Finding finding = findingOn(m_link, Finding::Kind::NodeFormatMismatch,
                                    Tr::tr("The format of %1 does not fit %2: %3.")
                                        .arg(name(), describe(m_topology, padOpposite(m_topology, m_link.id())),
                                             (m_errors + m_uncertainties).join(u"; "_s)));
        if (m_errors.isEmpty())
            finding.severity = Finding::Severity::Warning;
        const QStringList fitting = pixelFormatsFor(m_topology, m_link.id(), m_pad.code);
        if (!fitting.isEmpty() && !isPlaceholder(m_pad))
            finding.remedy = {Tr::tr("Fit the node to the pad")};
        m_result.findings.append(finding);
    }

private:
    bool has(Trait trait) const { return hasTrait(m_topology, trait, m_link.id()); }
    QString name() const { return describe(m_topology, m_node.id); }

    void comparePixelFormat()
    {
        const QString &pixelFormat = m_memory.pixelFormat;
        const QString &code = m_pad.code;
        const Fit fit = fitOf(m_topology, m_link.id(), code, pixelFormat);
        if (fit == Fit::Unknown) {
            m_result.unknowns.append(Tr::tr("It is not known whether the pixel format %1 of %2 fits the bus code %3.")
                                         .arg(pixelFormat, name(), code));
        }
        if (fit >= Fit::Unknown)
            return;
        const QStringList fitting =
            listFor(m_topology, m_link.id(), code).value_or(pixelFormatsFor(m_topology, m_link.id(), code));
        const QString stored = bayerOrderOfPixelFormat(pixelFormat);
        const QString sent = bayerOrderOfCode(code);
        QString reason;
        if (fitting.isEmpty())
            reason = Tr::tr("the pixel format is %1, and the node has none for the bus code %2").arg(pixelFormat, code);
        else if (!stored.isEmpty() && !sent.isEmpty() && stored != sent)
            reason = Tr::tr("the pixel format %1 is %2, but the bus code %3 is %4, which needs %5")
                         .arg(pixelFormat, stored, code, sent, fitting.join(Tr::tr(" or ")));
        else
            reason = Tr::tr("the pixel format is %1, but the bus code %2 needs %3")
                         .arg(pixelFormat, code, fitting.join(Tr::tr(" or ")));
        (fit == Fit::Wrong ? m_errors : m_uncertainties).append(reason);
    }

    void compareSize()
    {
        const VideoNode &video = *m_node.video;
        const auto fits = [&](Size size) {
            // A node that interleaves alternating fields into frames has twice their height.
            const bool mayInterleaveFields = m_pad.field == u"alternate" && m_memory.field != u"alternate";
            const bool weaves =
                mayInterleaveFields && (m_memory.field.startsWith(u"interlaced") || m_memory.field.startsWith(u"seq"));
            return size.width == m_pad.width && ((!weaves && size.height == m_pad.height) ||
                                                 (mayInterleaveFields && size.height == 2 * m_pad.height));
        };
        const Size buffer = sizeOf(m_memory);
        const bool hasEmptyCompose = video.compose && video.compose->width == 0;
        if (hasEmptyCompose && has(Trait::NodeMayScale)) {
            m_errors.append(Tr::tr("the node's format was never set, so its scaler would be given the size 0×0"));
            return;
        }
        const Size composed = video.compose && !hasEmptyCompose ? sizeOf(*video.compose) : buffer;
        if (fits(composed) || (fits(buffer) && !has(Trait::ComparesCompose)))
            return;
        // A node that lists pixel formats by code was asked itself, and so would have shown a crop if it could scale.
        const bool scales = video.crop && video.crop->width != 0
                                ? sizeOf(*video.crop) != buffer || composed != buffer
                                : has(Trait::NodeMayScale) && video.pixelFormatsByCode.isEmpty();
        // Without its compose rectangle, a buffer that is padded to the driver's alignment looks too wide.
        constexpr quint32 maxPadding = 64;
        const bool padded = has(Trait::ComparesCompose) && !video.compose && buffer.height == m_pad.height &&
                            buffer.width > m_pad.width && buffer.width - m_pad.width < maxPadding;
        const QString sent = describeSize(m_pad.width, m_pad.height) +
                             (m_pad.field == u"alternate" ? u' ' + Tr::tr("for each field") : QString());
        const QString stored = describeSize(composed.width, composed.height);
        if (scales || padded)
            m_result.unknowns.append(
                Tr::tr("It is not known whether %1 can turn %2 into %3.").arg(name(), sent, stored));
        else
            m_errors.append(Tr::tr("the size is %1 on the node but %2 on the pad").arg(stored, sent));
    }

    void compareAttributes()
    {
        AttributeComparison comparison;
        if (has(Trait::ComparesNodeField) && m_memory.field != u"none")
            comparison.compareIfSet(Tr::tr("field"), m_pad.field, m_memory.field);
        const Colorimetry &a = m_pad.colorimetry;
        const Colorimetry &b = m_memory.colorimetry;
        if (has(Trait::ComparesNodeColorimetry) && !a.colorspace.isEmpty() && !b.colorspace.isEmpty()) {
            comparison.compare(Tr::tr("colorspace"), a.colorspace, b.colorspace);
            comparison.compareIfSet(Tr::tr("transfer function"), a.xfer, b.xfer);
            comparison.compareIfSet(Tr::tr("YCbCr encoding"), a.ycbcr, b.ycbcr);
            comparison.compareIfSet(Tr::tr("quantization"), a.quantization, b.quantization);
        }
        if (has(Trait::ComparesNodeColorspace)) {
            const auto nameOf = [](const Colorimetry &of) {
                return of.colorspace.isEmpty() ? u"default"_s : of.colorspace;
            };
            comparison.compare(Tr::tr("colorspace"), nameOf(a), nameOf(b));
        }
        if (!comparison.isEmpty())
            m_errors.append(comparison.text());
    }

    const Topology &m_topology;
    const Link &m_link;
    const Entity &m_node;
    const Format &m_pad;
    const NodeFormat &m_memory;
    LinkCheck &m_result;
    QStringList m_errors;
    QStringList m_uncertainties;
};

} // namespace

const Entity &nodeOn(const Topology &topology, LinkId link)
{
    const Entity &sink = *topology.entity(link.sink.entity);
    return sink.isVideoNode() ? sink : *topology.entity(link.source.entity);
}

PadId padOpposite(const Topology &topology, LinkId link)
{
    return nodeOn(topology, link).id == link.sink.entity ? link.source : link.sink;
}

Fit fitOf(const Topology &topology, LinkId link, const QString &code, const QString &pixelFormat)
{
    using enum ColourModel;
    if (const std::optional<QStringList> list = listFor(topology, link, code))
        return list->contains(pixelFormat) ? Fit::Right : Fit::Wrong;
    const ColourModel sent = modelOfCode(code);
    const ColourModel stored = modelOfPixelFormat(pixelFormat);
    const bool converts = sent != Unknown && stored != Unknown && sent != stored;
    if (hasTrait(topology, Trait::NodeConverts, link))
        return stored == Yuv ? Fit::Right : Fit::Unknown;
    if (sent == Bayer && stored == Bayer && !code.contains(u"8_1X8") &&
        hasTrait(topology, Trait::StoresBayerPacked, link) && !pixelFormat.startsWith(u'p'))
        return Fit::Wrong;
    if (hasTrait(topology, Trait::NodeDoesNotConvert, link))
        return converts || storesAnotherCode(pixelFormat, code) ? Fit::Wrong
               : sent != Unknown && sent == stored              ? Fit::Right
                                                                : Fit::Unknown;
    if (stored == Bayer && (sent == Yuv || sent == Rgb ||
                            (sent == Bayer && bayerOrderOfCode(code) != bayerOrderOfPixelFormat(pixelFormat))))
        return Fit::Wrong;
    return sent == Bayer && converts ? Fit::Doubtful : Fit::Unknown;
}

QStringList pixelFormatsFor(const Topology &topology, LinkId link, const QString &code, const QStringList &offered)
{
    const Entity &node = nodeOn(topology, link);
    const QString present = node.video && node.video->format ? node.video->format->pixelFormat : QString();
    const QStringList listed = node.video ? node.video->pixelFormatsByCode.value(code, offered) : offered;
    QStringList usual = defaultPixelFormats(code);
    if (!listed.isEmpty())
        usual.removeIf([&](const QString &name) { return !listed.contains(name); });
    // Where the driver does not say, the present one is kept only if it needs no conversion.
    const bool keeps = fitOf(topology, link, code, present) == Fit::Right ||
                       (modelOfCode(code) == modelOfPixelFormat(present) && !storesAnotherCode(present, code));
    QStringList names = (keeps ? QStringList{present} : QStringList()) + usual + QStringList{present} + listed;
    names.removeDuplicates();
    names.removeIf(
        [&](const QString &name) { return name.isEmpty() || fitOf(topology, link, code, name) < Fit::Unknown; });
    return names;
}

LinkCheck checkNodeLink(const Topology &topology, const Link &link)
{
    const Entity &node = nodeOn(topology, link.id());
    const PadId id = padOpposite(topology, link.id());
    const Pad &pad = *topology.pad(id);
    const Format *format = formatAtNode(topology, link.id());
    LinkCheck result;
    const auto unknown = [&](const QString &text, auto subject) {
        result.unknowns.append(text.arg(describe(topology, subject)));
    };
    if (pad.isSink() && !format && streamsOf(*topology.entity(id.entity), pad).isEmpty()) {
        result.findings.append(findingOn(link, Finding::Kind::MissingStream,
                                         Tr::tr("%1 sends a stream to %2, but no active route starts there.")
                                             .arg(describe(topology, node.id), describe(topology, id))));
        return result;
    }
    if (const std::optional<quint32> stream = fixedStreamOf(topology, link.id());
        stream && !format && !pad.formats.isEmpty()) {
        result.findings.append(
            findingOn(link, Finding::Kind::MissingStream,
                      Tr::tr("%1 expects stream %2, but %3 does not send it: no active route leads there.")
                          .arg(describe(topology, node.id), QString::number(*stream), describe(topology, id))));
        return result;
    }
    const bool comparesLines = hasTrait(topology, Trait::ComparesMetadata, link.id()) && format &&
                               isMetadata(*format) && node.video && node.video->format &&
                               node.video->format->width != 0;
    if ((!carriesImageData(node, pad) && !comparesLines) || node.openError != 0)
        return result;
    if (hasTrait(topology, Trait::FormatPerDescriptor, link.id()))
        unknown(Tr::tr("Each program sets its own format on %1."), node.id);
    else if (!node.video || !node.video->format)
        unknown(Tr::tr("The format of the video node %1 is not known: `media-ctl -p` does not print it."), node.id);
    else if (!format)
        unknown(Tr::tr("The format of %1 is not known."), id);
    else if (format->isUnset())
        unknown(Tr::tr("The format of %1 has not been set."), id);
    else
        NodeComparison(topology, link, *format, result).run();
    return result;
}

} // namespace qmc
