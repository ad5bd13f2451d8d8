#include "app/picture/legend.h"

#include "app/picture/painting.h"

#include <QPainter>

#include <algorithm>
#include <functional>

namespace qmc {
namespace {

constexpr qreal sampleLength = 44;
constexpr qreal legendRowHeight = 26;
constexpr qreal entryGap = 16;

bool illustrates(const WireFace &sample, const WireFace &wire)
{
    if (sample.dynamic)
        return wire.dynamic && (sample.switched || sample.style == wire.style);
    if (sample.locked)
        return wire.locked;
    return sample.style == wire.style && (wire.switched || !wire.dynamic || wire.style == WireFace::Style::Immutable);
}

QList<std::pair<WireFace, QString>> kindsOfLink(bool switched)
{
    using Kind = WireFace::Style;
    QList<std::pair<WireFace, QString>> kinds{
        {{.style = Kind::Enabled}, Tr::tr("enabled")},
        {{.style = Kind::Disabled}, Tr::tr("disabled")},
        {{.style = Kind::Immutable}, Tr::tr("immutable")},
        {{.style = Kind::Enabled, .dynamic = true}, switched ? Tr::tr("dynamic") : Tr::tr("dynamic, enabled")},
        {{.style = Kind::Enabled, .locked = true}, Tr::tr("locked by streaming")},
        {{.style = Kind::Enabled, .failing = true}, Tr::tr("failing")},
        {{.style = Kind::Ancillary}, Tr::tr("lens or flash")},
        {{.links = QList<LinkId>(8), .style = Kind::Bundle}, Tr::tr("bundle")},
    };
    if (!switched)
        kinds.insert(4, {{.style = Kind::Disabled, .dynamic = true}, Tr::tr("dynamic, disabled")});
    for (auto &kind : kinds)
        kind.first.switched = switched;
    return kinds;
}

} // namespace

Legend::Legend(qreal width, const Picture *picture)
{
    const bool switched = !picture || picture->wires.isEmpty() || picture->wires.first().switched;
    QPointF next(0, legendRowHeight / 2);
    for (auto [sample, text] : kindsOfLink(switched)) {
        // In a picture, the caption explains what fails.
        if (picture && (sample.failing || std::ranges::none_of(picture->wires, std::bind_front(illustrates, sample))))
            continue;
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
