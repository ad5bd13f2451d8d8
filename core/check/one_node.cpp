#include "core/check/check.h"

#include <algorithm>
#include <numeric>

namespace qmc {
namespace {

/// Enables the link that is offered for a missing source. False if none is.
bool enableMissingLink(Topology &topology, const QList<Finding> &findings)
{
    const auto gap = std::ranges::find(findings, Finding::Kind::NoSource, &Finding::kind);
    if (gap == findings.end() || !gap->remedy)
        return false;
    topology.link(std::get<SetLink>(gap->remedy->changes.first()).link)->flags |= Link::Enabled;
    return true;
}

Report partFor(const Report &report, EntityId node)
{
    const auto found = std::ranges::find(report.verdicts, node, &Verdict::node);
    if (found == report.verdicts.end())
        return {};
    QList<Finding> own = found->latentFindings;
    for (const qsizetype index : found->findings)
        own.append(report.findings.at(index));
    Report part{.verdicts = {*found}};
    // A sensor that is missing or has no links is the likely reason why a node has no source.
    if (std::ranges::find(own, Finding::Kind::NoSource, &Finding::kind) != own.end()) {
        std::ranges::copy_if(report.findings, std::back_inserter(part.findings), [](const Finding &finding) {
            return finding.kind == Finding::Kind::UnlinkedEntity || finding.kind == Finding::Kind::NoSensor;
        });
    }
    part.findings.append(own);
    return part;
}

} // namespace

Report checkNode(const Topology &topology, EntityId node)
{
    Report part = partFor(check(topology), node);
    if (part.verdicts.isEmpty())
        return part;
    Topology repaired = topology;
    for (QList<Finding> behind = part.findings; enableMissingLink(repaired, behind);) {
        behind = partFor(check(repaired), node).findings;
        for (const Finding &finding : std::as_const(behind)) {
            if (std::ranges::find(part.findings, finding.message, &Finding::message) == part.findings.end())
                part.findings.append(finding);
        }
    }
    QList<qsizetype> &indexes = part.verdicts.first().findings;
    indexes.resize(part.findings.size());
    std::iota(indexes.begin(), indexes.end(), 0);
    return part;
}

} // namespace qmc
