#include "core/connect/workbench.h"

#include "core/check/link_rules.h"
#include "core/drivers/drivers.h"
#include "core/graph/describe.h"
#include "core/graph/routing.h"
#include "core/plan/simulate.h"

#include <algorithm>
#include <cerrno>

namespace qmc {
namespace {

/// Each step is a few calls to a driver, and on a board a round trip.
constexpr int maxLiveSteps = 300;
constexpr int maxForecastSteps = 2000;

bool isRecoverable(const Failure &failure)
{
    const bool rejectsValue =
        failure.errorNumber == 0 || failure.errorNumber == EINVAL || failure.errorNumber == ERANGE;
    return failure.cause == Cause::CompetingLink || failure.cause == Cause::Unsupported ||
           failure.cause == Cause::ReadOnly || (failure.cause == Cause::Refused && rejectsValue);
}

} // namespace

Workbench::Workbench(Device &device, const Topology &before, Mode mode)
    : m_device(device), m_before(before), m_mode(mode), m_state{before},
      m_stepsLeft(mode == Mode::Live ? maxLiveSteps : maxForecastSteps)
{
}

MaybeFailure Workbench::send(const Changes &changes)
{
    for (const Change &change : changes) {
        if (const MaybeFailure failure = disturbance(change))
            end(*failure);
    }
    if (--m_stepsLeft < 0)
        end({Cause::Refused, Tr::tr("No format was found that the whole pipeline takes, after many tries.")});
    if (m_ending || changes.isEmpty())
        return m_ending;
    MaybeFailure failure;
    if (m_mode == Mode::Live)
        failure = deliver(changes);
    for (qsizetype step = 0; m_mode == Mode::Forecast && step < changes.size() && !failure; ++step)
        failure = play(changes.at(step));
    if (failure && !isRecoverable(*failure))
        end(*failure);
    return failure;
}

/// Stricter than the kernel: the dynamic links and the idle nodes of a running pipeline are left alone too.
MaybeFailure Workbench::disturbance(const Change &change) const
{
    const auto *set = std::get_if<SetLink>(&change);
    for (const Stream &stream : now().streams) {
        const bool holdsLink = set && (stream.pads.contains(set->link.source) || stream.pads.contains(set->link.sink));
        if (holdsLink || stream.pads.intersects(m_guarded)) {
            return Failure{Cause::Streaming,
                           Tr::tr("This path would change a pipeline that is streaming; stop it first. %1")
                               .arg(describe(now(), stream))};
        }
    }
    return checkNotStreaming(now(), change);
}

MaybeFailure Workbench::deliver(const Changes &changes)
{
    const Topology earlier = now();
    const Delivery delivery = deliverAll(m_device, earlier, changes);
    m_isReadable = delivery.readBack && sameStructure(m_before, *delivery.readBack);
    if (m_isReadable)
        m_state.topology = *delivery.readBack;
    for (const Change &change : changes.first(delivery.accepted))
        record(change, earlier);
    MaybeFailure failure = delivery.failure;
    if (failure && delivery.accepted < changes.size()) {
        failure->step = delivery.accepted;
        if (!isRecoverable(*failure))
            m_failedStep = changes.at(delivery.accepted);
    }
    if (!m_isReadable) {
        end(failure.value_or(delivery.readBack
                                 ? Failure{Cause::NoSuchObject, Tr::tr("The device no longer has this path.")}
                                 : delivery.readBack.failure()));
        return m_ending;
    }
    return failure;
}

MaybeFailure Workbench::play(const Change &change)
{
    const Topology earlier = now();
    Topology &topology = m_state.topology;
    const auto *node = std::get_if<SetNodeFormat>(&change);
    if (!node && !std::holds_alternative<SetLink>(change)) {
        if (const MaybeFailure failure = playOnSubdev(change))
            return failure;
    } else if (const int error = simulate(topology, change)) {
        return explainRefusal(topology, change, error);
    }
    if (const auto answer = node ? ask(&Device::tryNodeFormat, node->entity, node->format) : std::nullopt) {
        // Such a driver pads the buffer, and keeps the size that was asked for as its compose rectangle.
        if (hasTrait(topology, Trait::ComparesCompose, node->entity))
            topology.entity(node->entity)->video->format = answer;
        else
            simulate(topology, SetNodeFormat{node->entity, *answer});
    }
    record(change, earlier);
    return std::nullopt;
}

/// A TRY state lasts for one question, so each is asked all of its entity's steps again.
MaybeFailure Workbench::playOnSubdev(const Change &change)
{
    const EntityId id = entityOf(change);
    Changes own = steps() + Changes{change};
    own.removeIf([&](const Change &step) { return std::holds_alternative<SetLink>(step) || entityOf(step) != id; });
    // A TRY state has no timings, and a multiplexer's follows the input that is enabled now.
    const bool mayAsk = !isMultiplexer(*m_before.entity(id)) && std::ranges::none_of(own, [](const Change &step) {
        return std::holds_alternative<SetDvTimings>(step);
    });
    Result<Entity> tried = mayAsk ? m_device.trySubdev(id, own) : unsupported();
    if (!tried && tried.failure().cause == Cause::Unsupported)
        tried = simulateOn(m_before, id, own);
    if (!tried)
        return tried.failure();
    Entity &entity = *m_state.topology.entity(id);
    entity.pads = tried->pads;
    entity.routes = tried->routes;
    return std::nullopt;
}

void Workbench::record(Change change, const Topology &earlier)
{
    auto *set = std::get_if<SetFormat>(&change);
    const Format *answer = set ? now().pad(set->pad)->format(set->format.stream) : nullptr;
    if (answer && answer->hasKnownCode() && !satisfiesRequest(*answer, set->format)) {
        // The driver would not have it, and nothing came of asking.
        if (*now().entity(set->pad.entity) == *earlier.entity(set->pad.entity))
            return;
        set->format = mbusFormatOf(*answer);
    }
    m_state.steps.append(change);
}

void Workbench::backTo(const State &mark)
{
    if (m_mode == Mode::Forecast)
        m_state = mark;
}

int Workbench::openErrorOf(EntityId node)
{
    const Result<QStringList> list = m_device.pixelFormats(node, {});
    if (list || list.failure().cause == Cause::Unsupported)
        return 0;
    if (isLost(list.failure()))
        end(list.failure());
    return m_ending ? 0 : list.failure().errorNumber;
}

Outcome Workbench::conclude(const MaybeFailure &failure)
{
    Outcome outcome{.before = m_before, .sent = steps(), .accepted = steps().size(), .failure = failure};
    if (m_isReadable)
        outcome.after = now();
    if (!failure)
        return outcome;
    outcome.reason = failure->message;
    outcome.failure->step.reset();
    if (m_failedStep) {
        outcome.sent.append(*m_failedStep);
        outcome.failure->step = outcome.accepted;
        outcome.failure->message = Tr::tr("Failed: %1. %2").arg(describe(m_before, *m_failedStep), failure->message);
    }
    if (outcome.accepted > 0)
        rollBack(m_device, outcome);
    return outcome;
}

} // namespace qmc
