#include "core/layout/neighbours.h"

#include <algorithm>

namespace qmc {

QList<qsizetype> flowOrder(const Neighbours &successors, const Neighbours &predecessors)
{
    QList<qsizetype> finished;
    std::vector<bool> seen(successors.size());
    for (const bool sourcesOnly : {true, false}) {
        for (qsizetype root = 0; root < std::ssize(successors); ++root) {
            if (seen[root] || (sourcesOnly && !predecessors[root].empty()))
                continue;
            seen[root] = true;
            std::vector trail{std::pair{root, successors[root].begin()}};
            while (!trail.empty()) {
                auto &[box, next] = trail.back();
                if (next == successors[box].end()) {
                    finished.append(box);
                    trail.pop_back();
                } else if (const qsizetype child = *next++; !seen[child]) {
                    seen[child] = true;
                    trail.emplace_back(child, successors[child].begin());
                }
            }
        }
    }
    std::ranges::reverse(finished);
    return finished;
}

QList<qsizetype> partsOf(const Neighbours &successors, const Neighbours &predecessors)
{
    QList<qsizetype> parts(std::ssize(successors), -1);
    for (qsizetype first = 0; first < parts.size(); ++first) {
        QList<qsizetype> pending{first};
        while (!pending.isEmpty()) {
            const qsizetype box = pending.takeLast();
            if (parts[box] >= 0)
                continue;
            parts[box] = first;
            for (const Neighbours *neighbours : {&successors, &predecessors})
                std::ranges::copy((*neighbours)[box], std::back_inserter(pending));
        }
    }
    return parts;
}

/// Kosaraju's algorithm: in flow order, all that reaches a vertex and is not yet taken is in its loop.
QList<QList<qsizetype>> loopsOf(const Neighbours &successors, const Neighbours &predecessors)
{
    QList<QList<qsizetype>> loops;
    std::vector<bool> taken(successors.size());
    for (const qsizetype first : flowOrder(successors, predecessors)) {
        QList<qsizetype> loop;
        QList<qsizetype> pending{first};
        while (!pending.isEmpty()) {
            if (const qsizetype vertex = pending.takeLast(); !taken[vertex]) {
                taken[vertex] = true;
                loop.append(vertex);
                std::ranges::copy(predecessors[vertex], std::back_inserter(pending));
            }
        }
        if (loop.size() > 1)
            loops.append(loop);
    }
    return loops;
}

} // namespace qmc
