#include "core/text/apply_file.h"

#include "core/graph/describe.h"
#include "core/plan/match.h"
#include "core/plan/restore.h"
#include "core/text/script/reader.h"
#include "core/text/topology_file.h"

namespace qmc {
namespace {

Result<Changes> changesFromFile(const Topology &device, const QByteArray &contents, const ControlReader &readControls,
                                QStringList &notes)
{
    // A script may quote a dump in its comments.
    if (!contents.startsWith("#!")) {
        const Result<QList<Topology>> saved = readTopologies(contents);
        if (saved) {
            for (const Topology &topology : *saved)
                notes.append(topology.warnings);
            return planTransfer(*saved, device, notes, readControls);
        }
        if (contents.trimmed().startsWith('{') || contents.contains("\"qmediactl-snapshot\""))
            return saved.failure();
    }
    QHash<EntityId, QString> names;
    const EntityLookup lookUp = [&](const QString &text) -> Result<EntityId> {
        Result<EntityId> found = findEntityAcrossBoots(device, text, notes);
        if (!found || text == QString::number(*found) || text == device.entity(*found)->devnode)
            return found;
        // As in a script for two cameras when one has not probed.
        if (names.value(*found, text) != text) {
            return Failure{Cause::NoSuchObject,
                           Tr::tr("The script names both \"%1\" and \"%2\", but the device has only %3.")
                               .arg(names.value(*found), text, describe(device, *found))};
        }
        names.insert(*found, text);
        return found;
    };
    return readScript(contents, device, lookUp, notes, readControls);
}

} // namespace

Result<Plan> planApply(const Topology &device, const QByteArray &fileContents, const ControlReader &readControls)
{
    QStringList notes;
    const Result<Changes> changes = changesFromFile(device, fileContents, readControls, notes);
    if (!changes)
        return changes.failure();
    if (const MaybeFailure failure = predictFailure(device, *changes))
        return *failure;
    return Plan{*changes, notes};
}

} // namespace qmc
