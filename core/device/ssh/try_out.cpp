#include "core/device/ssh/try_out.h"

#include "core/plan/settings.h"
#include "core/plan/simulate.h"

#include <algorithm>

namespace qmc::ssh {
namespace {

/// The scratch state's sink pads have their defaults, so whatever the source pad takes from them comes back wrong. A
/// second, different request shows which parts those are: they do not move.
Format settleSourcePad(const SetFormat &request, const Format &answer, const Format &present,
                       const FormatQuestions &driver)
{
    SetFormat other{request.pad, answer};
    QStringList codes = driver.busCodes(request.pad, present.stream);
    codes.removeAll(answer.code);
    other.format.code = codes.value(0, present.code);
    other.format.width = answer.width > 256 ? answer.width / 2 : answer.width * 2;
    other.format.height = answer.height > 256 ? answer.height / 2 : answer.height * 2;
    const Format second = driver.tryAlone(other).value_or(answer);

    Format settled = present;
    if (second.code != answer.code)
        settled.code = answer.code;
    if (second.width != answer.width || second.height != answer.height) {
        // A scaler's limits depend on its sink too, so only a granted size can be believed.
        const bool granted = answer.width == request.format.width && answer.height == request.format.height;
        settled.width = granted ? answer.width : present.width;
        settled.height = granted ? answer.height : present.height;
    }
    return settled;
}

Format settleFormat(const Entity &entity, const SetFormat &request, const FormatQuestions &driver)
{
    const Pad *pad = entity.pad(request.pad.index);
    const Format *present = pad ? pad->format(request.format.stream) : nullptr;
    const bool hasInput = present && pad->isSource() && std::ranges::any_of(entity.pads, &Pad::isSink);
    if (hasInput && grants(*present, request.format))
        return busPart(*present);
    // Drivers adjust a format and do not refuse it, so no answer means that this one has no scratch state.
    const std::optional<Format> answer = driver.tryAlone(request);
    if (!answer)
        return request.format;
    return hasInput ? settleSourcePad(request, *answer, busPart(*present), driver) : *answer;
}

} // namespace

std::optional<Entity> tryOutPadByPad(const Entity &entity, const Changes &changes, const FormatQuestions &driver)
{
    Topology scratch{.entities = {entity}};
    for (Change change : changes) {
        if (auto *set = std::get_if<SetFormat>(&change))
            set->format = settleFormat(scratch.entities.constFirst(), *set, driver);
        if (simulate(scratch, change) != 0)
            return std::nullopt;
    }
    return scratch.entities.constFirst();
}

} // namespace qmc::ssh
