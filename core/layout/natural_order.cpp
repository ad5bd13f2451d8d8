#include "core/layout/stacking.h"

#include <QDeadlineTimer>
#include <QSet>

#include <algorithm>
#include <map>

namespace qmc {
namespace {

constexpr int maxOrderedRuns = 2;
/// A larger graph is not worth a run of dot without orders, unless they make enabled edges cross.
constexpr qsizetype maxSlotsTriedUnordered = 64;

struct Crossings {
    qsizetype crossings = 0;
    QSet<QString> families; ///< Of the slots at which the crossing hops end.
};

Crossings crossingsOf(const Layers &layers, const QList<qreal> &tops)
{
    Crossings tangle;
    for (qsizetype i = 0; i < layers.enabledHops.size(); ++i) {
        const Layers::Hop &a = layers.enabledHops[i];
        for (qsizetype j = 0; j < i; ++j) {
            const Layers::Hop &b = layers.enabledHops[j];
            const qreal atStart = tops[a.from] + a.fromOffset - tops[b.from] - b.fromOffset;
            const qreal atEnd = tops[a.to] + a.toOffset - tops[b.to] - b.toOffset;
            if (layers.places[a.from].column != layers.places[b.from].column || atStart * atEnd >= 0)
                continue;
            ++tangle.crossings;
            for (const qsizetype slot : {a.from, a.to, b.from, b.to})
                tangle.families.insert(layers.places[slot].family);
        }
    }
    return tangle;
}

QList<SlotOrder> ordersOf(const Layers &layers)
{
    QList<SlotOrder> orders;
    std::map<std::tuple<qsizetype, qsizetype, QString>, qsizetype> latest;
    for (qsizetype i = 0; i < layers.places.size(); ++i) {
        const Layers::Slot &slot = layers.places[i];
        if (slot.family.isEmpty())
            continue;
        if (const auto [above, isFirst] = latest.try_emplace({slot.part, slot.column, slot.family}, i); !isFirst)
            orders.append({std::exchange(above->second, i), i});
    }
    return orders;
}

} // namespace

/// dot does best when it is left alone, so it is given orders only if it breaks one. If they tangle the enabled edges,
/// the order constraints of the families at the crossings are dropped.
std::optional<QList<qreal>> stackInNaturalOrder(const Layers &layers, std::chrono::milliseconds timeout)
{
    const QDeadlineTimer deadline(timeout);
    const auto stack = [&](const QList<SlotOrder> &given) {
        return stackWithGraphviz(layers, given, std::chrono::milliseconds(deadline.remainingTime()));
    };
    QList<SlotOrder> orders = ordersOf(layers);
    if (layers.places.size() > maxSlotsTriedUnordered) {
        if (std::optional<QList<qreal>> tops = stack(orders); !tops || crossingsOf(layers, *tops).crossings == 0)
            return tops;
    }
    std::optional<QList<qreal>> unordered = stack({});
    if (!unordered)
        return unordered;
    const qsizetype unavoidable = crossingsOf(layers, *unordered).crossings;
    const auto isBroken = [&](const SlotOrder &order) {
        return unordered->at(order.first) > unordered->at(order.second);
    };
    for (int attempt = 0; attempt < maxOrderedRuns && std::ranges::any_of(orders, isBroken); ++attempt) {
        std::optional<QList<qreal>> tops = stack(orders);
        if (!tops)
            break;
        const Crossings tangle = crossingsOf(layers, *tops);
        if (tangle.crossings <= unavoidable)
            return tops;
        orders.removeIf(
            [&](const SlotOrder &order) { return tangle.families.contains(layers.places[order.first].family); });
    }
    return unordered;
}

} // namespace qmc
