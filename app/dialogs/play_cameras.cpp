#include "app/dialogs/play_cameras.h"

#include "app/dialogs/plan_dialog.h"
#include "core/connect/notes.h"
#include "core/graph/describe.h"

namespace qmc {
namespace {

Result<Plan> forecastCameras(MediaDevice &device, std::optional<EntityId> camera, const QList<EntityId> &ownStreams)
{
    const CamerasOutcome outcome = device.forecastCameras({camera}, ownStreams);
    if (outcome.failure)
        return *outcome.failure;
    if (outcome.cameras.isEmpty())
        return Failure{Cause::NoSuchObject, Tr::tr("This device has no camera.")};
    const QStringList leftOut = notesOnLeftOut(device.topology(), outcome);
    if (outcome.nodes().isEmpty())
        return Failure{Cause::Refused, leftOut.join(u'\n')};
    Plan plan{outcome.combined().sent};
    QStringList remarks;
    for (const auto &[entity, path, part] : outcome.cameras) {
        if (part.failure)
            continue;
        plan.notes.append(
            Tr::tr("%1 goes to %2.")
                .arg(describe(part.before, entity), nodeName(part.before, path.links.last().sink.entity)));
        remarks.append(notesOnLostSources(part.before, *part.after));
    }
    remarks.removeDuplicates();
    plan.notes += leftOut + remarks;
    return plan;
}

class CamerasDialog : public PlanDialog
{
public:
    using SetUp = std::function<void(const Changes &approved)>;

    CamerasDialog(Document &document, Editor &editor, const QString &title, SetUp setUp, QWidget *parent)
        : PlanDialog(document, editor, title, parent, Certainty::Forecast), m_setUp(std::move(setUp))
    {
        setApplyText(Tr::tr("Set up and play"));
    }

private:
    void apply(const Plan &plan) override { m_setUp(plan.changes); }

    SetUp m_setUp;
};

} // namespace

void playCameras(Document &document, Editor &editor, Player &player, std::optional<EntityId> camera, QWidget *window)
{
    if (const MaybeFailure obstacle = player.obstacle()) {
        emit player.refused(*obstacle);
        return;
    }
    const QString title =
        camera ? Tr::tr("Set up %1").arg(describe(document.topology(), *camera)) : Tr::tr("Set up all cameras");
    const auto planner = [camera](MediaDevice &device, const QList<EntityId> &ownStreams) {
        return forecastCameras(device, camera, ownStreams);
    };
    const auto setUp = [&editor, &player, title, camera](const Changes &approved) {
        editor.connectCameras(title, {camera, {}, approved},
                              [&player](const QList<EntityId> &nodes) { player.playAfterEdit(nodes); });
    };
    const auto showPlan = [=, &document, &editor] {
        auto *dialog = new CamerasDialog(document, editor, title, setUp, window);
        dialog->setPlanner(title, planner);
        dialog->open();
    };
    const auto isAskedFor = [camera](const Connection &each) { return camera.value_or(each.camera) == each.camera; };
    if (std::ranges::none_of(workingConnections(document.topology()), isAskedFor)) {
        showPlan();
        return;
    }
    document.ask(
        window,
        [planner, ownStreams = editor.ownStreams()](MediaDevice &device) { return planner(device, ownStreams); },
        [=, &document, seen = document.topology()](const Result<Plan> &plan) {
            if (sameStructure(seen, document.topology()))
                plan && plan->changes.isEmpty() ? setUp({}) : showPlan();
        });
}

} // namespace qmc
