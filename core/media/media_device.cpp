#include "core/media/media_device.h"

#include "core/check/causes.h"
#include "core/connect/candidates.h"
#include "core/connect/plan_remedy.h"
#include "core/device/try_device.h"

#include <algorithm>

namespace qmc {

Result<Topology> MediaDevice::read()
{
    const Result<Topology> answer = m_device->read();
    if (!answer) {
        m_staleness = answer.failure();
        return answer;
    }
    absorb(*answer);
    return m_topology;
}

void MediaDevice::absorb(Topology topology)
{
    // A driver that comes back has its defaults again.
    const bool keepsControls = !std::exchange(m_staleness, std::nullopt) && sameStructure(m_topology, topology);
    m_needsControlsForCheck = m_needsControlsForCheck || !keepsControls;
    m_answer = topology;
    for (qsizetype index = 0; capabilities().isLive && index < topology.entities.size(); ++index) {
        const std::optional<QList<Control>> &known =
            keepsControls ? m_topology.entities.at(index).controls : std::nullopt;
        if (topology.entities.at(index).controls)
            m_answer.entities[index].controls.reset();
        else if (known)
            topology.entities[index].controls = known;
    }
    if (topology != m_topology) {
        m_topology = topology;
        m_report.reset();
    }
}

void MediaDevice::absorb(const Outcome &outcome)
{
    if (outcome.after)
        absorb(*outcome.after);
    invalidateReport();
}

DeviceState MediaDevice::state()
{

    const Report report = check();
    return {m_topology, report, m_staleness};
}

Result<QList<Control>> MediaDevice::readControls(EntityId entity)
{
    const Result<QList<Control>> controls = m_device->controls(entity);
    if (Topology topology = m_answer; controls && topology.entity(entity) && !m_staleness) {
        topology.entity(entity)->controls = *controls;
        absorb(topology);
    }
    return controls;
}

Result<Topology> MediaDevice::readControls(const QList<EntityId> &entities)
{
    const Result<Topology> read = withControls(*m_device, m_answer, entities);
    if (read && !m_staleness) {
        Topology topology = *read;
        topology.warnings = m_answer.warnings;
        absorb(topology);
    }
    return read;
}

Result<Topology> MediaDevice::readSetUp(Lenses lenses)
{
    QList<EntityId> openedLenses;
    for (const Entity &entity : topology().entities) {
        if (entity.pads.isEmpty() && entity.controls)
            openedLenses.append(entity.id);
    }
    const Result<Topology> withLenses = withControls(*m_device, m_answer, openedLenses);
    return withLenses ? withSettings(*m_device, *withLenses, lenses) : withLenses;
}

Report MediaDevice::check()
{
    if (!m_staleness && std::exchange(m_needsControlsForCheck, false) && capabilities().isLive)
        static_cast<void>(readControls(entitiesNeedingControls(m_answer)));
    if (!m_report)
        m_report = qmc::check(m_topology);
    return *m_report;
}

Report MediaDevice::checkNode(EntityId node)
{
    check();
    return qmc::checkNode(m_topology, node);
}

Report MediaDevice::withPlannedRemedies(const Report &report)
{
    return qmc::withPlannedRemedies(*m_device, m_topology, report);
}

Result<Changes> MediaDevice::planRemedy(const Finding &finding, std::optional<EntityId> node, const Changes &latestEdit)
{
    if (const Result<Topology> now = read(); !now)
        return now.failure();
    const QList<Finding> findings = (node ? checkNode(*node) : check()).findings;
    const auto same = std::ranges::find(findings, finding.message, &Finding::message);
    if (same == findings.end())
        return problemIsGone();
    // A stream takes the remedy out of the report, and the caller's refusal should name that stream.
    return qmc::planRemedy(*m_device, m_topology, same->remedy ? *same : finding, latestEdit);
}

Topology MediaDevice::withoutStreamsOf(const QList<EntityId> &nodes) const
{
    Topology topology = m_answer;
    topology.streams.removeIf([&](const Stream &stream) { return nodes.contains(stream.node); });
    return topology;
}

Result<Plan> MediaDevice::planApply(const QByteArray &fileContents, const QList<EntityId> &stoppedNodes,
                                    const QStringList &arguments)
{
    Result<Plan> plan =
        qmc::planApply(withoutStreamsOf(stoppedNodes), fileContents, controlReaderOf(*m_device), arguments);
    if (plan)
        plan->changes = m_device->withinReach(m_answer, plan->changes, plan->notes);
    return plan;
}

ConnectOutcome MediaDevice::forecast(const ConnectRequest &request, const QList<EntityId> &stoppedNodes)
{
    const Topology topology = withoutStreamsOf(stoppedNodes);
    TryDevice tryState(*m_device, topology);
    return connectPath(tryState, topology, request);
}

CamerasOutcome MediaDevice::forecastCameras(const CamerasRequest &request, const QList<EntityId> &stoppedNodes)
{
    const Topology topology = withoutStreamsOf(stoppedNodes);
    TryDevice tryState(*m_device, topology);
    return qmc::connectCameras(tryState, topology, request);
}

QList<FormatRequest> MediaDevice::formatChoices(const Path &path, const std::optional<QString> &code,
                                                const QList<EntityId> &stoppedNodes)
{
    const PadId source = path.links.first().source;
    QList<FormatRequest> choices;
    const ConnectOutcome usual = forecast({{path}, {.code = code}}, stoppedNodes);
    if (const Format *format = usual.failure ? nullptr : usual.after->pad(source)->format()) {
        for (const Size size : largestFirst(m_device->frameSizes(source, 0, format->code).valueOr({})))
            choices.append({size, code});
    }
    for (const QString &each : m_device->pixelFormats(path.links.last().sink.entity, {}).valueOr({}))
        choices.append({.code = code, .pixelFormat = each});
    for (const QString &each : m_device->busCodes(source, 0).valueOr({}))
        choices.append({.code = each});
    return choices;
}

Outcome MediaDevice::apply(const Changes &changes, Progress *progress)
{
    const Outcome outcome = Transaction(*m_device, m_answer, progress).run(changes);
    absorb(outcome);
    return outcome;
}

Outcome MediaDevice::edit(const Edit &edit, Progress *progress)
{
    const Outcome outcome = applyEdit(*m_device, m_answer, edit, progress);
    absorb(outcome);
    return outcome;
}

ConnectOutcome MediaDevice::connect(const ConnectRequest &request, Progress *progress)
{
    const ConnectOutcome outcome = connectPath(*m_device, m_answer, request, progress);
    absorb(outcome);
    return outcome;
}

CamerasOutcome MediaDevice::connectCameras(const CamerasRequest &request, Progress *progress)
{
    const CamerasOutcome outcome = qmc::connectCameras(*m_device, m_answer, request, progress);
    absorb(outcome.combined());
    return outcome;
}

Result<CaptureTarget> MediaDevice::openStream(EntityId node)
{
    return captureTarget(*m_device, m_answer, node);
}

Result<QList<CaptureTarget>> MediaDevice::openStreams(const QList<EntityId> &nodes)
{
    return captureTargets(*m_device, m_answer, nodes);
}

Diagnosis MediaDevice::diagnose(EntityId node, const CaptureOutcome &outcome)
{
    return qmc::diagnose(*m_device, m_answer, node, outcome);
}

} // namespace qmc
