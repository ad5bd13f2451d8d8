// Assumptions
// - Only the format read back after S_FMT counts. Enumerations only skip attempts that must fail.
// - A format set on a sink pad may or may not reach the source pads, and may or may not reset the rectangles.
// - What the user had set up (a code, a conversion, a crop, a scale) is wanted, for as long as it works.
// - Other outputs that work keep their size and their links. A picture is cropped rather than distorted.
// - Embedded data, statistics and parameters are left unchanged.
//
// Algorithm: a depth-first search from each origin of the pipeline to its video nodes.
// 1. At a source pad, take the next candidate (candidates.h). Set it only if the pad does not show it already, and go
//    on with whatever the pad then shows.
// 2. Give that format to each enabled link's sink pad, set its selections (selections.h), and do step 1 for each source
//    pad that the stream leads to. At a video node, find a pixel format (node_fitter.h).
// 3. If a pad rejects the format, go back to the nearest source pad with a candidate left. The mismatch says whether
//    another code or another size is needed, and may offer a size.
// 4. If all fails, search once more, this time disabling the side branches that fail.

#include "core/connect/negotiation.h"

#include "core/check/link_check.h"
#include "core/check/upstream.h"
#include "core/connect/selections.h"
#include "core/connect/sensor_modes.h"
#include "core/connect/wiring.h"
#include "core/graph/describe.h"
#include "core/graph/payload.h"
#include "core/graph/pixel_formats.h"
#include "core/graph/routing.h"

#include <QScopeGuard>
#include <algorithm>

#include <linux/media.h>

namespace qmc {
namespace {

Format withCodeAndSize(const Format &format, const QString &code, Size size)
{
    const bool keepsColours = modelOfCode(code) == modelOfCode(format.code);
    return {format.stream, code,         size.width,
            size.height,   format.field, keepsColours ? format.colorimetry : Colorimetry()};
}

} // namespace

MaybeFailure checkPipelineSize(const Topology &topology, const Path &path)
{
    QSet<EntityId> entities;
    for (const LinkId link : path.links)
        entities << link.source.entity << link.sink.entity;
    for (const PadId pad : pipelineOf(topology, path))
        entities.insert(pad.entity);
    if (entities.size() <= maxPipelineEntities)
        return std::nullopt;
    return Failure{Cause::Unsupported,
                   Tr::tr("This pipeline has %1 entities, and formats are searched for at most %2. Set it up with a "
                          "script or a snapshot.")
                       .arg(QString::number(entities.size()), QString::number(maxPipelineEntities))};
}

Negotiation::Negotiation(Transaction &transaction, const Path &path, FormatRequest request, QList<KeptOutput> kept,
                         SideBranches sideBranches)
    : m_transaction(transaction), m_path(path), m_request(std::move(request)), m_kept(std::move(kept)),
      m_sideBranches(sideBranches), m_wired(transaction.now()), m_links(m_wired)
{
    for (const KeptOutput &output : m_kept + QList<KeptOutput>{{m_path, 0, m_request.size}}) {
        if (const std::optional<PadId> pad = output.size ? cropPadOf(output.path) : std::nullopt)
            m_proportions.insert(*pad, *output.size);
    }
}

MaybeFailure Negotiation::run()
{
    if (const MaybeFailure failure = checkPipelineSize(m_wired, m_path))
        return failure;
    const auto backtrack = m_transaction.savepoint();
    const MaybeMismatch mismatch = negotiateOrigins();
    if (m_transaction.abortReason() || !mismatch)
        return m_transaction.abortReason();
    if (mismatch->about == Mismatch::About::Path)
        return Failure{Cause::Refused, mismatch->message};
    backtrack();
    m_isFallbackPass = true;
    if (!negotiateOrigins() || m_transaction.abortReason())
        return m_transaction.abortReason();
    return Failure{Cause::Refused,
                   Tr::tr("No format was found that the whole pipeline takes. %1").arg(mismatch->message)};
}

MaybeMismatch Negotiation::negotiateOrigins()
{
    m_visited.clear();
    // Other sources go first, so that the path's formats win where they meet.
    QList<EntityId> order = sourceToSinkOrder(m_wired);
    std::ranges::stable_partition(order, [&](EntityId id) {
        return id != m_path.links.first().source.entity && std::ranges::none_of(m_wired.entity(id)->pads, &Pad::isSink);
    });
    PadSet pipeline = pipelineOf(m_wired, m_path);
    for (const EntityId id : std::as_const(order)) {
        const Entity &entity = *m_wired.entity(id);
        for (const Pad &pad : entity.pads) {
            const PadId padId{id, pad.index};
            if (!pad.isSource() || !pipeline.contains(padId))
                continue;
            m_failedFormats.clear();
            MaybeMismatch mismatch;
            for (const LinkId link : entity.isVideoNode() ? enabledAt(padId) : QList<LinkId>())
                mismatch = mismatch ? mismatch : negotiateMemoryInput(link);
            for (const Format &format : pad.formats)
                mismatch = mismatch || m_visited.contains({padId, format.stream})
                               ? mismatch
                               : negotiateOutput(padId, format.stream, std::nullopt);
            if (mismatch)
                return mismatch;
            if (m_isFallbackPass)
                pipeline.intersect(pipelineOf(m_transaction.now(), m_path));
        }
    }
    return std::nullopt;
}

/// A node that reads memory is the source, so it keeps its format if the pad can be made to fit it.
MaybeMismatch Negotiation::negotiateMemoryInput(LinkId link)
{
    const Format *shown = formatAtNode(*m_wired.pad(link.sink));
    const bool isFrom = link == m_path.links.first();
    if (!shown || m_wired.entity(link.sink.entity)->isVideoNode() || !m_nodes.needsFitting(link) ||
        (!isFrom && enabledAt(link.sink).size() > 1))
        return std::nullopt;
    const NodeFormat memory = *m_wired.entity(link.source.entity)->video->format;
    QStringList codes = QStringList{shown->code} +
                        m_transaction.query(&Device::busCodes, link.sink, shown->stream).valueOr(QStringList());
    codes.removeDuplicates();
    std::ranges::stable_partition(codes, [&](const QString &code) {
        return m_nodes.candidates(link, code, std::nullopt).value(0) == memory.pixelFormat;
    });
    if (isFrom && m_request.code)
        codes = {*m_request.code};
    QList<Size> sizes{isFrom ? m_request.size.value_or(sizeOf(memory)) : sizeOf(memory)};
    MaybeMismatch first;
    for (qsizetype size = 0; size < sizes.size() && !m_transaction.abortReason(); ++size) {
        for (const QString &code : std::as_const(codes)) {
            const auto backtrack = m_transaction.savepoint();
            const Format format = withCodeAndSize(*shown, code, sizes.at(size));
            MaybeMismatch mismatch = enterSubdev(link, format);
            mismatch = mismatch ? mismatch : m_nodes.fit(link, format, {}, std::nullopt);
            if (!mismatch)
                return std::nullopt;
            backtrack();
            first = first.value_or(*mismatch);
            if (mismatch->offered && !sizes.contains(*mismatch->offered))
                sizes.append(*mismatch->offered);
        }
    }
    return first;
}

MaybeMismatch Negotiation::negotiateOutput(PadId pad, quint32 stream, const std::optional<Input> &input)
{
    m_visited.insert({pad, stream});
    if (enabledAt(pad).isEmpty() || m_inProgress.contains(pad))
        return std::nullopt;
    m_inProgress.insert(pad);
    const auto leave = qScopeGuard([&] { m_inProgress.remove(pad); });
    const bool inputHasFormat = input && formatOf(input->pad, input->format.stream);
    // An entity without formats passes on what it gets.
    if (!formatOf(pad, stream))
        return input && !inputHasFormat ? sendDownstream(pad, input->format) : std::nullopt;
    // Tools without a name for the metadata code show such a pad as never set.
    const auto takesMetadata = [&](LinkId link) {
        const Entity &sink = *m_wired.entity(link.sink.entity);
        return sink.isVideoNode() && !carriesImageData(sink, *m_wired.pad(pad));
    };
    if (isMetadata(*formatOf(pad, stream)) || std::ranges::all_of(enabledAt(pad), takesMetadata))
        return std::nullopt;

    if (inputHasFormat)
        setSelections(pad, stream, input);
    else if (hasStaleTimings(*m_transaction.now().pad(pad)))
        m_transaction.send(SetDvTimings{pad});
    // A receiver that has just lost its signal may have no format any more.
    if (!formatOf(pad, stream) || (inputHasFormat && !formatOf(input->pad, input->format.stream)))
        return Mismatch{Mismatch::About::Path, Tr::tr("The format of %1 is not known.").arg(describe(m_wired, pad))};

    const bool isLast = pad == m_path.links.last().source;
    Candidates candidates;
    if (inputHasFormat) {
        candidates =
            candidatesForOutput(m_transaction, pad, *formatOf(pad, stream), *input, !isOnPath(pad) || !m_request.size);
        if (const std::optional<Size> wanted = wantedSizeAt(pad, stream); wanted && candidates.acceptsSuggestedSizes) {
            candidates.sizes.removeAll(*wanted);
            candidates.sizes.prepend(*wanted);
        }
    } else {
        candidates = pad == m_path.links.first().source
                         ? candidatesAtStart(pad, stream)
                         : candidatesAtOrigin(m_transaction, pad, *formatOf(pad, stream), {});
    }
    const Format shown = *formatOf(pad, stream);
    if (!candidates.codes.isEmpty() && !candidates.sizes.isEmpty()) {
        if (isLast && m_request.code &&
            (m_requestsCodeAtEnd || !m_visited.contains({m_path.links.first().source, stream})))
            candidates.codes = {*m_request.code};
        return search(pad, shown, candidates, inputHasFormat ? input : std::nullopt);
    }
    if (shown.isUnset() || pad != m_path.links.first().source)
        return std::nullopt;
    return Mismatch{
        Mismatch::About::Path,
        Tr::tr("%1 has no picture size. A video receiver needs a signal; for another source, ask for a size.")
            .arg(describe(m_wired, pad))};
}

Candidates Negotiation::candidatesAtStart(PadId pad, quint32 stream)
{
    FormatRequest request = m_request;
    const std::optional<QStringList> listed = request.code && pad != m_path.links.last().source
                                                  ? m_transaction.query(&Device::busCodes, pad, stream).toOptional()
                                                  : std::nullopt;
    if (listed && !listed->isEmpty() && !listed->contains(*request.code)) {
        m_requestsCodeAtEnd = true;
        request.code.reset();
    }
    // The camera's mode has to serve its other outputs too, and stays if it can.
    bool isShared = false;
    for (const KeptOutput &other : m_kept) {
        if (request.size && other.size && other.path.links.first().source == pad &&
            other.path.links.last().source != m_path.links.last().source) {
            request.size = {std::max(request.size->width, other.size->width),
                            std::max(request.size->height, other.size->height)};
            isShared = true;
        }
    }
    const Format shown = *formatOf(pad, stream);
    Candidates candidates = candidatesAtOrigin(m_transaction, pad, shown, request);
    const Format *was = m_transaction.before().pad(pad)->format(stream);
    if (isShared && was && fitsWithin(*request.size, sizeOf(*was)) && candidates.sizes.removeOne(sizeOf(*was)))
        candidates.sizes.prepend(sizeOf(*was));
    return candidates;
}

/// Tries sizes while the mismatch is about size, and codes while it is about the code. Returns the first mismatch.
MaybeMismatch Negotiation::search(PadId pad, const Format &shown, Candidates candidates,
                                  const std::optional<Input> &input)
{
    MaybeMismatch first;
    for (qsizetype index = 0; index < candidates.codes.size(); ++index) {
        const QString code = candidates.codes.at(index);
        MaybeMismatch mismatch = checkCode(pad, code, shown.stream);
        first = first ? first : mismatch;
        for (qsizetype size = 0;
             size < candidates.sizes.size() && (!mismatch || mismatch->about == Mismatch::About::Size); ++size) {
            const auto backtrack = m_transaction.savepoint();
            mismatch = setOutput(pad, withCodeAndSize(shown, code, candidates.sizes.at(size)), input);
            if (!mismatch || mismatch->about == Mismatch::About::Path || m_transaction.abortReason())
                return mismatch;
            backtrack();
            // Once the code is accepted, report the size mismatch.
            if (!first || (first->about == Mismatch::About::Code && mismatch->about == Mismatch::About::Size))
                first = mismatch;
            if (mismatch->offered && candidates.acceptsSuggestedSizes && !candidates.sizes.contains(*mismatch->offered))
                candidates.sizes.insert(size + 1, *mismatch->offered);
        }
        if (mismatch->about == Mismatch::About::Size)
            break;
        if (input && !mismatch->offeredCode.isEmpty() && !candidates.codes.contains(mismatch->offeredCode))
            candidates.codes.insert(index + 1, mismatch->offeredCode);
    }
    // Only the entity right before a pad can widen the code for it.
    if (first)
        first->offeredCode.clear();
    return first;
}

MaybeMismatch Negotiation::setOutput(PadId pad, const Format &format, const std::optional<Input> &input)
{
    const auto shown = [&] { return formatOf(pad, format.stream).value_or(Format()); };
    if (!sameCodeAndSize(shown(), format) && format.hasKnownCode()) {
        Format wanted = format;
        if (input && !sameCodeAndSize(shown(), input->format) && sameCodeAndSize(format, input->format))
            wanted = {format.stream, format.code,         format.width,
                      format.height, input->format.field, input->format.colorimetry};
        m_transaction.send(SetFormat{pad, wanted});
    }
    if (input && formatOf(input->pad, input->format.stream))
        scaleOutput(pad, format, *input);
    // Some sensors have no mode until a format has been set, whatever they show.
    const bool isCamera = !input && pad == m_path.links.first().source;
    const Entity &entity = *m_wired.entity(pad.entity);
    if (isCamera && shown().hasKnownCode() && !entity.pad(pad.index)->dv &&
        (entity.function == MEDIA_ENT_F_CAM_SENSOR || entity.pads.size() == 1))
        m_transaction.setAgain({pad, mbusFormatOf(shown())});

    const Format answer = mbusFormatOf(shown());
    const bool codeIsRequested = m_request.code == format.code && isOnPath(pad);
    if (isPlaceholder(answer) || (codeIsRequested && answer.code != format.code)) {
        const QStringList given =
            m_transaction.query(&Device::busCodes, pad, format.stream).valueOr(QStringList{answer.code});
        return Mismatch{Mismatch::About::Code, Tr::tr("%1 does not give %2. It would give %3.")
                                                   .arg(describe(m_wired, pad), describe(format), given.join(u", "_s))};
    }
    if (const std::optional<Format> in = input ? formatOf(input->pad, input->format.stream) : std::nullopt;
        in && m_request.size && isOnPath(pad) && sizeOf(answer) == m_request.size && distorts(*in, shown())) {
        return Mismatch{Mismatch::About::Size,
                        Tr::tr("%1 would distort %2 to %3, and nothing on the path can crop it first.")
                            .arg(describe(m_wired, pad.entity), describeSize(in->width, in->height),
                                 describeSize(answer.width, answer.height))};
    }
    if (MaybeMismatch mismatch = isCamera ? setUpCamera(pad, answer) : std::nullopt)
        return mismatch;
    if (!input)
        m_sensorCode = answer.code;
    const QString key = describeStream(m_wired, pad, answer.stream) + describe(answer) + answer.field;
    if (m_failedFormats.contains(key))
        return m_failedFormats.value(key);
    const MaybeMismatch mismatch = sendDownstream(pad, answer);
    if (mismatch)
        m_failedFormats.insert(key, *mismatch);
    return mismatch;
}

/// For a source pad that has not taken the size that it was given.
void Negotiation::scaleOutput(PadId pad, const Format &format, const Input &input)
{
    const Format in = *formatOf(input.pad, input.format.stream);
    const Format shown = formatOf(pad, format.stream).value_or(Format());
    if (!sameCodeAndSize(in, input.format) && input.format.hasKnownCode()) {
        // One format serves both pads, so the choice is the input's.
        m_transaction.send(SetFormat{input.pad, input.format});
    } else if (sizeOf(shown) != sizeOf(format) && in.compose && fitsWithin(sizeOf(format), sizeOf(in))) {
        const Size size = m_proportions.contains(pad) ? covering(sizeOf(in), sizeOf(format)) : sizeOf(format);
        m_transaction.send(
            SetSelection{input.pad, in.stream, SetSelection::Target::Compose, {0, 0, size.width, size.height}});
        setSelections(pad, format.stream, input);
    } else if (sizeOf(shown) != sizeOf(format) && sizeOf(format) == sizeAfterSelections(in) && !isPlaceholder(shown) &&
               fitsWithin(sizeOf(shown), sizeOf(format))) {
        // The scaler has cut each side to its own limit, which would distort the picture.
        if (const Size fitted = shrunkTo(sizeOf(format), sizeOf(shown)); fitted != sizeOf(shown))
            m_transaction.send(SetFormat{pad, withCodeAndSize(shown, shown.code, fitted)});
    }
}

MaybeMismatch Negotiation::setUpCamera(PadId pad, const Format &answer)
{
    if (m_request.sensorSize && sizeOf(answer) != m_request.sensorSize) {
        QStringList sizes;
        for (const Size size :
             largestFirst(m_transaction.query(&Device::frameSizes, pad, answer.stream, answer.code).valueOr({})))
            sizes.append(describeSize(size.width, size.height));
        return Mismatch{Mismatch::About::Path,
                        Tr::tr("%1 does not give %2. It would give %3.")
                            .arg(describe(m_wired, pad),
                                 describeSize(m_request.sensorSize->width, m_request.sensorSize->height),
                                 sizes.isEmpty() ? describeSize(answer.width, answer.height) : sizes.join(u", "_s))};
    }
    return m_request.frameRate && answer.stream == 0 ? setFrameRate(m_transaction, pad, *m_request.frameRate)
                                                     : std::nullopt;
}

std::optional<Size> Negotiation::wantedSizeAt(PadId pad, quint32 stream) const
{
    const auto kept = std::ranges::find_if(m_kept, [&](const KeptOutput &output) {
        return output.path.links.last().source == pad && output.stream == stream;
    });
    const bool isOwn =
        pad == m_path.links.last().source && fixedStreamOf(m_wired, m_path.links.last()).value_or(stream) == stream;
    if (isOwn && (m_request.size || m_request.sensorSize))
        return m_request.size;
    return kept != m_kept.end() ? kept->size : std::nullopt;
}

bool Negotiation::isOnPath(PadId pad) const
{
    return std::ranges::any_of(m_path.links, [&](LinkId link) { return link.source == pad || link.sink == pad; });
}

bool Negotiation::mayCut(LinkId link) const
{
    const auto needsIt = [&](const KeptOutput &output) { return output.path.links.contains(link); };
    return m_isFallbackPass && m_sideBranches == SideBranches::MayBeCut && std::ranges::none_of(m_kept, needsIt) &&
           !m_wired.link(link)->isImmutable() && !m_path.links.contains(link) &&
           !linksFeeding(m_wired, m_path.links.first().source).contains(link);
}

std::optional<QString> Negotiation::requestedPixelFormat(LinkId link) const
{
    return link == m_path.links.last() ? m_request.pixelFormat : std::nullopt;
}

QList<LinkId> Negotiation::enabledAt(PadId pad) const
{
    QList<LinkId> ids;
    for (const Link *link : m_links.at(pad)) {
        if (m_transaction.now().link(link->id())->isEnabled() && m_wired.pad(link->sink) && m_wired.pad(link->source))
            ids.insert(m_path.links.contains(link->id()) ? 0 : ids.size(), link->id());
    }
    return ids;
}

std::optional<Format> Negotiation::formatOf(PadId pad, quint32 stream) const
{
    const Format *format = m_transaction.now().pad(pad)->format(stream);
    return format ? std::optional(*format) : std::nullopt;
}

} // namespace qmc
