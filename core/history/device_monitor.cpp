// A Device tells when its links, formats or streams may have changed, but its controls are not part of that. They are
// read once, one entity at a time so that the user's requests get their turn, and again where there is a reason:
//
// - another program has closed the entity's node, which only this machine can tell;
// - the entity's formats have changed, or a stream through it has stopped;
// - it shows a control that has changed elsewhere, as a video node may show its sensor's.
//
// No timer runs while nothing happens.

#include "core/history/device_monitor.h"

#include "core/history/local_witness.h"
#include "core/plan/known_attributes.h"

#include <algorithm>

namespace qmc {
namespace {

/// Lets a burst of commands finish first.
constexpr std::chrono::milliseconds lookDelay{200};

bool hasSettings(const Entity &entity)
{
    return entity.controls && std::ranges::any_of(*entity.controls, &Control::isRestorable);
}

/// The entities whose controls their driver, or a program that streamed, is likely to have changed.
QSet<EntityId> entitiesDisturbed(const Topology &before, const Topology &now)
{
    QSet<EntityId> ids;
    for (const Entity &entity : now.entities) {
        if (const Entity *old = before.entity(entity.id);
            old && (old->pads != entity.pads || old->video != entity.video))
            ids.insert(entity.id);
    }
    for (const PadId pad : before.streamingPads() - now.streamingPads())
        ids.insert(pad.entity);
    return ids;
}

/// The entities that may show the same controls as those that have changed.
QSet<EntityId> entitiesSharingChanges(const Topology &before, const Topology &now)
{
    QSet<EntityId> ids;
    for (const Entity &entity : now.entities) {
        const Entity *old = before.entity(entity.id);
        if (!old || !old->controls || !entity.controls || old->controls == entity.controls)
            continue;
        for (const Control &control : *entity.controls) {
            const Control *was = counterpartOf(control, *old->controls);
            if (!control.isRestorable() || !was || was->value == control.value)
                continue;
            for (const Entity &other : now.entities) {
                if ((entity.isVideoNode() || other.isVideoNode()) && controlNamed(other.controls, control.name))
                    ids.insert(other.id);
            }
        }
    }
    return ids;
}

QSet<QString> nodesOpenedFor(const Changes &changes, const Topology &topology)
{
    QSet<QString> paths{topology.info.path};
    for (const Change &change : changes) {
        if (const Entity *entity = topology.entity(entityOf(change));
            entity && !std::holds_alternative<SetLink>(change))
            paths.insert(entity->devnode);
    }
    return paths;
}

} // namespace

DeviceMonitor::DeviceMonitor(MediaDevice &device, Source::Kind kind)
    : m_device(device), m_isLocal(kind == Source::Kind::Kernel)
{
    m_lookTimer.setSingleShot(true);
    m_lookTimer.setInterval(lookDelay);
    m_controlsTimer.setSingleShot(true);
    connect(&m_lookTimer, &QTimer::timeout, this, &DeviceMonitor::look);
    connect(&m_controlsTimer, &QTimer::timeout, this, &DeviceMonitor::readNextControls);
    connect(&device.device(), &Device::mayHaveChanged, this, &DeviceMonitor::look, Qt::QueuedConnection);
}

DeviceMonitor::~DeviceMonitor() = default;

void DeviceMonitor::setWatching(bool on)
{
    if (std::exchange(m_isWatching, on) == on)
        return;
    m_device.device().setWatching(on);
    m_witness.reset();
    m_lookTimer.stop();
    m_controlsTimer.stop();
    if (on)
        QMetaObject::invokeMethod(this, &DeviceMonitor::start, Qt::QueuedConnection);
}

void DeviceMonitor::start()
{
    if (!m_isWatching)
        return;
    invalidateControls();
    followNodes();
    update();
    if (!m_controlsTimer.isActive())
        emit ready();
}

void DeviceMonitor::followNodes()
{
    if (!m_isLocal || !m_isWatching)
        return;
    m_witness = std::make_unique<LocalWitness>();
    m_witness->beginRead(m_device.topology());
    m_witness->endRead();
    connect(&m_witness->activity(), &kernel::NodeActivity::changed, this, [this] {
        if (!m_lookTimer.isActive())
            m_lookTimer.start();
    });
}

void DeviceMonitor::look()
{
    m_lookTimer.stop();
    if (m_witness) {
        m_closedNodes.unite(m_witness->takeClosedNodes());
        m_witness->beginRead(m_device.topology());
    }
    if (m_device.read() && m_tracker.last()) {
        QSet<EntityId> due = entitiesDisturbed(*m_tracker.last(), m_device.topology());
        for (const Entity &entity : m_device.topology().entities) {
            if (m_closedNodes.contains(entity.devnode))
                due.insert(entity.id);
        }
        refreshControls(due);
    }
    m_closedNodes.clear();
    update();
    if (m_witness)
        m_witness->endRead();
}

/// What others have done so far must not be taken for the effect of our change.
void DeviceMonitor::catchUp()
{
    if (m_witness)
        m_closedNodes.unite(m_witness->takeClosedNodes());
    if (!m_closedNodes.isEmpty())
        look();
}

void DeviceMonitor::noteOwnChange(const OwnChange &own)
{
    // inotify does not say whose close it was.
    m_closedNodes =
        m_witness ? m_witness->takeClosedNodes() - nodesOpenedFor(own.sent, m_device.topology()) : QSet<QString>();
    if (!m_closedNodes.isEmpty())
        m_lookTimer.start();
    m_tracker.expect(own.sent, own.readBack.has_value());
    if (own.readBack && m_tracker.last()) {
        QSet<EntityId> fresh;
        for (const Entity &entity : own.readBack->entities) {
            if (entity.controls)
                fresh.insert(entity.id);
        }
        refreshControls(entitiesDisturbed(*m_tracker.last(), m_device.topology()), fresh);
    }
    update(true);
}

void DeviceMonitor::refreshControls(QSet<EntityId> due, const QSet<EntityId> &fresh)
{
    if (!m_device.capabilities().isLive)
        return;
    const auto read = [this](const QSet<EntityId> &ids) {
        QList<EntityId> wanted = entitiesWithSettings(m_device.topology());
        wanted.removeIf(
            [&](EntityId id) { return !ids.contains(id) || !hasSettings(*m_device.topology().entity(id)); });
        if (!wanted.isEmpty())
            static_cast<void>(m_device.readControls(wanted));
    };
    read(due.subtract(fresh));
    read(entitiesSharingChanges(*m_tracker.last(), m_device.topology()) - due - fresh);
}

void DeviceMonitor::update(bool followsOwnChange)
{
    DeviceState state = m_device.state();
    const std::optional<quint64> inode =
        m_isLocal && !state.staleness ? inodeOf(state.topology.info.path) : std::nullopt;
    const bool reloaded = inode && std::exchange(m_inode, inode).value_or(*inode) != *inode;
    const bool wasStale = std::exchange(m_wasStale, state.staleness.has_value());
    const std::optional<Topology> &last = m_tracker.last();
    if (!state.staleness && last && (reloaded || wasStale || !sameStructure(*last, state.topology))) {
        invalidateControls();
        followNodes();
        // Where it came and went between two looks, the device has kept the old driver's controls.
        if (reloaded && !wasStale) {
            static_cast<void>(m_device.readControls(entitiesWithSettings(state.topology)));
            state = m_device.state();
        }
    }

    // Until all controls are read, a difference may be older than the visitors.
    const bool hasAllControls = !nextWithoutControls();
    const bool canName = std::exchange(m_hadAllControls, hasAllControls) && hasAllControls && m_witness;
    const EventTracker::Visitors visitors = canName ? m_witness->visitors() : EventTracker::Visitors();
    Observation observation =
        state.staleness ? m_tracker.note(*state.staleness) : m_tracker.note(state.topology, visitors, reloaded);
    observation.followsOwnChange = followsOwnChange;
    if (m_isWatching && !state.staleness && !hasAllControls)
        m_controlsTimer.start();
    emit observed(state, observation);
}

std::optional<EntityId> DeviceMonitor::nextWithoutControls() const
{
    if (!m_device.capabilities().isLive)
        return std::nullopt;
    const QList<EntityId> ids = entitiesWithSettings(m_device.topology());
    const auto found = std::ranges::find_if(ids, [this](EntityId id) { return !m_controlsAsked.contains(id); });
    return found == ids.end() ? std::nullopt : std::optional(*found);
}

void DeviceMonitor::readNextControls()
{
    const std::optional<EntityId> id = nextWithoutControls();
    if (!id || m_wasStale)
        return;
    m_controlsAsked.insert(*id);
    if (!m_device.readControls(QList{*id})) {
        look();
    } else if (nextWithoutControls()) {
        m_controlsTimer.start();
    } else {
        update();
        emit ready();
    }
}

} // namespace qmc
