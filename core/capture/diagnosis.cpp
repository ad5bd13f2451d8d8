#include "core/capture/diagnosis.h"

#include "core/capture/isp_parameters.h"
#include "core/check/causes.h"
#include "core/check/upstream.h"
#include "core/connect/plan_remedy.h"
#include "core/device/with_controls.h"
#include "core/graph/describe.h"
#include "core/graph/pipeline.h"

#include <algorithm>
#include <cerrno>

#include <linux/media.h>

namespace qmc {
namespace {

void explainBusy(Device &device, const Topology &topology, const Entity &node, Diagnosis &diagnosis)
{
    const auto addUser = [&](const Process &process, const QString &sentence) {
        if (diagnosis.users.contains(process))
            return;
        diagnosis.users.append(process);
        diagnosis.likelyCauses.append(sentence);
    };
    const PadSet pipeline = pipelineOf(topology, node.id);
    const bool streamsItself =
        std::ranges::any_of(topology.streams, [&](const Stream &stream) { return stream.node == node.id; });
    for (const Stream &stream : topology.streams) {
        if (streamsItself ? stream.node == node.id : stream.pads.intersects(pipeline)) {
            diagnosis.users.append(stream.processes);
            diagnosis.rivals.append(stream.node);
            diagnosis.likelyCauses.append(describe(topology, stream));
        }
    }
    // Buffers that are only allocated keep others out as well.
    for (const Process &process : device.usersOf(node.devnode))
        addUser(process, Tr::tr("%1 has %2 open.").arg(describe(process), node.devnode));
    if (topology.holder)
        addUser(*topology.holder, Tr::tr("%1 has claimed the whole device.").arg(describe(*topology.holder)));
    if (diagnosis.likelyCauses.isEmpty()) {
        diagnosis.likelyCauses.append(Tr::tr("No user of the node can be seen. It may be another user's program, or "
                                             "the driver may share the hardware with another stream."));
    }
}

QStringList causesOfRefusal(int errorNumber)
{
    switch (errorNumber) {
    case EIO:
    case ENXIO:
    case EREMOTEIO:
    case ETIMEDOUT:
        return {Tr::tr("A chip did not answer. Check the sensor's power, clock, reset line, I²C address and cable.")};
    case ENOMEM:
    case ENOSPC:
        return {Tr::tr("There is not enough memory or bandwidth for frames of this size. Try a smaller format, or "
                       "reserve more contiguous memory with cma= on the kernel's command line.")};
    default:
        return {};
    }
}

/// A driver that gives each node a pipeline of its own refuses the second, and not always with EBUSY.
void explainSharedPipeline(const Topology &topology, EntityId node, Diagnosis &diagnosis)
{
    const PadSet pipeline = pipelineOf(topology, node);
    for (const Stream &stream : topology.streams) {
        if (stream.node == node || !stream.pads.intersects(pipeline))
            continue;
        diagnosis.likelyCauses.append(
            Tr::tr("%1 Some drivers stream only one node of a pipeline at a time.").arg(describe(topology, stream)));
        diagnosis.rivals.append(stream.node);
    }
}

QStringList causesOfNoFrames(const Topology &topology, const Entity &node, const QList<EntityId> &origins)
{
    QStringList causes;
    if (node.video && node.video->queue == VideoNode::Queue::MetaCapture)
        causes.append(Tr::tr("A metadata node usually delivers only while a picture node of its pipeline streams."));
    bool hasSensor = false;
    for (const EntityId id : origins) {
        const Entity &origin = *topology.entity(id);
        const QString name = describe(topology, id);
        const auto lacksSignal = [](const Pad &pad) { return pad.dv && !pad.dv->queryStatus.isEmpty(); };
        if (origin.isVideoNode())
            causes.append(Tr::tr("The pictures come from memory, and no program feeds %1.").arg(name));
        else if (std::ranges::any_of(origin.pads, lacksSignal))
            causes.append(Tr::tr("%1 detects no signal at its input.").arg(name));
        else if (origin.function == MEDIA_ENT_F_ATV_DECODER || origin.function == MEDIA_ENT_F_DV_DECODER)
            causes.append(Tr::tr("The signal at the input of %1 may be missing, or of another standard.").arg(name));
        else
            hasSensor = true;
    }
    if (hasSensor) {
        causes << Tr::tr("The receiver does not lock on to the sensor. Compare the link frequency, the number and "
                         "order of the lanes and the clock mode in the device tree with the sensor's.")
               << Tr::tr("The sensor sends nothing. Check its cable, power and clock, and whether it waits for a "
                         "trigger.")
               << Tr::tr("The sensor sends another size, data type or virtual channel than the receiver expects.");
    }
    causes.append(Tr::tr("A frame takes longer than the timeout, as with a long exposure, or the driver gets no "
                         "interrupt."));
    return causes;
}

/// Why a node that the driver waits for may hold up the others, if the graph shows a reason.
std::optional<QString> companionObstacle(const Topology &topology, const Entity &companion)
{
    const QString name = describe(topology, companion.id);
    if (companion.video && companion.video->queue == VideoNode::Queue::MetaOutput &&
        !takesExtensibleParameters(*companion.video)) {
        return Tr::tr("The driver waits for parameters on %1, and empty ones may not do. Let a program such as "
                      "libcamera run the stream, or route around the ISP.")
            .arg(name);
    }
    const LinkIndex links(topology);
    const auto isUnfed = [&](const Pad &pad) {
        return pad.isSink() && !traceUpstream(topology, links, {companion.id, pad.index}).fed;
    };
    if (std::ranges::any_of(companion.pads, isUnfed))
        return Tr::tr("The driver waits for %1, which nothing feeds. Disable its link, or connect a source to it.")
            .arg(name);
    return std::nullopt;
}

QString causeOfFailedCompanion(const Topology &topology, const Entity &companion)
{
    return companionObstacle(topology, companion)
        .value_or(Tr::tr("The driver waits for %1, which did not stream. Set that node up too, or disable its link.")
                      .arg(describe(topology, companion.id)));
}

QStringList companionObstacles(const Topology &topology, EntityId node)
{
    QStringList causes;
    for (const EntityId id : requiredNodesOf(topology, node)) {
        if (const std::optional<QString> obstacle = companionObstacle(topology, *topology.entity(id)))
            causes.append(*obstacle);
    }
    return causes;
}

QString causeOfErrorFrames()
{
    return Tr::tr("The link is unreliable or too fast for the receiver. Check the cable and the link frequency, and "
                  "try a smaller size or a lower frame rate.");
}

std::optional<Finding::Remedy> testPatternRemedy(Device &device, const Topology &topology,
                                                 const QList<EntityId> &origins)
{
    for (const EntityId id : origins) {
        for (const Control &control : device.controls(id).valueOr({})) {
            const auto pattern = control.menu.upperBound(0);
            if (control.name == u"test_pattern" && control.value == ControlValue(qint64{0}) &&
                pattern != control.menu.end()) {
                return Finding::Remedy{Tr::tr("Try the test pattern of %1").arg(describe(topology, id)),
                                       {SetControl{id, control.id, control.name, pattern.key()}}};
            }
        }
    }
    return std::nullopt;
}

} // namespace

bool hasDiagnosis(const CaptureOutcome &outcome)
{
    return outcome.isFailure() && outcome.ending != EndReason::Gone && outcome.ending != EndReason::Failed;
}

Diagnosis diagnose(Device &device, const Topology &topology, EntityId node, const CaptureOutcome &outcome)
{
    Diagnosis diagnosis{outcome};
    const Entity *entity = topology.entity(node);
    if (!entity || !hasDiagnosis(outcome))
        return diagnosis;
    const Entity *companion = outcome.failedCompanion ? topology.entity(*outcome.failedCompanion) : nullptr;
    if (outcome.ending == EndReason::Busy) {
        explainBusy(device, topology, companion ? *companion : *entity, diagnosis);
        return diagnosis;
    }
    const Topology known = withControls(device, topology, entitiesNeedingControls(topology)).valueOr(topology);
    diagnosis.report = withPlannedRemedies(device, known, checkNode(known, node));
    const bool isExplained = std::ranges::any_of(
        diagnosis.report.findings, [](const Finding &finding) { return finding.severity == Finding::Severity::Error; });
    if (outcome.ending == EndReason::Refused) {
        diagnosis.suggestsKernelDebug = true;
        if (!isExplained) {
            diagnosis.likelyCauses = causesOfRefusal(outcome.errorNumber);
            if (!waitsForOtherNodes(topology, node))
                explainSharedPipeline(topology, node, diagnosis);
        }
        if (!isExplained && !companion && diagnosis.likelyCauses.isEmpty())
            diagnosis.likelyCauses = {
                Tr::tr("The driver has a rule that check does not know. The kernel's log may name it.")};
    } else if (!companion) {
        const QList<EntityId> origins = originsOf(topology, node);
        if (outcome.ending != EndReason::NoFrames)
            diagnosis.likelyCauses = {causeOfErrorFrames()};
        else if (!isExplained || !origins.isEmpty())
            diagnosis.likelyCauses = companionObstacles(known, node) + causesOfNoFrames(topology, *entity, origins);
        diagnosis.testPattern = testPatternRemedy(device, topology, origins);
    }
    if (companion)
        diagnosis.likelyCauses.prepend(causeOfFailedCompanion(known, *companion));
    return diagnosis;
}

} // namespace qmc
