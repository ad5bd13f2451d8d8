#include "app/cli/change_arguments.h"

#include "app/cli/console.h"
#include "core/graph/describe.h"
#include "core/text/commands/command_writer.h"
#include "core/text/snapshot/snapshot.h"
#include "core/text/topology_file.h"

namespace qmc {

ChangeArguments::ChangeArguments(const QString &subcommand) : Arguments(subcommand)
{
    addOptions({{u"dry-run"_s, Tr::tr("Print the steps and their commands, and change nothing.")},
                {{u"o"_s, u"output"_s}, Tr::tr("Save the result as a snapshot; - is standard output."), u"FILE"_s}});
}

bool ChangeArguments::isDryRun() const
{
    return isSet(u"dry-run"_s);
}

void ChangeArguments::say(const QString &text) const
{
    value(u"output"_s) == u"-" ? printNote(text) : printLine(text);
}

MaybeFailure ChangeArguments::conflict() const
{
    if (isDryRun() && isSet(u"output"_s))
        return badInput(Tr::tr("--dry-run has no result that -o could save."));
    return std::nullopt;
}

Result<OpenDevice> ChangeArguments::open(const std::optional<QString> &entity) const
{
    if (const MaybeFailure failure = conflict())
        return *failure;
    return openDevice(positional(0), deviceIndex(), entity);
}

Result<OpenDevice> ChangeArguments::openAll() const
{
    if (const MaybeFailure failure = conflict())
        return *failure;
    Result<Source> source = openSource(positional(0));
    const Result<QList<int>> indexes = source ? readEachDevice(*source, deviceIndex()) : source.failure();
    if (!indexes)
        return indexes.failure();
    MediaDevice *first = *source->device(indexes->first());
    return OpenDevice{std::move(*source), first};
}

MaybeFailure ChangeArguments::show(const Topology &topology, const Changes &changes) const
{
    if (readOnly() && !isDryRun() && !changes.isEmpty())
        return Failure{Cause::ReadOnly, Tr::tr("--read-only forbids changes. --dry-run shows them.")};
    for (qsizetype step = 0; step < changes.size(); ++step) {
        say(u"%1. %2"_s.arg(QString::number(step + 1), describe(topology, changes.at(step))));
        if (isDryRun())
            say(u"     "_s + commandLine(topology, changes.at(step)));
    }
    if (changes.isEmpty())
        say(Tr::tr("Nothing to change."));
    else if (isDryRun())
        say(Tr::tr("Dry run: nothing was changed."));
    return std::nullopt;
}

MaybeFailure ChangeArguments::report(const OpenDevice &open, const Outcome &outcome) const
{
    if (outcome.failure)
        return asRefusal(*outcome.failure);
    if (!outcome.after)
        return Failure{Cause::DeviceGone, Tr::tr("The changes were accepted, but the device cannot be read back.")};

    if (outcome.sent.isEmpty())
        return std::nullopt;
    for (const QString &adjustment : outcome.adjustments)
        printWarning(adjustment);
    say(Tr::tr("Made %n change(s).", nullptr, int(outcome.sent.size())));
    if (!open.device->capabilities().isLive && !isSet(u"output"_s))
        printNote(Tr::tr("The source is not a live device, so the changes were made in memory only. -o FILE saves "
                         "the result as a snapshot."));
    return std::nullopt;
}

MaybeFailure ChangeArguments::save(const OpenDevice &open) const
{
    if (!isSet(u"output"_s))
        return std::nullopt;
    // The output may replace the file that was read, so its other devices go in too.
    QList<Topology> topologies;
    for (const std::unique_ptr<MediaDevice> &device : open.source.devices) {
        const Result<Topology> bare = device.get() == open.device ? open.topology() : device->read();
        const Result<Topology> topology = bare ? device->readSetUp() : bare;
        if (!topology)
            return topology.failure();
        topologies.append(*topology);
    }
    return writeOutput(value(u"output"_s), writeSnapshot(topologies));
}

Failure asRefusal(const Failure &failure)
{
    return {failure.cause == Cause::Cancelled ? Cause::Cancelled : Cause::Refused, failure.message};
}

} // namespace qmc
