#include "core/connect/node_fitter.h"

#include "core/check/link_check.h"
#include "core/check/upstream.h"
#include "core/drivers/drivers.h"
#include "core/graph/describe.h"
#include "core/graph/payload.h"
#include "core/graph/pixel_formats.h"

#include <algorithm>

namespace qmc {

bool NodeFitter::needsFitting(LinkId link) const
{
    const Topology &now = m_transaction.now();
    const Entity &node = nodeOn(now, link);
    return node.video && node.video->format && carriesImageData(node, *now.pad(padOpposite(now, link))) &&
           !hasTrait(now, Trait::FormatPerDescriptor, link);
}

std::optional<QStringList> NodeFitter::listOf(EntityId node, const QString &code)
{
    if (!m_lists.contains({node, code}))
        m_lists.insert({node, code}, m_transaction.query(&Device::pixelFormats, node, code).toOptional());
    return m_lists.value({node, code});
}

Topology NodeFitter::topologyWithFormats(EntityId node, const QString &code)
{
    Topology topology = m_transaction.now();
    std::optional<VideoNode> &video = topology.entity(node)->video;
    // A node without V4L2_CAP_IO_MC enumerates all its formats for every code.
    if (video && !video->pixelFormatsByCode.contains(code) && listOf(node, code) &&
        listOf(node, code) != listOf(node, {}))
        video->pixelFormatsByCode.insert(code, *listOf(node, code));
    return topology;
}

QStringList NodeFitter::candidates(LinkId link, const QString &code, const std::optional<QString> &requested)
{
    const EntityId node = nodeOn(m_transaction.now(), link).id;
    const Topology topology = topologyWithFormats(node, code);
    if (requested)
        return fitOf(topology, link, code, *requested) >= Fit::Unknown ? QStringList{*requested} : QStringList();
    return pixelFormatsFor(topology, link, code, listOf(node, {}).value_or(QStringList()));
}

Mismatch NodeFitter::noPixelFormat(LinkId link, const QString &code, const std::optional<QString> &requested)
{
    const Topology &now = m_transaction.now();
    const QString node = describe(now, nodeOn(now, link).id);
    const QString pad = describe(now, padOpposite(now, link));
    QStringList others = candidates(link, code, std::nullopt);
    others.removeAll(requested.value_or(QString()));
    if (requested && others.contains(*requested, Qt::CaseInsensitive))
        return {Mismatch::About::Code,
                Tr::tr("In a pixel format, case counts: %1 has no %2, but it has %3.")
                    .arg(node, *requested, others.filter(*requested, Qt::CaseInsensitive).join(u", "_s))};
    if (requested && !others.isEmpty())
        return {Mismatch::About::Code, Tr::tr("%1 cannot store %2 from %3 as %4. It would take %5.")
                                           .arg(node, code, pad, *requested, others.join(u", "_s))};
    return {Mismatch::About::Code,
            Tr::tr("%1 has no pixel format for %2 from %3. It has %4.")
                .arg(node, code, pad,
                     listOf(nodeOn(now, link).id, {}).value_or(QStringList{Tr::tr("none")}).join(u", "_s))};
}

MaybeMismatch NodeFitter::checkCode(LinkId link, const QString &code, const std::optional<QString> &requested)
{
    return (needsFitting(link) || requested) && candidates(link, code, requested).isEmpty()
               ? MaybeMismatch(noPixelFormat(link, code, requested))
               : std::nullopt;
}

MaybeMismatch NodeFitter::fit(LinkId link, const Format &carried, const QString &sensorCode,
                              const std::optional<QString> &requested)
{
    if (!needsFitting(link) && !requested)
        return std::nullopt;
    const EntityId id = nodeOn(m_transaction.now(), link).id;
    const auto findings = [&] {
        return checkNodeLink(topologyWithFormats(id, carried.code), *m_transaction.now().link(link)).findings;
    };
    const auto present = [&] {
        return m_transaction.now().entity(id)->video.value_or(VideoNode()).format.value_or(NodeFormat());
    };
    QStringList names = candidates(link, carried.code, requested);
    const bool hidesOrder = modelOfCode(carried.code) == ColourModel::Grey && isBayerCode(sensorCode);
    if (hidesOrder)
        std::ranges::stable_partition(
            names, [&](const QString &name) { return defaultPixelFormats(sensorCode).contains(name); });
    // A node that was working, and whose pad keeps its code, keeps its pixel format.
    const Format *was = m_transaction.before().pad(padOpposite(m_transaction.now(), link))->format(carried.stream);
    if (!hidesOrder && was && was->code == carried.code && names.removeOne(present().pixelFormat))
        names.prepend(present().pixelFormat);
    // A node that scales was set for the picture that it had.
    const bool keepsSize = (was && sizeOf(*was) == sizeOf(carried)) || sizeOf(present()) == sizeOf(carried);
    if (names.value(0) == present().pixelFormat && keepsSize && findings().isEmpty())
        return std::nullopt;

    for (const QString &name : std::as_const(names)) {
        NodeFormat wanted = nodeFormatFor(carried, name);
        const std::optional<NodeFormat> tried = m_transaction.query(&Device::tryNodeFormat, id, wanted).toOptional();
        // Leave nothing that cannot be set again. Older v4l2-ctls have no word for "raw", and the kernel clears all
        // colorimetry that comes with the default colorspace, which rkisp1 answers while it keeps the rest.
        const auto canBeRestored = [](const NodeFormat &format) {
            return !format.colorimetry.colorspace.isEmpty() && format.colorimetry.colorspace != u"raw";
        };
        if ((!canBeRestored(wanted) || (tried && !canBeRestored(*tried))) &&
            !hasTrait(m_transaction.now(), Trait::ComparesNodeColorimetry, link) &&
            !hasTrait(m_transaction.now(), Trait::ComparesNodeColorspace, link))
            wanted.colorimetry = present().colorimetry;
        // Some drivers list formats that they will not take.
        if ((tried && tried->pixelFormat != name) || m_transaction.send(SetNodeFormat{id, wanted}) ||
            present().pixelFormat != name)
            continue;
        const QList<Finding> left = findings();
        if (std::ranges::none_of(left, &Finding::isError))
            return std::nullopt;
        return Mismatch{Mismatch::About::Size, left.first().message, sizeOf(present())};
    }
    return noPixelFormat(link, carried.code, requested);
}

} // namespace qmc
