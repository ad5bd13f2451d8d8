#include "app/cli/connect_command.h"

#include "app/cli/console.h"
#include "app/cli/interruption.h"
#include "core/check/camera_ways.h"
#include "core/connect/notes.h"
#include "core/graph/describe.h"
#include "core/plan/match.h"

namespace qmc {
namespace {

/// Sets up the cameras of one device. Returns how many are ready.
Result<int> connectCamerasOf(const ChangeArguments &parser, const OpenDevice &open, const CamerasRequest &request)
{
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): connecting changes what topology() refers to.
    const Topology before = open.topology();
    const bool isForecast = parser.isDryRun() || parser.readOnly();
    ConsoleProgress progress;
    const CamerasOutcome result =
        isForecast ? open.device->forecastCameras(request) : open.device->connectCameras(request, &progress);
    if (result.failure)
        return isLost(*result.failure) ? *result.failure : asRefusal(*result.failure);
    Outcome whole{.after = result.after};
    QStringList notes;
    QList<EntityId> nodes;
    for (const auto &[camera, path, outcome] : result.cameras) {
        if (outcome.failure) {
            printWarning(Tr::tr("%1 is left out. %2").arg(describe(before, camera), outcome.reason));
            continue;
        }
        parser.say(Tr::tr("%1 goes to %2: %3")
                       .arg(describe(before, camera), nodeName(before, path.links.last().sink.entity),
                            describe(before, path)));
        nodes.append(path.links.last().sink.entity);
        whole.sent.append(outcome.sent);
        notes.append(result.after ? notesOnConnecting(before, *result.after, path) : QStringList());
    }
    if (nodes.isEmpty())
        return 0;
    notes.removeDuplicates();
    for (const QString &note : std::as_const(notes))
        printNote(note);
    MaybeFailure failure = parser.show(before, whole.sent);
    if (!failure && !isForecast)
        failure = parser.report(open, whole);
    if (failure)
        return *failure;
    return reportVerdicts(parser, *open.device, nodes);
}

} // namespace

int runConnectCameras(const ChangeArguments &parser, const FormatRequest &format)
{
    if (parser.isSet(u"path"_s))
        return fail(badInput(Tr::tr("--path needs FROM and TO.")));
    const bool namesCamera = parser.positionalArguments().size() == 2;
    Result<OpenDevice> open = namesCamera ? parser.open(parser.positional(1)) : parser.openAll();
    if (!open)
        return failUnreadable(open.failure());
    CamerasRequest request{.format = format};
    if (namesCamera) {
        const Result<EntityId> from = findEntity(open->topology(), parser.positional(1));
        if (!from)
            return failUnreadable(from.failure());
        if (!isCamera(*open->topology().entity(*from), LinkIndex(open->topology())))
            return fail(badInput(
                Tr::tr("%1 is not a camera, so name the node as well.").arg(describe(open->topology(), *from))));
        request.camera = *from;
    }
    const MediaDevice *named = namesCamera || parser.deviceIndex() ? open->device : nullptr;
    int ready = 0;
    bool hasCamera = false;
    for (const std::unique_ptr<MediaDevice> &device : open->source.devices) {
        if ((named && device.get() != named) || camerasOf(device->topology()).isEmpty())
            continue;
        hasCamera = true;
        open->device = device.get();
        const Result<int> count = connectCamerasOf(parser, *open, request);
        if (!count)
            return fail(count.failure());
        ready += *count;
    }
    if (ready == 0) {
        return fail(
            {Cause::Refused,
             hasCamera ? Tr::tr("No camera is ready.")
                       : Tr::tr("The source has no camera. \"qmediactl check\" says whether a driver did not bind.")});
    }
    const MaybeFailure failure = parser.save(*open);
    return failure ? fail(*failure) : Done;
}

} // namespace qmc
