#include "core/connect/candidates.h"

#include "core/connect/selections.h"
#include "core/graph/payload.h"
#include "core/graph/pixel_formats.h"
#include "core/graph/routing.h"

#include <algorithm>

namespace qmc {
namespace {

Candidates normalized(Candidates candidates)
{
    candidates.codes.removeDuplicates();
    QList<Size> sizes;
    for (const Size &size : std::as_const(candidates.sizes)) {
        if (!sizes.contains(size) && !isPlaceholder({.width = size.width, .height = size.height}))
            sizes.append(size);
    }
    candidates.sizes = sizes;
    return candidates;
}

/// After a flip, a sensor lists its new Bayer order, but shows the old one until its format is set.
QString inListedOrder(const QString &code, const QStringList &listed)
{
    const auto isFlipped = [&](const QString &other) { return isBayerCode(other) && other.mid(5) == code.mid(5); };
    const auto flipped = std::ranges::find_if(listed, isFlipped);
    return isBayerCode(code) && !listed.contains(code) && flipped != listed.end() ? *flipped : code;
}

/// The requested size itself if the sensor may have it, and then the nearest larger ones, for a scaler to reduce.
QList<Size> sizesTowards(Size requested, Size shown, const QList<SizeRange> &ranges)
{
    const bool maySupportSize = ranges.isEmpty() || std::ranges::any_of(ranges, [&](const SizeRange &range) {
                                    return fitsWithin({range.minWidth, range.minHeight}, requested) &&
                                           fitsWithin(requested, {range.maxWidth, range.maxHeight});
                                });
    QList<Size> larger = largestFirst(ranges) << shown;
    larger.removeIf([&](Size size) { return !fitsWithin(requested, size); });
    std::ranges::reverse(larger);
    return maySupportSize ? QList{requested} + larger : larger;
}

} // namespace

QList<Size> largestFirst(const QList<SizeRange> &ranges)
{
    QList<Size> sizes;
    for (const SizeRange &range : ranges)
        sizes.append({range.maxWidth, range.maxHeight});
    std::ranges::stable_sort(sizes, std::greater(), [](Size size) { return quint64{size.width} * size.height; });
    return sizes;
}

Candidates candidatesAtOrigin(Transaction &transaction, PadId pad, const Format &shown, const FormatRequest &request)
{
    const Format *was = transaction.before().pad(pad)->format(shown.stream);
    // A receiver's size is its signal's, also where we have just adopted that.
    const bool followsSignal = transaction.now().pad(pad)->dv.has_value();
    const Format own = was && !followsSignal ? *was : shown;
    const std::optional<QStringList> listed = transaction.query(&Device::busCodes, pad, shown.stream).toOptional();
    const bool isOrigin = std::ranges::none_of(transaction.now().entity(pad.entity)->pads, &Pad::isSink);
    Candidates candidates{.acceptsSuggestedSizes = !followsSignal};
    if (!own.isUnset())
        candidates.codes.append(inListedOrder(own.code, listed.value_or(QStringList())));
    // Prefer the sink pad's current code: it saves a change, and without a list it is the only guess.
    for (const Link &link : transaction.before().links) {
        const Pad *sink = link.source == pad && transaction.now().link(link.id())->isEnabled()
                              ? transaction.before().pad(link.sink)
                              : nullptr;
        const Format *taken = sink ? sink->format(shown.stream) : nullptr;
        if (taken && taken->hasKnownCode() && !own.isUnset() && (listed ? listed->contains(taken->code) : isOrigin))
            candidates.codes.append(taken->code);
    }
    candidates.codes.append(listed.value_or(QStringList()));
    if (request.code)
        candidates.codes = {*request.code};

    const QList<SizeRange> ranges =
        followsSignal || candidates.codes.isEmpty()
            ? QList<SizeRange>()
            : transaction.query(&Device::frameSizes, pad, shown.stream, candidates.codes.first())
                  .valueOr(QList<SizeRange>());
    if (request.sensorSize)
        return normalized({candidates.codes, {*request.sensorSize}, false});
    if (request.size && !followsSignal)
        candidates.sizes = sizesTowards(*request.size, sizeOf(own), ranges);
    candidates.sizes << sizeOf(own) << largestFirst(ranges);
    std::ranges::stable_partition(candidates.sizes,
                                  [&](Size size) { return size.width <= request.maxSensorWidth.value_or(size.width); });
    return normalized(candidates);
}

Candidates candidatesForOutput(Transaction &transaction, PadId pad, const Format &shown, const Input &input,
                               bool keepsScale)
{
    const Entity &before = *transaction.before().entity(pad.entity);
    const Entity entity = *transaction.now().entity(pad.entity);
    const Format &in = *entity.pad(input.pad.index)->format(input.format.stream);
    const Size picture = shown.crop && shown.crop->width != 0 ? sizeOf(*shown.crop) : sizeAfterSelections(in);
    if (isMultiplexer(entity))
        return {{in.code}, {picture}, false};

    const Format *was = before.pad(pad.index)->format(shown.stream);
    const Format *wasIn = before.pad(input.pad.index)->format(in.stream);
    const Format *earlier = input.earlier.pad(pad.index)->format(shown.stream);
    const std::optional<QStringList> listed = transaction.query(&Device::busCodes, pad, shown.stream).toOptional();
    Candidates candidates{.acceptsSuggestedSizes = entity.routes.isEmpty() && !hidesRoutes(before)};

    const bool converts = was && wasConverting(before, *was);
    if (converts && (was->code == shown.code || (listed && listed->contains(was->code))))
        candidates.codes.append(was->code);
    // Not every driver carries a sink's format to its source pads.
    const bool codeChanged = earlier && earlier->code != shown.code;
    if (!codeChanged && in.hasKnownCode() && (listed && !listed->isEmpty() ? listed->contains(in.code) : !converts))
        candidates.codes.append(in.code);
    candidates.codes.append(shown.code);
    for (const QString &code : listed.value_or(QStringList())) {
        // A driver may take another Bayer order, but the pixels stay in theirs.
        if (!isBayerCode(code) || bayerOrderOfCode(code) == bayerOrderOfCode(in.code))
            candidates.codes.append(code);
    }

    if (keepsScale && was && wasScaling(before, *was) &&
        ((wasIn && sizeAfterSelections(*wasIn) == sizeAfterSelections(in)) ||
         (fitsWithin(sizeOf(*was), picture) && sameProportions(sizeOf(*was), picture))))
        candidates.sizes.append(sizeOf(*was));
    if (earlier && sizeOf(*earlier) != sizeOf(shown))
        candidates.sizes.append(sizeOf(shown));
    candidates.sizes.append(picture);
    return normalized(candidates);
}

bool linkAccepts(const Format &source, const Format &sink)
{
    return sameCodeAndSize(source, sink) &&
           (source.field == sink.field || sink.field == u"none" || source.field.isEmpty() || sink.field.isEmpty());
}

bool seemsToNeedBayer(const Entity &entity, const Format &input)
{
    return isBayerCode(input.code) && std::ranges::any_of(entity.pads, [](const Pad &pad) {
               const Format *given = pad.isSource() ? formatAtNode(pad) : nullptr;
               return given &&
                      (modelOfCode(given->code) == ColourModel::Yuv || modelOfCode(given->code) == ColourModel::Rgb);
           });
}

} // namespace qmc
