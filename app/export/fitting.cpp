// A picture is fitted to a page by trial. Each step of a list gives up more than the one before it, idle parts first,
// and is laid out in either direction, wrapped where it is too long. Of the results that can be read, the one that
// costs the reader least wins. No step leaves out an entity on an enabled link that can be changed.

#include "app/export/fitting.h"

#include "app/export/page.h"
#include "core/graph/tr.h"

namespace qmc {
namespace {

struct Step {
    qreal loss = 0;
    Thrift thrift = Thrift::None;
    Squeeze squeeze = Squeeze::None;
    bool formats = true;
};

constexpr Step fittingSteps[] = {
    {0, Thrift::None},
    {0.3, Thrift::Formats},
    {0.45, Thrift::UnlinkedPads},
    {0.6, Thrift::IdleWidth},
    {0.8, Thrift::AllWidth},
    {1.0, Thrift::UnlinkedPads, Squeeze::FoldIdle},
    {1.2, Thrift::IdleWidth, Squeeze::FoldIdle},
    {1.4, Thrift::AllWidth, Squeeze::FoldIdle},
    {3, Thrift::None, Squeeze::LeaveOutIdle},
    {3.3, Thrift::UnlinkedPads, Squeeze::LeaveOutIdle},
    {3.6, Thrift::AllWidth, Squeeze::LeaveOutIdle},
    {6, Thrift::AllWidth, Squeeze::FoldIdle, false},
    {8, Thrift::UnlinkedPads, Squeeze::LeaveOutIdle, false},
    {8.3, Thrift::AllWidth, Squeeze::LeaveOutIdle, false},
    {12, Thrift::AllWidth, Squeeze::LeaveOutFixed, false},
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
    if (options.style.formats && step.thrift >= Thrift::Formats)
        parts << (step.formats ? Tr::tr("the formats of idle pads") : Tr::tr("all formats"));
    if (step.thrift >= Thrift::UnlinkedPads)
        parts << Tr::tr("pads without a link here")
              << (step.thrift == Thrift::AllWidth ? Tr::tr("the device nodes of sub-devices")
                                                  : Tr::tr("the device nodes of idle sub-devices"));
    if (step.squeeze >= Squeeze::LeaveOutIdle)
        parts << Tr::tr("disabled links")
              << (step.squeeze == Squeeze::LeaveOutIdle ? Tr::tr("idle entities")
                                                        : Tr::tr("entities that only immutable links hold"));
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
Attempt attemptWith(const Sketch &sketch, const ExportOptions &options, std::chrono::milliseconds patience)
{
    const Placement placement = layOut(sketch.graph, patience);
    Attempt attempt{pictureOf(sketch, placement)};
    const Page page(attempt.picture, options);
    attempt.reduction = page.reduction();
    attempt.readable = !page.misfit();
    attempt.cost =
        1 - page.reduction() + costOfFullHeight * page.printedSize().height() / options.page->pixels().height();
    for (const qsizetype lines : placement.turns)
        attempt.cost += costOfTurn * qreal(lines * lines);
    return attempt;
}

Attempt bestFor(const Step &step, const Topology &topology, const Report &report, const ExportOptions &options,
                std::chrono::milliseconds patience)
{
    ViewOptions view = options.view;
    view.squeeze = step.squeeze;
    Attempt best;
    for (const Direction direction : {Direction::LeftToRight, Direction::TopToBottom}) {
        if (!options.anyDirection && direction != options.style.direction)
            continue;
        PictureStyle style = options.style;
        style.direction = direction;
        style.formats &= step.formats;
        style.thrift = step.thrift;
        Sketch sketch = sketchOf(topology, report, view, style);
        // An empty picture fits any page, and is of no use.
        if (sketch.cards.isEmpty() && step.squeeze != Squeeze::None)
            break;
        if (const QString note = noteOn(step, options); !note.isEmpty())
            sketch.omissions = sketch.omissions.isEmpty() ? note : note + u" · "_s + sketch.omissions;

        const QSizeF room = options.page->pixels() / Page::leastReduction();
        const qreal length = (direction == Direction::LeftToRight ? room.width() : room.height()) - Page::margins();
        for (const qreal widestChannel : {wideChannel, narrowChannel}) {
            sketch.graph.spacing = {options.switches ? 56.0 : 46.0, widestChannel, length};
            Attempt attempt = attemptWith(sketch, options, patience);
            attempt.cost += step.loss + (widestChannel == narrowChannel ? costOfNarrowChannels : 0);
            if (attempt.isBetterThan(best))
                best = std::move(attempt);
        }
    }
    return best;
}

} // namespace

Picture fitToPage(const Topology &topology, const Report &report, const ExportOptions &options,
                  std::chrono::milliseconds patience)
{
    Attempt nearest;
    for (const Step &step : fittingSteps) {
        if (nearest.readable && nearest.cost <= step.loss)
            break;
        if (Attempt attempt = bestFor(step, topology, report, options, patience); attempt.isBetterThan(nearest))
            nearest = std::move(attempt);
    }
    return nearest.picture;
}

} // namespace qmc
