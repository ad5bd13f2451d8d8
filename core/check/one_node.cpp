#include "core/check/check.h"

#include "core/check/upstream.h"

#include <algorithm>
#include <functional>
#include <numeric>

namespace qmc {
namespace {

bool isGap(const Finding &finding)
{
    return finding.kind == Finding::Kind::NoSource || finding.kind == Finding::Kind::MustConnect;
}

/// Enables the link that is offered for a gap. False if none is.
bool enableMissingLink(Topology &topology, const QList<Finding> &findings)
{
    const auto gap =
        std::ranges::find_if(findings, [](const Finding &finding) { return isGap(finding) && finding.remedy; });
    if (gap == findings.end())
        return false;
    topology.link(std::get<SetLink>(gap->remedy->changes.first()).link)->flags |= Link::Enabled;
    return true;
}

/// The mismatches on the links of the only camera, which any picture has to pass wherever hidden routes lead.
QList<Finding> findingsAtOnlyCamera(const Topology &topology, const Report &report, EntityId node)
{
    const LinkIndex links(topology);
    QList<Entity> origins = topology.entities;
    origins.removeIf([&](const Entity &entity) { return !isOrigin(entity, links); });
    QList<Finding> findings = origins.size() == 1 && reachableFrom(topology, node).contains(origins.first().id)
                                  ? report.findings
                                  : QList<Finding>();
    findings.removeIf([&](const Finding &finding) {
        return finding.kind != Finding::Kind::FormatMismatch || finding.link->source.entity != origins.first().id;
    });
    return findings;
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
    if (std::ranges::any_of(own, isGap)) {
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
    const Report whole = check(topology);
    Report part = partFor(whole, node);
    if (part.verdicts.isEmpty())
        return part;
    // Without a sensor, no link can help.
    const auto isNoSensor = [](const Finding &finding) { return finding.kind == Finding::Kind::NoSensor; };
    if (std::ranges::any_of(part.findings, isNoSensor))
        part.findings.removeIf(std::not_fn(isNoSensor));
    const auto addNew = [&](const QList<Finding> &findings) {
        for (const Finding &finding : findings) {
            if (std::ranges::find(part.findings, finding.message, &Finding::message) == part.findings.end())
                part.findings.append(finding);
        }
    };
    Topology repaired = topology;
    for (QList<Finding> behind = part.findings; enableMissingLink(repaired, behind);) {
        behind = partFor(check(repaired), node).findings;
        addNew(behind);
    }
    if (std::ranges::any_of(part.findings, isGap))
        addNew(findingsAtOnlyCamera(topology, whole, node));
    QList<qsizetype> &indexes = part.verdicts.first().findings;
    indexes.resize(part.findings.size());
    std::iota(indexes.begin(), indexes.end(), 0);
    return part;
}

} // namespace qmc
