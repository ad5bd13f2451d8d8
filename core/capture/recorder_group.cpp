#include "core/capture/recorder_group.h"

#include <algorithm>

namespace qmc {

RecorderGroup::RecorderGroup(const QList<CaptureTarget> &targets, CaptureOptions options) : m_members(targets.size())
{
    options.streamsUntilStopped = targets.size() > 1;
    for (qsizetype index = 0; index < targets.size(); ++index) {
        Member &member = m_members.at(index);
        member.recorder = std::make_unique<Recorder>(targets.at(index), options);
        Recorder *recorder = member.recorder.get();
        // The source may wait for the last node.
        recorder->setTimeoutSuspended(index + 1 < targets.size());
        const auto end = [this, &member](const CaptureOutcome &outcome) {
            member.outcome = outcome;
            advance(member, Stage::Ended);
        };
        connect(recorder, &Recorder::started, this, [this, &member] { advance(member, Stage::Counting); });
        connect(recorder, &Recorder::countingEnded, this, [this, &member] { advance(member, Stage::RunningOn); });
        connect(recorder, &Recorder::finished, this, end);
        connect(recorder, &Recorder::failed, this, end);
    }
}

void RecorderGroup::stop()
{
    for (const Member &member : m_members)
        member.recorder->stop();
}

void RecorderGroup::advance(Member &member, Stage stage)
{
    // A driver that was reported as hanging may still come back.
    if (stage <= member.stage)
        return;
    if (std::exchange(member.stage, stage) == Stage::Starting)
        startNext();
    if (allHaveReached(Stage::Ended))
        emit ended();
    else if (allHaveReached(Stage::RunningOn))
        stop();
}

void RecorderGroup::startNext()
{
    const auto next = std::ranges::find(m_members, Stage::Waiting, &Member::stage);
    if (next != m_members.end()) {
        next->stage = Stage::Starting;
        next->recorder->start();
        return;
    }
    for (const Member &member : m_members)
        member.recorder->setTimeoutSuspended(false);
}

bool RecorderGroup::allHaveReached(Stage stage) const
{
    return std::ranges::all_of(m_members, [stage](const Member &member) { return member.stage >= stage; });
}

std::optional<EntityId> RecorderGroup::failedNodeAmong(const QList<EntityId> &nodes) const
{
    for (const Member &member : m_members) {
        const EndReason ending = member.outcome.ending;
        const EntityId node = member.outcome.failedCompanion.value_or(member.recorder->target().node);
        const bool failed = ending == EndReason::Refused || ending == EndReason::Busy || ending == EndReason::Failed;
        if (failed && nodes.contains(node))
            return node;
    }
    return std::nullopt;
}

QList<CaptureOutcome> RecorderGroup::outcomes() const
{
    QList<CaptureOutcome> all;
    for (const Member &member : m_members) {
        CaptureOutcome &outcome = all.emplace_back(member.outcome);
        if (outcome.ending == EndReason::NoFrames || outcome.ending == EndReason::Stalled)
            outcome.failedCompanion = failedNodeAmong(member.recorder->target().requiredNodes);
    }
    return all;
}

} // namespace qmc
