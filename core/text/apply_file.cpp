#include "core/text/apply_file.h"

#include "core/graph/describe.h"
#include "core/plan/match.h"
#include "core/plan/restore.h"
#include "core/plan/simulate.h"
#include "core/text/post/post.h"
#include "core/text/script/reader.h"
#include "core/text/topology_file.h"

#include <algorithm>

namespace qmc {
namespace {

class FilePlanner
{
public:
    FilePlanner(const Topology &device, const ControlReader &readControls, const QStringList &arguments)
        : m_device(device), m_readControls(readControls), m_arguments(arguments)
    {
    }

    Result<Plan> run(const QByteArray &contents) const
    {
        if (const MaybeFailure failure = checkInputSize(contents.size()))
            return *failure;
        const Result<QString> text = decodeText(contents);
        if (!text)
            return text.failure();
        if (QStringView(*text).trimmed().startsWith(u'{') ||
            (!text->startsWith(u"#!") && text->contains(u"\"qmediactl-snapshot\""))) {
            const Result<QList<Topology>> saved = readTopologies(contents);
            return saved ? planDump(*saved, {}) : saved.failure();
        }
        // What a shell would take is read as it stands: cleaning could spoil a name in it.
        Result<Plan> asWritten = planScript(m_device, contents);
        if (asWritten)
            return asWritten;
        const Post post = readPost(*text);
        const bool hasDump = post.devices && !post.isProgram;
        if (!hasDump && post.script.isEmpty())
            return asWritten;
        Result<Plan> plan = hasDump ? planDump(latestOfEachDevice(*post.devices), post.script)
                                    : planScript(m_device, post.script.toUtf8());
        if (!plan)
            return text->startsWith(u"#!") ? asWritten : plan;
        return Plan{plan->changes, post.passedOver + plan->notes};
    }

private:
    Result<Plan> planDump(const QList<Topology> &saved, const QString &commands) const
    {
        const Result<Topology> dump = pickBestMatch(saved, m_device);
        if (!dump)
            return dump.failure();
        Plan plan;
        for (const Topology &topology : saved)
            plan.notes.append(topology.warnings);
        const Result<Changes> changes = planTransfer({*dump}, m_device, plan.notes, m_readControls);
        if (!changes)
            return changes.failure();
        if (commands.isEmpty() && !m_arguments.isEmpty())
            return badInput(Tr::tr("The file has no commands that could take arguments."));
        const Result<Plan> rest =
            commands.isEmpty() ? Plan() : planScript(simulatedAfter(m_device, *changes), commands.toUtf8(), *dump);
        return rest ? Plan{*changes + rest->changes, plan.notes + rest->notes} : rest;
    }

    /// A post often shows a device before and after some commands.
    static QList<Topology> latestOfEachDevice(const QList<Topology> &saved)
    {
        QList<Topology> latest;
        for (const Topology &topology : saved) {
            latest.removeIf([&](const Topology &earlier) {
                return isSameDevice(earlier.info, topology.info) && sameStructure(earlier, topology) &&
                       std::ranges::equal(earlier.entities, topology.entities, {}, &Entity::devnode, &Entity::devnode);
            });
            latest.append(topology);
        }
        return latest;
    }

    /// The ids and device nodes in the script are those of `dump`, as far as it has them.
    Result<Plan> planScript(const Topology &state, const QByteArray &script, const Topology &dump = {}) const
    {
        QStringList notes;
        QHash<EntityId, QString> names;
        const Matching matching = dump.entities.isEmpty() ? Matching() : matchEntities(dump, state);
        const EntityLookup lookUp = [&](const QString &text) -> Result<EntityId> {
            if (const Result<EntityId> own = findEntity(dump, text); own && matching.ids.contains(*own))
                return matching.ids.value(*own);
            Result<EntityId> found = findEntityAcrossBoots(state, text, notes);
            if (!found || text == QString::number(*found) || text == state.entity(*found)->devnode)
                return found;
            // As in a script for two cameras when one has not probed.
            if (names.value(*found, text) != text) {
                return Failure{Cause::NoSuchObject,
                               Tr::tr("The script names both \"%1\" and \"%2\", but the device has only %3.")
                                   .arg(names.value(*found), text, describe(state, *found))};
            }
            names.insert(*found, text);
            return found;
        };
        const Result<Changes> changes = readScript(script, state, lookUp, notes, m_readControls, m_arguments);
        return changes ? Result(Plan{*changes, notes}) : changes.failure();
    }

    const Topology &m_device;
    const ControlReader &m_readControls;
    const QStringList &m_arguments;
};

} // namespace

Result<Plan> planApply(const Topology &device, const QByteArray &fileContents, const ControlReader &readControls,
                       const QStringList &arguments)
{
    Result<Plan> plan = FilePlanner(device, readControls, arguments).run(fileContents);
    if (const MaybeFailure failure = plan ? predictFailure(device, plan->changes) : std::nullopt)
        return *failure;
    return plan;
}

} // namespace qmc
