// The part of Negotiation that takes a source pad's format over its links, and through the entities behind them.

#include "core/connect/negotiation.h"

#include "core/check/link_check.h"
#include "core/connect/selections.h"
#include "core/drivers/drivers.h"
#include "core/graph/describe.h"
#include "core/graph/payload.h"
#include "core/graph/pixel_formats.h"
#include "core/graph/routing.h"

#include <algorithm>

namespace qmc {

/// Checks the code against the enumerations of the linked sinks, to skip steps that must fail.
MaybeMismatch Negotiation::checkCode(PadId pad, const QString &code, quint32 stream)
{
    for (const LinkId link : enabledAt(pad)) {
        if (mayCut(link) || !Format{.code = code}.hasKnownCode())
            continue;
        if (MaybeMismatch mismatch = m_wired.entity(link.sink.entity)->isVideoNode()
                                         ? m_nodes.checkCode(link, code, requestedPixelFormat(link))
                                         : checkSinkCode(link, code, stream))
            return mismatch;
    }
    return std::nullopt;
}

MaybeMismatch Negotiation::checkSinkCode(LinkId link, const QString &code, quint32 stream)
{
    const std::optional<Format> had = formatOf(link.sink, stream);
    if (!had || had->code == code)
        return std::nullopt;
    QStringList taken = m_transaction.query(&Device::busCodes, link.sink, stream).valueOr(QStringList());
    if (taken.isEmpty() && !m_isFallbackPass && !isBayerCode(code) &&
        seemsToNeedBayer(*m_wired.entity(link.sink.entity), *had))
        taken = {had->code};
    const QString wider = widenedTo16Bits(code);
    if (taken.isEmpty() && hasTrait(m_wired, Trait::Takes16BitBayer, link.sink.entity))
        taken = {wider.isEmpty() ? had->code : wider};
    if (taken.isEmpty() || taken.contains(code))
        return std::nullopt;
    return Mismatch{Mismatch::About::Code,
                    Tr::tr("%1 does not take %2 from %3. It would take %4.")
                        .arg(describe(m_wired, link.sink), code, describe(m_wired, link.source), taken.join(u", "_s)),
                    std::nullopt, taken.contains(wider) ? wider : QString()};
}

MaybeMismatch Negotiation::sendDownstream(PadId pad, const Format &format)
{
    if (const std::optional<Size> wanted = wantedSizeAt(pad, format.stream); wanted && sizeOf(format) != wanted) {
        return Mismatch{Mismatch::About::Size,
                        Tr::tr("%1 gives %2, and nothing on the path scales to %3.")
                            .arg(describe(m_wired, pad), describeSize(format.width, format.height),
                                 describeSize(wanted->width, wanted->height)),
                        wanted};
    }
    for (const LinkId link : enabledAt(pad)) {
        const auto backtrack = m_transaction.savepoint();
        const MaybeMismatch mismatch =
            m_wired.entity(link.sink.entity)->isVideoNode() ? enterNode(link, format) : enterSubdev(link, format);
        if (!mismatch)
            continue;
        backtrack();
        if (!mayCut(link) || m_transaction.send(SetLink{link, false}))
            return mismatch;
    }
    return std::nullopt;
}

MaybeMismatch Negotiation::enterNode(LinkId link, const Format &format)
{
    const Format *seen = formatAtNode(m_transaction.now(), link);
    if (fixedStreamOf(m_wired, link).value_or(seen ? seen->stream : format.stream) != format.stream ||
        !format.hasKnownCode())
        return std::nullopt;
    if (link == m_path.links.last())
        return m_nodes.fit(link, format, m_sensorCode, m_request.pixelFormat);
    if (!hasTrait(m_wired, Trait::IgnoresIdleNodes, link))
        return m_nodes.fit(link, format, m_sensorCode, std::nullopt);
    // The driver ignores idle nodes, so update this one only if its pad's format has changed.
    if (const Format *was = m_transaction.before().pad(link.source)->format(format.stream);
        !was || !sameCodeAndSize(*was, format))
        m_nodes.fit(link, format, m_sensorCode, std::nullopt);
    return std::nullopt;
}

MaybeMismatch Negotiation::enterSubdev(LinkId link, Format format)
{
    const Entity earlier = *m_transaction.now().entity(link.sink.entity);
    if (const std::optional<Format> had = formatOf(link.sink, format.stream)) {
        if (!format.hasKnownCode())
            format.code = had->code;
        if (!format.hasKnownCode())
            return std::nullopt;
        if (MaybeMismatch mismatch = setSink(link, format))
            return mismatch;
        setSelections(link.sink, format.stream);
        for (const LinkId other : enabledAt(link.sink)) {
            if (other != link && m_wired.entity(other.source.entity)->isVideoNode())
                m_nodes.fit(other, format, m_sensorCode, std::nullopt);
        }
    }
    return negotiateOutputsOf({link.sink, format, earlier});
}

MaybeMismatch Negotiation::setSink(LinkId link, const Format &format)
{
    const Format had = *formatOf(link.sink, format.stream);
    // New routes reset the formats, which a forecast may not show.
    const bool wasRerouted =
        m_wired.entity(link.sink.entity)->routes != m_transaction.before().entity(link.sink.entity)->routes;
    if (linkAccepts(format, had) && !wasRerouted && (!had.field.isEmpty() || format.field.isEmpty()))
        return std::nullopt;
    if (MaybeMismatch mismatch = checkSinkCode(link, format.code, format.stream))
        return mismatch;
    const MaybeFailure failure = m_transaction.send(SetFormat{link.sink, format});
    Format answer = formatOf(link.sink, format.stream).value_or(Format());
    // An old media-ctl has no name for the code, which is no sign that the driver chose another.
    if (!answer.hasKnownCode() && !answer.isUnset())
        answer.code = format.code;
    if (linkAccepts(format, answer))
        return std::nullopt;
    const QString refusal = Tr::tr("%1 does not take %2 from %3. It would take %4.")
                                .arg(describe(m_wired, link.sink), describeAgainst(format, answer),
                                     describe(m_wired, link.source), describeAgainst(answer, format));
    const bool isAboutSize = answer.code == format.code && sizeOf(answer) != sizeOf(format);
    return Mismatch{isAboutSize ? Mismatch::About::Size : Mismatch::About::Code,
                    failure ? refusal + u' ' + failure->message : refusal,
                    isAboutSize && !isPlaceholder(answer) ? std::optional(sizeOf(answer)) : std::nullopt,
                    answer.code.endsWith(u"16_1X16") && isBayerCode(answer.code) ? widenedTo16Bits(format.code)
                                                                                 : QString()};
}

MaybeMismatch Negotiation::negotiateOutputsOf(const Input &input)
{
    const Entity &entity = *m_wired.entity(input.pad.entity);
    const auto entersElsewhere = [&](LinkId link) { return link.sink.entity == entity.id && link.sink != input.pad; };
    const bool hidden = hidesRoutes(entity);
    if (entity.routes.isEmpty() && !hidden && std::ranges::any_of(m_path.links, entersElsewhere))
        return std::nullopt;
    QList<Pad> outputs = entity.pads;
    outputs.removeIf([](const Pad &pad) { return !pad.isSource(); });
    std::ranges::stable_partition(outputs, [&](const Pad &pad) { return isOnPath({entity.id, pad.index}); });
    const auto hasMoved = [&](const Pad &pad) {
        return input.earlier.pad(pad.index)->formats != m_transaction.now().pad({entity.id, pad.index})->formats;
    };
    for (const Pad &pad : std::as_const(outputs)) {
        const PadId id{entity.id, pad.index};
        const PadConnectivity passage = connectivityOf(entity, input.pad.index, pad.index);
        // Where routes are hidden, the output that follows the input is the one that it leads to.
        if (passage == PadConnectivity::Maybe && !hasMoved(pad)) {
            if (!isOnPath(id) || !isOnPath(input.pad))
                continue;
            if (const auto moved = std::ranges::find_if(outputs, hasMoved); moved != outputs.end()) {
                return Mismatch{
                    Mismatch::About::Path,
                    Tr::tr("%1 leads to pad %2, not to pad %3. Its routes are hidden, so they cannot be changed.")
                        .arg(describe(m_wired, input.pad), QString::number(moved->index), QString::number(pad.index))};
            }
        }
        for (const quint32 stream : streamsOf(entity, pad)) {
            const bool leads = hidden ? passage != PadConnectivity::No
                                      : leadsTo(entity, input.pad.index, input.format.stream, pad.index, stream);
            if (MaybeMismatch mismatch = leads ? negotiateOutput(id, stream, input) : std::nullopt)
                return mismatch;
        }
    }
    return std::nullopt;
}

} // namespace qmc
