// The part of Negotiation that sets crop and compose rectangles. selections.h has the geometry.

#include "core/connect/negotiation.h"

#include "core/connect/selections.h"
#include "core/graph/payload.h"

#include <algorithm>

namespace qmc {

/// Resets a pad's crop and compose to the full image, or keeps the user's. A refusal is ignored.
void Negotiation::setSelections(PadId pad, quint32 stream, const std::optional<Input> &input)
{
    // A source pad's crop lies within what comes from the input, whether or not the driver gives those bounds.
    const auto withCropBounds = [&](const Topology &topology) -> std::optional<Format> {
        const Format *format = topology.pad(pad)->format(stream);
        const Format *in = input ? topology.pad(input->pad)->format(input->format.stream) : nullptr;
        if (!format || !in || format->cropBounds)
            return format ? std::optional(*format) : std::nullopt;
        Format bounded = *format;
        bounded.cropBounds = Rect{0, 0, sizeAfterSelections(*in).width, sizeAfterSelections(*in).height};
        return bounded;
    };
    const std::optional<Format> before = withCropBounds(m_transaction.before());
    const Format *was = before ? &*before : nullptr;
    const std::optional<Size> requested = isOnPath(pad) ? m_request.size : std::nullopt;
    std::optional<Format> is = withCropBounds(m_transaction.now());
    if (is && is->crop && (input || !isPlaceholder(*is))) {
        const bool isNew = requested || !was || was->cropBounds != is->cropBounds || sizeOf(*was) != sizeOf(*is);
        const Rect crop = m_proportions.contains(pad) && isNew ? cropToProportions(was, *is, m_proportions.value(pad))
                                                               : cropFor(was, *is, requested);
        // A driver may move a crop of the full size, as imx6 does for interlaced video.
        if (crop != is->crop && (isCropped(*is) || sizeOf(crop) != sizeOf(*is->crop)))

            m_transaction.send(SetSelection{pad, stream, SetSelection::Target::Crop, crop});
    }
    is = formatOf(pad, stream);
    if (!is || !is->compose || !m_wired.pad(pad)->isSink() || isPlaceholder(*is) ||
        (requested && sizeOf(*is->compose) ==
                          covering(is->crop && is->crop->width != 0 ? sizeOf(*is->crop) : sizeOf(*is), *requested)))
        return;
    if (const Rect compose = composeFor(was, *is, !requested); compose != is->compose)
        m_transaction.send(SetSelection{pad, stream, SetSelection::Target::Compose, compose});
}

std::optional<PadId> Negotiation::cropPadOf(const Path &path) const
{
    const auto isShared = [&](LinkId link) {
        const auto takesIt = [&](const Path &other) {
            return other.links.contains(link) && other.links.last().source != path.links.last().source;
        };
        return takesIt(m_path) || std::ranges::any_of(m_kept, takesIt, &KeptOutput::path);
    };
    for (qsizetype index = path.links.size() - 1; index >= 0 && !isShared(path.links.at(index)); --index) {
        for (const PadId pad : {path.links.at(index).sink, path.links.at(index).source}) {
            const QList<Format> &formats = m_wired.pad(pad)->formats;
            if (formats.size() == 1 && formats.first().crop && pad != path.links.first().source)
                return pad;
        }
    }
    return std::nullopt;
}

} // namespace qmc
