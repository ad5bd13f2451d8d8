#include "core/layout/stacking.h"

#include <algorithm>
#include <cmath>

namespace qmc {
namespace {

/// Puts a column's slots as near as they can be to where they want to be: neighbours that collide move as one block.
void settleColumn(const Layers &layers, QList<qsizetype> column, QList<qreal> &tops)
{
    std::ranges::stable_sort(column, {}, [&](qsizetype slot) { return tops[slot] + layers.places[slot].height / 2; });
    struct Block {
        qreal top;
        qreal height;
        qsizetype count;
    };
    std::vector<Block> blocks;
    for (const qsizetype slot : std::as_const(column)) {
        Block block{tops[slot], layers.places[slot].height, 1};
        while (!blocks.empty() && blocks.back().top + blocks.back().height > block.top) {
            const Block above = blocks.back();
            blocks.pop_back();
            const qsizetype count = above.count + block.count;
            block = {(above.top * above.count + (block.top - above.height) * block.count) / count,
                     above.height + block.height, count};
        }
        blocks.push_back(block);
    }
    auto slot = column.cbegin();
    for (const Block &block : blocks) {
        qreal top = std::floor(block.top);
        for (qsizetype i = 0; i < block.count; ++i, ++slot) {
            tops[*slot] = top;
            top += layers.places[*slot].height;
        }
    }
}

} // namespace

QList<qreal> stackSimply(const Layers &layers)
{
    QList<QList<qsizetype>> columns(layers.columnCount);
    QList<qreal> tops;
    QList<qreal> filled(layers.columnCount, 0);
    for (const Layers::Slot &slot : layers.places) {
        columns[slot.column].append(tops.size());
        tops.append(filled[slot.column]);
        filled[slot.column] += slot.height;
    }
    QList<QList<const Layers::Hop *>> into(tops.size());
    QList<QList<const Layers::Hop *>> outOf(tops.size());
    for (const Layers::Hop &hop : layers.hops) {
        into[hop.to].append(&hop);
        outOf[hop.from].append(&hop);
    }
    for (const bool forward : {true, false, true, false, true}) {
        for (qsizetype step = 0; step < columns.size(); ++step) {
            const QList<qsizetype> &column = columns.at(forward ? step : columns.size() - 1 - step);
            for (const qsizetype slot : column) {
                const QList<const Layers::Hop *> &hops = forward ? into.at(slot) : outOf.at(slot);
                qreal sum = 0;
                for (const Layers::Hop *hop : hops) {
                    const qreal rise = hop->fromOffset - hop->toOffset;
                    sum += forward ? tops[hop->from] + rise : tops[hop->to] - rise;
                }
                if (!hops.isEmpty())
                    tops[slot] = sum / hops.size();
            }
            settleColumn(layers, column, tops);
        }
    }
    return tops;
}

} // namespace qmc
