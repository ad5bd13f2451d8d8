// A picture is fitted to a page by trial. Each step of a list gives up more than the one before it, idle parts first,
// and is laid out in either direction, wrapped where it is too long. Of the results that can be read, the one that
// costs the reader least wins. No step leaves out an entity on an enabled link that can be changed.
// Layouts are what takes time, so none is tried for cards that together are larger than the page.

#include "app/export/export.h"

#include "app/export/page.h"

namespace qmc {
namespace {

struct Step {
    qreal loss = 0;
    CardDetail detail = CardDetail::Full;
    GraphDetail graphDetail = GraphDetail::Full;
    bool formats = true;
};

constexpr Step fittingSteps[] = {
    {0, CardDetail::Full},
    {0.3, CardDetail::NoIdleFormats},
    {0.45, CardDetail::NoUnlinkedPads},
    {0.6, CardDetail::NarrowIdleCards},
    {0.8, CardDetail::NarrowCards},
    {1.0, CardDetail::NoUnlinkedPads, GraphDetail::FoldIdle},
    {1.2, CardDetail::NarrowIdleCards, GraphDetail::FoldIdle},
    {1.4, CardDetail::NarrowCards, GraphDetail::FoldIdle},
    {3, CardDetail::Full, GraphDetail::LeaveOutIdle},
    {3.3, CardDetail::NoUnlinkedPads, GraphDetail::LeaveOutIdle},
    {3.6, CardDetail::NarrowCards, GraphDetail::LeaveOutIdle},
    {6, CardDetail::NarrowCards, GraphDetail::FoldIdle, false},
    {8, CardDetail::NoUnlinkedPads, GraphDetail::LeaveOutIdle, false},
    {8.3, CardDetail::NarrowCards, GraphDetail::LeaveOutIdle, false},
    {12, CardDetail::NarrowCards, GraphDetail::LeaveOutFixed, false},
};

constexpr qreal wideChannel = 130;
constexpr qreal narrowChannel = 56;

// On the scale of the steps' losses. One line that turns back reads like text; several side by side do not.
constexpr qreal costOfFullHeight = 0.6;
constexpr qreal costOfTurn = 0.13;
constexpr qreal costOfNarrowChannels = 0.15;

QString noteOn(const Step &step, const ExportOptions &options)
{
    QStringList parts;
    if (options.style.formats && step.detail >= CardDetail::NoIdleFormats)
        parts << (step.formats ? Tr::tr("the formats of idle pads") : Tr::tr("all formats"));
    if (step.detail >= CardDetail::NoUnlinkedPads)
        parts << Tr::tr("pads without a link here")
              << (step.detail == CardDetail::NarrowCards ? Tr::tr("the device nodes of sub-devices")
                                                         : Tr::tr("the device nodes of idle sub-devices"));
    if (step.graphDetail >= GraphDetail::LeaveOutIdle)
        parts << Tr::tr("disabled links")
              << (step.graphDetail == GraphDetail::LeaveOutIdle ? Tr::tr("idle entities")
                                                                : Tr::tr("entities with only immutable links"));
    return parts.isEmpty() ? QString() : Tr::tr("Left out to fit the page: %1").arg(parts.join(u", "_s));
}

struct Attempt {
    Picture picture;
    qreal reduction = 0;
    bool readable = false;
    qreal cost = 0;

    bool isBetterThan(const Attempt &other) const
    {
        return readable && other.readable ? cost < other.cost : reduction > other.reduction;
    }
};

/// Small type, a tall picture and lines that turn back all cost the reader something.
Attempt attemptWith(const UnplacedPicture &sketch, const ExportOptions &options, std::chrono::milliseconds timeout)
{
    const Placement placement = layOut(sketch.graph, timeout);
    Attempt attempt{pictureOf(sketch, placement)};
    const Page page(attempt.picture, options);
    attempt.reduction = page.reduction();
    attempt.readable = !page.fitError();
    attempt.cost =
        1 - page.reduction() + costOfFullHeight * page.printedSize().height() / options.page->pixels().height();
    for (const qsizetype lines : placement.turns)
        attempt.cost += costOfTurn * qreal(lines * lines);
    return attempt;
}

UnplacedPicture sketchFor(const Step &step, Direction direction, const Topology &topology, const Report &report,
                          const ExportOptions &options)
{
    ViewOptions view = options.view;
    view.graphDetail = step.graphDetail;
    PictureStyle style = options.style;
    style.direction = direction;
    style.formats &= step.formats;
    style.detail = step.detail;
    UnplacedPicture sketch = unplacedPictureOf(topology, report, view, style);
    if (const QString note = noteOn(step, options); !note.isEmpty())
        sketch.omissions = sketch.omissions.isEmpty() ? note : note + u" · "_s + sketch.omissions;
    return sketch;
}

QSizeF roomOn(const ExportOptions &options)
{
    return options.page->pixels() / Page::minReduction();
}

bool exceedsPage(const UnplacedPicture &sketch, const ExportOptions &options)
{
    qreal area = 0;
    for (const CardFace &card : sketch.cards)
        area += card.size.width() * card.size.height();
    return area > roomOn(options).width() * roomOn(options).height();
}

Spacing spacingFor(Direction direction, qreal maxChannelWidth, const ExportOptions &options)
{
    const QSizeF room = roomOn(options);
    return {options.switches ? 56.0 : 46.0, maxChannelWidth,
            (direction == Direction::LeftToRight ? room.width() : room.height()) - Page::margins()};
}

/// The one that gives up most, and still has a card.
UnplacedPicture smallestSketch(const Topology &topology, const Report &report, const ExportOptions &options)
{
    UnplacedPicture sketch;
    for (auto step = std::rbegin(fittingSteps); step != std::rend(fittingSteps) && sketch.cards.isEmpty(); ++step)
        sketch = sketchFor(*step, options.style.direction, topology, report, options);
    sketch.graph.spacing = spacingFor(options.style.direction, narrowChannel, options);
    return sketch;
}

Attempt bestFor(const Step &step, const Topology &topology, const Report &report, const ExportOptions &options,
                std::chrono::milliseconds timeout)
{
    Attempt best;
    for (const Direction direction : {Direction::LeftToRight, Direction::TopToBottom}) {
        if (!options.anyDirection && direction != options.style.direction)
            continue;
        UnplacedPicture sketch = sketchFor(step, direction, topology, report, options);
        // An empty picture fits any page, and is of no use.
        if (sketch.cards.isEmpty() && step.graphDetail != GraphDetail::Full)
            break;
        if (exceedsPage(sketch, options))
            continue;
        for (const qreal maxChannelWidth : {wideChannel, narrowChannel}) {
            sketch.graph.spacing = spacingFor(direction, maxChannelWidth, options);
            Attempt attempt = attemptWith(sketch, options, timeout);
            attempt.cost += step.loss + (maxChannelWidth == narrowChannel ? costOfNarrowChannels : 0);
            if (attempt.isBetterThan(best))
                best = std::move(attempt);
        }
    }
    return best;
}

} // namespace

Picture fitToPage(const Topology &topology, const Report &report, const ExportOptions &options,
                  std::chrono::milliseconds timeout)
{
    const UnplacedPicture smallest = smallestSketch(topology, report, options);
    const bool hopeless = exceedsPage(smallest, options);
    Attempt nearest;
    for (const Step &step : fittingSteps) {
        if (hopeless || (nearest.readable && nearest.cost <= step.loss))
            break;
        if (Attempt attempt = bestFor(step, topology, report, options, timeout); attempt.isBetterThan(nearest))
            nearest = std::move(attempt);
    }
    // The refusal names the size of this one, for which a rough layout will do.
    return nearest.reduction > 0 ? nearest.picture : pictureOf(smallest, layOut(smallest.graph, {}));
}

} // namespace qmc
