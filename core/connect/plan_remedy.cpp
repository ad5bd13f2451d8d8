#include "core/connect/plan_remedy.h"

#include "core/check/link_rules.h"
#include "core/connect/negotiation.h"
#include "core/graph/describe.h"
#include "core/graph/tr.h"

namespace qmc {
namespace {

/// Each plan walks the graph and asks the drivers. Findings beyond these get no remedy until the first are mended.
constexpr int mostRemediesPlanned = 100;

} // namespace

Result<Changes> planRemedy(Device &device, const Topology &topology, const Finding &finding)
{
    if (!finding.remedy)
        return Changes();
    if (finding.kind != Finding::Kind::FormatMismatch || !finding.link)
        return finding.remedy->changes;
    const auto &copy = std::get<SetFormat>(finding.remedy->changes.first());
    const Path path{{*finding.link}};
    Negotiation negotiation(device, topology, topology, path);
    if (negotiation.sinkTakes(copy.pad, copy.format))
        return finding.remedy->changes;
    const Result<Changes> changes = negotiation.run();
    if (!changes)
        return changes.failure();
    for (const Change &change : *changes) {
        if (const auto *cut = std::get_if<SetLink>(&change)) {
            return Failure{Cause::Refused, Tr::tr("No format was found that suits the pipeline while %1 is enabled.")
                                               .arg(describe(topology, cut->link))};
        }
        if (const MaybeFailure obstacle = streamingObstacle(topology, change))
            return *obstacle;
    }
    return *changes;
}

Report withPlannedRemedies(Device &device, const Topology &topology, Report report)
{
    int planned = 0;
    for (Finding &finding : report.findings) {
        if (!finding.remedy || finding.kind != Finding::Kind::FormatMismatch)
            continue;
        const Result<Changes> changes =
            ++planned <= mostRemediesPlanned ? planRemedy(device, topology, finding) : Changes();
        if (changes && !changes->isEmpty())
            finding.remedy->changes = *changes;
        else
            finding.remedy.reset();
    }
    return report;
}

} // namespace qmc
