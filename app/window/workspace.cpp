#include "app/window/workspace.h"

namespace qmc {
namespace {

/// Empty for a stream that started, whatever became of it.
std::optional<QString> refusalOf(const Playback &playback)
{
    const std::optional<Diagnosis> &diagnosis = playback.diagnosis();
    const bool isRefused =
        diagnosis && (diagnosis->outcome.ending == EndReason::Refused || diagnosis->outcome.ending == EndReason::Busy);
    return isRefused ? std::optional(diagnosis->outcome.message) : std::nullopt;
}

void logRefusedStreams(const Player &player, Log &log)
{
    QObject::connect(&player, &Player::refused, &log, &Log::addRefusal);
    // A playback keeps its diagnosis until the next try.
    QObject::connect(&player, &Player::changed, &log, [&player, &log, logged = QSet<EntityId>()]() mutable {
        const QSet<EntityId> earlier = std::exchange(logged, {});
        for (const Playback *playback : player.playbacks()) {
            const std::optional<QString> refusal = refusalOf(*playback);
            if (refusal)
                logged.insert(playback->node());
            if (refusal && !earlier.contains(playback->node()))
                log.addRefusal({Cause::StreamRefused, *refusal});
        }
    });
}

} // namespace

Workspace::Workspace(const QString &settingsPath, bool readOnly) : settings(settingsPath), editor(document, readOnly)
{
    document.log().follow(editor);
    logRefusedStreams(player, document.log());
}

} // namespace qmc
