#include "core/connect/plan_remedy.h"

#include "core/check/node_check.h"
#include "core/connect/negotiation.h"
#include "core/graph/pixel_formats.h"
#include "core/graph/routing.h"

namespace qmc {
namespace {

/// Each plan walks the graph and asks the drivers. Findings beyond these get no remedy until the first are fixed.
constexpr int maxRemediesPlanned = 100;

bool dependsOnDrivers(const Finding &finding)
{
    using enum Finding::Kind;
    return finding.kind == FormatMismatch || finding.kind == NodeFormatMismatch || finding.kind == StaleTimings;
}

bool sinkTakes(Workbench &bench, const SetFormat &copy)
{
    const Workbench::State start = bench.mark();
    const Format had = *bench.now().pad(copy.pad)->format(copy.format.stream);
    const std::optional<QStringList> listed = bench.ask(&Device::busCodes, copy.pad, had.stream);
    const bool mayTake =
        listed && !listed->isEmpty()
            ? listed->contains(copy.format.code)
            : isBayerCode(copy.format.code) || !seemsToNeedBayer(*bench.now().entity(copy.pad.entity), had);
    const Format *answer = mayTake && !bench.send(copy) ? bench.now().pad(copy.pad)->format(had.stream) : nullptr;
    const bool takes = answer && linkAccepts(copy.format, *answer);
    bench.backTo(start);
    return takes;
}

} // namespace

Result<Changes> planRemedy(Device &device, const Topology &topology, const Finding &finding)
{
    if (!finding.remedy || !dependsOnDrivers(finding))
        return finding.remedy ? finding.remedy->changes : Changes();
    Workbench bench(device, topology, Workbench::Mode::Forecast);
    const Change &proposal = finding.remedy->changes.first();
    if (finding.kind == Finding::Kind::NodeFormatMismatch) {
        const Format *carried = formatAtNode(*topology.pad(padOpposite(topology, *finding.link)));
        const MaybeMismatch mismatch = NodeFitter(bench).fit(*finding.link, *carried, {}, std::nullopt);
        if (bench.ending() || mismatch)
            return bench.ending().value_or(Failure{Cause::Refused, mismatch.value_or(Mismatch()).message});
        return bench.steps().isEmpty() ? finding.remedy->changes : Changes{bench.steps().last()};
    }
    if (const auto *copy = std::get_if<SetFormat>(&proposal); copy && sinkTakes(bench, *copy))
        return finding.remedy->changes;
    const auto *adopt = std::get_if<SetDvTimings>(&proposal);
    const Path path{{adopt ? LinkIndex(topology).enabledAt(adopt->pad).first()->id() : *finding.link}};
    if (const MaybeFailure failure = Negotiation(bench, path, {}, Negotiation::SideBranches::Keep).run())
        return *failure;
    return bench.steps();
}

Report withPlannedRemedies(Device &device, const Topology &topology, Report report)
{
    int planned = 0;
    for (Finding &finding : report.findings) {
        if (!finding.remedy || !dependsOnDrivers(finding))
            continue;
        const Result<Changes> changes =
            ++planned <= maxRemediesPlanned ? planRemedy(device, topology, finding) : Changes();
        if (changes && !changes->isEmpty())
            finding.remedy->changes = *changes;
        else
            finding.remedy.reset();
    }
    return report;
}

} // namespace qmc
