#include "app/document/log_entry.h"

#include "core/graph/describe.h"
#include "core/text/commands/command_writer.h"

namespace qmc {

QList<LogEntry> logEntriesFor(const Outcome &outcome)
{
    const Changes &changes = outcome.sent;
    QList<LogEntry> entries;
    const auto add = [&](const Change &change, const QString &result, bool failed) {
        entries.append({QTime::currentTime(), describe(outcome.before, change), result,
                        commandLine(outcome.before, change), failed});
    };
    for (const Change &change : changes.mid(0, outcome.accepted))
        add(change, Tr::tr("Done"), false);
    if (!outcome.adjustments.isEmpty() && !entries.isEmpty())
        entries.last().result = outcome.adjustments.join(u' ');
    if (outcome.failure && outcome.accepted < changes.size())
        add(changes[outcome.accepted], outcome.reason, true);
    else if (!outcome.reason.isEmpty())
        entries.append({QTime::currentTime(), Tr::tr("Stopped"), outcome.reason, {}, true});
    for (const auto &[change, failure] : outcome.rollback)
        add(change, failure ? Tr::tr("Rollback failed: %1").arg(failure->message) : Tr::tr("Rollback"),
            failure.has_value());
    return entries;
}

QList<LogEntry> logEntriesFor(const ConnectOutcome &outcome)
{
    QList<LogEntry> entries;
    for (const Outcome &failedTry : outcome.failedTries)
        entries.append(logEntriesFor(failedTry));
    return entries + logEntriesFor(static_cast<const Outcome &>(outcome));
}

QList<LogEntry> logEntriesFor(const CamerasOutcome &outcome)
{
    QList<LogEntry> entries;
    for (const auto &[camera, path, part] : outcome.cameras) {
        if (part.failure && part.sent.isEmpty() && part.rollback.isEmpty())
            entries.append(
                {QTime::currentTime(), Tr::tr("Set up %1").arg(describe(part.before, camera)), part.reason, {}, true});
        else
            entries.append(logEntriesFor(part));
    }
    return entries;
}

} // namespace qmc
