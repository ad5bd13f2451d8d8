#include "app/picture/legend.h"

#include "app/picture/painting.h"

#include <QPainter>

#include <algorithm>

namespace qmc {
namespace {

constexpr qreal sampleLength = 44;
constexpr qreal legendRowHeight = 26;
constexpr qreal entryGap = 16;

bool illustrates(const WireFace &sample, const WireFace &wire)
{
    if (!sample.streams.isEmpty())
        return !wire.streams.isEmpty();
    // A numbered error is explained by the caption.
    if (sample.failing)
        return wire.failing && wire.errorNumbers.isEmpty();
    if (sample.dynamic)
        return wire.dynamic && (sample.switched || sample.style == wire.style);
    if (sample.locked)
        return wire.locked;
    // Without a switch, a link in a camera's colour has nothing of the sample.
    if (sample.style == WireFace::Style::Enabled && !wire.switched && !wire.streams.isEmpty())
        return false;
    return sample.style == wire.style && (wire.switched || !wire.dynamic || wire.style == WireFace::Style::Immutable);
}

Legend::Kinds kindsOfLink(bool switched)
{
    using Kind = WireFace::Style;
    Legend::Kinds kinds{
        {{.style = Kind::Enabled}, Tr::tr("enabled")},
        {{.style = Kind::Disabled}, Tr::tr("disabled")},
        {{.style = Kind::Immutable}, Tr::tr("immutable")},
        {{.style = Kind::Enabled, .dynamic = true}, switched ? Tr::tr("dynamic") : Tr::tr("dynamic, enabled")},
        {{.style = Kind::Ancillary}, Tr::tr("lens or flash")},
        {{.links = QList<LinkId>(8), .style = Kind::Bundle}, Tr::tr("bundle")},
        {{.style = Kind::Enabled, .streams = {1}}, Tr::tr("a camera's stream, with its number")},
        {{.style = Kind::Enabled, .locked = true}, Tr::tr("locked by streaming")},
        {{.style = Kind::Enabled, .failing = true}, Tr::tr("failing")},
    };
    if (!switched)
        kinds.insert(4, {{.style = Kind::Disabled, .dynamic = true}, Tr::tr("dynamic, disabled")});
    for (auto &kind : kinds)
        kind.first.switched = switched && kind.first.streams.isEmpty();
    return kinds;
}

} // namespace

Legend::Kinds Legend::kindsIn(const Picture &picture)
{
    const auto isLink = [](const WireFace &wire) { return !wire.links.isEmpty(); };
    const auto link = std::ranges::find_if(picture.wires, isLink);
    Kinds kinds = kindsOfLink(link == picture.wires.end() || link->switched);
    kinds.removeIf([&](const auto &kind) {
        return std::ranges::none_of(picture.wires, [&](const WireFace &wire) { return illustrates(kind.first, wire); });
    });
    return kinds;
}

qreal Legend::rowHeight()
{
    return legendRowHeight;
}

QRegion Legend::differenceFrom(const Legend &other) const
{
    QRegion region;
    for (const auto &[entries, others] : {std::tie(m_entries, other.m_entries), std::tie(other.m_entries, m_entries)}) {
        for (const Entry &entry : entries) {
            const QRectF text = entry.label.rect();
            if (!others.contains(entry))
                region |= text.adjusted(-sampleLength - 8, -4, 2, 4).toAlignedRect();
        }
    }
    return region;
}

Legend::Legend(qreal width, const Kinds &kinds)
{
    QPointF next(0, legendRowHeight / 2);
    for (auto [sample, text] : kinds) {
        const qreal entryWidth = sampleLength + 6 + widthOf(text, TextStyle::Detail);
        if (next.x() > 0 && next.x() + entryWidth > width)
            next = {0, next.y() + legendRowHeight};
        sample.endsOnPad = false;
        sample.track = {.spline = smoothSpline({next, next + QPointF(sampleLength, 0)}),
                        .marker = next + QPointF(sampleLength / 2, 0)};
        m_entries.append({sample, {text, TextStyle::Detail, next + QPointF(sampleLength + 6, 0)}});
        m_size = m_size.expandedTo({next.x() + entryWidth, next.y() + legendRowHeight / 2});
        next.rx() += entryWidth + entryGap;
    }
}

void Legend::paint(QPainter &painter, const Theme &theme) const
{
    for (const Entry &entry : m_entries) {
        paintWireLine(painter, entry.sample, theme);
        if (entry.sample.failing)
            paintProblemBadge(painter, entry.sample.track.marker, Finding::Severity::Error, theme);
        else
            paintWireMarker(painter, entry.sample, theme);
        paintLabel(painter, entry.label, theme.muted);
    }
}

} // namespace qmc
