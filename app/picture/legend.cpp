#include "app/picture/legend.h"

#include "app/picture/painting.h"
#include "core/graph/tr.h"

#include <QPainter>

namespace qmc {
namespace {

constexpr qreal sampleLength = 44;
constexpr qreal legendRowHeight = 26;
constexpr qreal entryGap = 16;

bool illustrates(const WireFace &sample, const WireFace &wire)
{
    if (sample.dynamic || sample.locked || sample.failing)
        return (sample.dynamic && wire.dynamic) || (sample.locked && wire.locked) || (sample.failing && wire.failing);
    return sample.style == wire.style;
}

} // namespace

Legend::Legend(qreal width, const Picture *picture)
{
    using Kind = WireFace::Style;
    const std::pair<WireFace, QString> kinds[] = {
        {{.style = Kind::Enabled}, Tr::tr("enabled")},
        {{.style = Kind::Disabled}, Tr::tr("disabled")},
        {{.style = Kind::Immutable}, Tr::tr("immutable")},
        {{.style = Kind::Enabled, .dynamic = true}, Tr::tr("dynamic")},
        {{.style = Kind::Enabled, .locked = true}, Tr::tr("locked by streaming")},
        {{.style = Kind::Enabled, .failing = true}, Tr::tr("failing")},
        {{.style = Kind::Ancillary}, Tr::tr("lens or flash")},
        {{.links = QList<LinkId>(8), .style = Kind::Bundle}, Tr::tr("bundle")},
    };
    QPointF next(0, legendRowHeight / 2);
    for (auto [sample, text] : kinds) {
        const auto hasError = [](const CardFace &card) { return card.problem == Finding::Severity::Error; };
        const bool onACard = picture && sample.failing && std::ranges::any_of(picture->cards, hasError);
        if (picture && !onACard && std::ranges::none_of(picture->wires, std::bind_front(illustrates, sample)))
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
