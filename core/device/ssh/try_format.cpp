#include "core/device/ssh/try_format.h"

#include "core/plan/simulate.h"

#include <algorithm>

namespace qmc::ssh {
namespace {

/// The TRY state's sink pads have their defaults, so whatever the source pad takes from them comes back wrong. A
/// second, different request shows which parts those are: they do not move.
Result<Format> trySourcePad(const SetFormat &request, const Format &answer, const Format &present,
                            const FormatQueries &driver)
{
    SetFormat other{request.pad, answer};
    QStringList codes = driver.busCodes(request.pad, present.stream).valueOr({});
    codes.removeAll(answer.code);
    other.format.code = codes.value(0, present.code);
    other.format.width = answer.width > 256 ? answer.width / 2 : answer.width * 2;
    other.format.height = answer.height > 256 ? answer.height / 2 : answer.height * 2;
    const Result<Format> tried = driver.trySingleFormat(other);
    if (!tried && isLost(tried.failure()))
        return tried;
    const Format second = tried.valueOr(answer);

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

Result<Format> tryFormat(const Entity &entity, const SetFormat &request, const FormatQueries &driver)
{
    const Pad *pad = entity.pad(request.pad.index);
    const Format *present = pad ? pad->format(request.format.stream) : nullptr;
    const bool hasInput = present && pad->isSource() && std::ranges::any_of(entity.pads, &Pad::isSink);
    if (hasInput && satisfiesRequest(*present, request.format))
        return mbusFormatOf(*present);
    // Drivers adjust a format and do not refuse it, so no answer means that this one has no TRY state.
    const Result<Format> answer = driver.trySingleFormat(request);
    if (!answer)
        return answer.failure().cause == Cause::Unsupported ? request.format : answer;
    return hasInput ? trySourcePad(request, *answer, mbusFormatOf(*present), driver) : *answer;
}

} // namespace

Result<Entity> tryPadByPad(const Entity &entity, const Changes &changes, const FormatQueries &driver)
{
    Result<Entity> state = entity;
    for (Change change : changes) {
        if (auto *set = std::get_if<SetFormat>(&change)) {
            const Result<Format> settled = tryFormat(*state, *set, driver);
            if (!settled)
                return settled.failure();
            set->format = *settled;
        }
        state = simulateOn({.entities = {*state}}, entity.id, {change});
        if (!state)
            break;
    }
    return state;
}

} // namespace qmc::ssh
