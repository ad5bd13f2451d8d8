#include "core/connect/plan_remedy.h"

#include "core/check/link_check.h"
#include "core/connect/negotiation.h"
#include "core/device/try_device.h"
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

bool sinkTakes(Transaction &transaction, const SetFormat &copy)
{
    const auto backtrack = transaction.savepoint();
    const Format had = *transaction.now().pad(copy.pad)->format(copy.format.stream);
    const std::optional<QStringList> listed = transaction.query(&Device::busCodes, copy.pad, had.stream).toOptional();
    const bool mayTake =
        listed && !listed->isEmpty()
            ? listed->contains(copy.format.code)
            : isBayerCode(copy.format.code) || !seemsToNeedBayer(*transaction.now().entity(copy.pad.entity), had);
    const Format *answer =
        mayTake && !transaction.send(copy) ? transaction.now().pad(copy.pad)->format(had.stream) : nullptr;
    const bool takes = answer && linkAccepts(copy.format, *answer);
    backtrack();
    return takes;
}

} // namespace

Result<Changes> planRemedy(Device &device, const Topology &topology, const Finding &finding)
{
    if (!finding.remedy || !dependsOnDrivers(finding))
        return finding.remedy ? finding.remedy->changes : Changes();
    TryDevice tryState(device, topology);
    Transaction transaction(tryState, topology);
    const Change &proposal = finding.remedy->changes.first();
    const auto *adopt = std::get_if<SetDvTimings>(&proposal);
    const LinkIndex links(topology);
    const Link *link = adopt ? links.enabledAt(adopt->pad).value(0) : topology.link(finding.link.value_or(LinkId()));
    if (!link)
        return problemIsGone();
    if (finding.kind == Finding::Kind::NodeFormatMismatch) {
        const Format *carried = formatAtNode(*topology.pad(padOpposite(topology, *finding.link)));
        const MaybeMismatch mismatch = NodeFitter(transaction).fit(*finding.link, *carried, {}, std::nullopt);
        if (transaction.abortReason() || mismatch)
            return transaction.abortReason().value_or(Failure{Cause::Refused, mismatch.value_or(Mismatch()).message});
        return transaction.steps().isEmpty() ? finding.remedy->changes : Changes{transaction.steps().last()};
    }
    if (const auto *copy = std::get_if<SetFormat>(&proposal); copy && sinkTakes(transaction, *copy))
        return finding.remedy->changes;
    const Path path{{link->id()}};
    if (const MaybeFailure failure = Negotiation(transaction, path, {}, Negotiation::SideBranches::Keep).run())
        return *failure;
    return transaction.steps();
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
