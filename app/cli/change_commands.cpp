#include "app/cli/change_commands.h"

#include "app/cli/arguments.h"
#include "app/cli/check_command.h"
#include "app/cli/console.h"
#include "core/check/feed.h"
#include "core/connect/lost_feeds.h"
#include "core/connect/plan_connect.h"
#include "core/device/apply.h"
#include "core/graph/describe.h"
#include "core/graph/tr.h"
#include "core/plan/find_entity.h"
#include "core/text/apply_file.h"
#include "core/text/commands/command_writer.h"
#include "core/text/snapshot/snapshot.h"
#include "core/text/topology_file.h"

namespace qmc {
namespace {

/// What connect and apply share: their options, and showing, sending and saving a list of changes.
class ChangeArguments : public Arguments
{
public:
    explicit ChangeArguments(const QString &subcommand) : Arguments(subcommand)
    {
        addOptions(
            {{u"dry-run"_s, Tr::tr("Print the steps and their commands, and change nothing.")},
             {{u"o"_s, u"output"_s}, Tr::tr("Save the result as a snapshot; - is standard output."), u"FILE"_s}});
    }

    bool isDryRun() const { return isSet(u"dry-run"_s); }
    bool savesToStandardOutput() const { return value(u"output"_s) == u"-"; }
    void say(const QString &text) const { savesToStandardOutput() ? printNote(text) : printLine(text); }

    Result<OpenDevice> open() const
    {
        if (isDryRun() && isSet(u"output"_s))
            return badInput(Tr::tr("--dry-run has no result that -o could save."));
        return openDevice(positional(0), deviceIndex());
    }

    /// Leaves the device's answer in `open.topology`.
    MaybeFailure carryOut(OpenDevice &open, const Changes &changes) const
    {
        if (readOnly() && !isDryRun() && !changes.isEmpty())
            return Failure{Cause::ReadOnly, Tr::tr("--read-only forbids changes. --dry-run shows them.")};
        for (qsizetype step = 0; step < changes.size(); ++step) {
            say(u"%1. %2"_s.arg(QString::number(step + 1), describe(open.topology, changes.at(step))));
            if (isDryRun())
                say(u"     "_s + commandLine(open.topology, changes.at(step)));
        }
        if (changes.isEmpty())
            say(Tr::tr("Nothing to change."));
        else if (isDryRun())
            say(Tr::tr("Dry run: nothing was changed."));
        else if (const MaybeFailure failure = send(open, changes))
            return failure;
        return isSet(u"output"_s) ? save(open) : std::nullopt;
    }

private:
    MaybeFailure send(OpenDevice &open, const Changes &changes) const
    {
        const Outcome outcome = applyChanges(*open.device, open.topology, changes);
        if (outcome.failure)
            return Failure{Cause::Refused, outcome.failure->message};
        if (!outcome.after)
            return Failure{Cause::DeviceGone, Tr::tr("The changes were accepted, but the device cannot be read back.")};
        open.topology = *outcome.after;
        for (const QString &adjustment : outcome.adjustments)
            printWarning(adjustment);
        say(Tr::tr("Made %n change(s).", nullptr, int(changes.size())));
        const bool isOffline = open.source.kind == Source::Kind::File || open.source.kind == Source::Kind::Demo;
        if (isOffline && !isSet(u"output"_s))
            printNote(Tr::tr("The source is not a live device, so the changes were made in memory only. -o FILE saves "
                             "the result as a snapshot."));
        return std::nullopt;
    }

    MaybeFailure save(const OpenDevice &open) const
    {
        // The output may replace the file that was read, so its other devices go in too.
        QList<Topology> topologies;
        for (const std::unique_ptr<Device> &device : open.source.devices) {
            const Result<Topology> topology = device.get() == open.device ? open.topology : device->read();
            if (!topology)
                return topology.failure();
            topologies.append(*topology);
        }
        return writeOutput(value(u"output"_s), writeSnapshot(topologies));
    }
};

/// The plan for the path that --path names, or else for the best one that can be set up.
Result<Changes> planChosenPath(const ChangeArguments &parser, const OpenDevice &open, const QList<Path> &paths)
{
    QStringList listing{Tr::tr("--path N picks one of these:")};
    for (qsizetype index = 0; index < paths.size(); ++index)
        listing.append(u"  %1  %2"_s.arg(QString::number(index), describe(open.topology, paths.at(index))));
    const bool isGiven = parser.isSet(u"path"_s);
    bool isNumber = true;
    const qsizetype first = isGiven ? parser.value(u"path"_s).toInt(&isNumber) : 0;
    if (!isNumber || first < 0 || first >= paths.size())
        return badInput(Tr::tr("There is no path \"%1\". %2").arg(parser.value(u"path"_s), listing.join(u'\n')));
    if (paths.size() > 1)
        parser.say(listing.join(u'\n'));
    MaybeFailure firstFailure;
    for (qsizetype index = first; index < (isGiven ? first + 1 : paths.size()); ++index) {
        Result<Changes> changes = planConnect(*open.device, open.topology, paths.at(index));
        if (changes) {
            parser.say(Tr::tr("Path %1: %2").arg(QString::number(index), describe(open.topology, paths.at(index))));
            for (const QString &note : lostFeeds(open.topology, *changes))
                printNote(note);
            return changes;
        }
        if (!firstFailure)
            firstFailure = changes.failure();
    }
    return *firstFailure;
}

int reportConnected(const ChangeArguments &parser, const Topology &topology, EntityId node)
{
    const Report report = checkNode(topology, node);
    for (const Verdict &verdict : report.verdicts) {
        parser.say(u"%1: %2"_s.arg(describe(topology, node), verdict.message));
        for (const QString &unknown : verdict.unknowns)
            printWarning(unknown);
        for (const Finding &finding : report.findings)
            printWarning(finding.message);
        if (verdict.state == Verdict::State::Blocked || verdict.state == Verdict::State::NotConnected)
            return Refused;
    }
    return Done;
}

} // namespace

int runConnect(const QStringList &arguments)
{
    ChangeArguments parser(u"connect"_s);
    parser.addOption({u"path"_s, Tr::tr("Pick among the paths, from 0. Default: the fewest changes."), u"N"_s});
    if (const std::optional<int> status = parser.read(arguments, 3, 3))
        return *status;
    Result<OpenDevice> open = parser.open();
    if (!open)
        return failUnreadable(open.failure());
    const Result<EntityId> from = findEntity(open->topology, parser.positional(1));
    const Result<EntityId> to = findEntity(open->topology, parser.positional(2));
    if (!from || !to)
        return failUnreadable(from ? to.failure() : from.failure());
    const QList<Path> paths = findPaths(open->topology, *from, *to);
    if (paths.isEmpty()) {
        return fail({Cause::NoSuchObject, Tr::tr("There is no path from %1 to %2.")
                                              .arg(describe(open->topology, *from), describe(open->topology, *to))});
    }
    const Result<Changes> changes = planChosenPath(parser, *open, paths);
    if (const MaybeFailure failure = changes ? parser.carryOut(*open, *changes) : changes.failure())
        return fail(*failure);
    return parser.isDryRun() ? Done : reportConnected(parser, open->topology, *to);
}

int runApply(const QStringList &arguments)
{
    ChangeArguments parser(u"apply"_s);
    if (const std::optional<int> status = parser.read(arguments, 2, 2))
        return *status;
    if (parser.positional(0) == u"-" && parser.positional(1) == u"-")
        return fail(badInput(Tr::tr("Standard input can be read only once.")));
    const Result<QByteArray> contents = readInput(parser.positional(1));
    if (!contents)
        return failUnreadable(contents.failure());
    Result<OpenDevice> open = parser.open();
    if (!open)
        return failUnreadable(open.failure());
    const Result<Plan> plan = planApply(open->topology, *contents);
    if (!plan)
        return fail(plan.failure());
    for (const QString &note : plan->notes)
        printNote(note);
    const MaybeFailure failure = parser.carryOut(*open, plan->changes);
    return failure ? fail(*failure) : Done;
}

} // namespace qmc
