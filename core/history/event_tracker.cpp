// The kernel announces nothing, so an event is the difference between two states. What happens and is taken back
// between two looks is not seen.
//
// - After a change of ours, what lies within its Footprint is ours, and no event.
// - A driver has gone when the device has, when its media node is a new one, or when an entity is missing, as after
//   unloading a sensor's driver. The differences that this makes are the driver's defaults, and no events of their own.
// - Drivers come back in parts. The former set-up is handed out once all that it needs is there again.

#include "core/history/event_tracker.h"

#include "core/graph/describe.h"
#include "core/plan/footprint.h"
#include "core/plan/match.h"
#include "core/plan/restore.h"
#include "core/plan/simulate.h"

#include <algorithm>
#include <cerrno>

#include <linux/media.h>

namespace qmc {
namespace {

/// As a node is while its driver comes or goes, or until udev has given it its group.
bool isNodeMissing(const Entity &entity)
{
    constexpr std::array<quint32, 4> errors{ENOENT, ENODEV, ENXIO, EACCES};
    return entity.devnode.isEmpty() || std::ranges::find(errors, entity.openError) != errors.end();
}

bool isBackInFull(const Topology &former, const Topology &now)
{
    const Matching matching = matchEntities(former, now);
    const auto entityIsBack = [&](const Entity &entity) {
        return matching.ids.contains(entity.id) &&
               (isNodeMissing(entity) || !isNodeMissing(*now.entity(matching.ids.value(entity.id))));
    };
    const auto linkIsBack = [&](const Link &link) {
        const std::optional<LinkId> id = matchedLink(matching, link.id());
        return !link.isEnabled() || (id && now.link(*id));
    };
    return std::ranges::all_of(former.entities, entityIsBack) && std::ranges::all_of(former.links, linkIsBack);
}

/// An event about the entities of `a` that `b` does not have, if there are any.
std::optional<Event> entitiesOnlyIn(const Topology &a, const Topology &b, Event::Kind kind, const QString &message)
{
    Event event{kind};
    QStringList names;
    for (const Entity &entity : a.entities) {
        if (const Entity *other = b.entity(entity.id); !other || other->name != entity.name) {
            event.entities.append(entity.id);
            names.append(describe(a, entity.id));
        }
    }
    event.message = message.arg(names.join(u", "_s));
    return names.isEmpty() ? std::nullopt : std::optional(event);
}

/// An event for each stream of `a` that `b` does not have.
QList<Event> streamsOnlyIn(const Topology &a, const Topology &b, Event::Kind kind)
{
    const QString message =
        kind == Event::Kind::StreamStarted ? Tr::tr("%1 started streaming.") : Tr::tr("%1 stopped streaming.");
    QList<Event> events;
    for (const Stream &stream : a.streams) {
        // A stream that was only inferred from a refusal has no node, and may have begun at any time.
        const Entity *node = a.entity(stream.node);
        if (node && std::ranges::find(b.streams, stream.node, &Stream::node) == b.streams.end()) {
            events.append({.kind = kind,
                           .message = message.arg(node->devnode.isEmpty() ? describe(a, node->id) : node->devnode),
                           .entities = {node->id},
                           .processes = stream.processes});
        }
    }
    return events;
}

QList<Event> refusalsToOpen(const Topology &before, const Topology &now)
{
    QList<Event> events;
    for (const Entity &entity : now.entities) {
        if (entity.openError != 0 && before.entity(entity.id)->openError == 0) {
            const QString reason = qt_error_string(static_cast<int>(entity.openError));
            events.append({Event::Kind::Refused,
                           Tr::tr("%1 can no longer be opened: %2.").arg(entity.devnode, reason),
                           {entity.id}});
        }
    }
    return events;
}

/// The differences between two states of one graph that `sent` cannot account for.
QList<Difference> differencesBeyond(const Changes &sent, const Topology &before, const Topology &now)
{
    const auto isLike = [&](const Topology &other) {
        return other.links == now.links && other.entities == now.entities;
    };
    if (isLike(before) || (!sent.isEmpty() && isLike(simulatedAfter(before, sent))))
        return {};
    QList<Difference> differences = diff(before, now);
    // A lens is not opened to look, so its controls may have changed at any time.
    differences.removeIf([&](const Difference &difference) {
        return !difference.link && (!difference.entity || difference.subject.isEmpty() ||
                                    before.entity(*difference.entity)->pads.isEmpty());
    });
    if (sent.isEmpty())
        return differences;
    Changes others = changesBetween(before, now);
    const Changes ours = Footprint(before, sent).within(others);
    others.removeIf([&](const Change &change) { return ours.contains(change); });
    differences.removeIf([&](const Difference &difference) {
        // A control can show on several nodes, far from the one that we set it on.
        return difference.control != 0 || std::ranges::none_of(others, [&](const Change &change) {
                   const auto *set = std::get_if<SetLink>(&change);
                   return set ? difference.link == set->link : difference.entity == entityOf(change);
               });
    });
    return differences;
}

/// Its formats can follow the signal at its input, with no program's help.
bool followsSignal(const Entity &entity)
{
    return entity.function == MEDIA_ENT_F_ATV_DECODER || entity.function == MEDIA_ENT_F_DV_DECODER ||
           std::ranges::any_of(entity.pads, [](const Pad &pad) { return pad.dv.has_value(); });
}

QList<Process> possibleAuthors(const Difference &difference, const Topology &topology,
                               const EventTracker::Visitors &visitors)
{
    if (difference.link)
        return visitors.ofMediaNode;
    if (difference.control != 0)
        return visitors.ofV4l2Nodes;
    if (followsSignal(*topology.entity(*difference.entity)))
        return {};
    // Some drivers set formats when a link changes.
    QList<Process> processes = visitors.ofV4l2Nodes;
    for (const Process &process : visitors.ofMediaNode) {
        if (std::ranges::find(processes, process.pid, &Process::pid) == processes.end())
            processes.append(process);
    }
    return processes;
}

/// Lets the states that a log keeps share what they have in common.
Topology sharingDataWith(const Topology &older, Topology topology)
{
    if (topology.entities == older.entities) {
        topology.entities = older.entities;
    } else {
        for (Entity &entity : topology.entities) {
            if (const Entity *same = older.entity(entity.id); same && *same == entity)
                entity = *same;
        }
    }
    if (topology.links == older.links)
        topology.links = older.links;
    if (topology.interfaces == older.interfaces)
        topology.interfaces = older.interfaces;
    return topology;
}

} // namespace

void EventTracker::expect(const Changes &sent, bool isAnswered)
{
    m_sent.append(sent);
    m_awaitsAnswer = !isAnswered;
}

Observation EventTracker::note(const Failure &failure)
{
    Observation observation{QDateTime::currentDateTime(), {}, m_setUp, m_setUp};
    const MaybeFailure earlier = std::exchange(m_failure, failure);
    if (!m_last || m_isGone || (earlier && earlier->cause == failure.cause))
        return observation;
    m_isGone = isLost(failure);
    if (m_isGone)
        noteLoss();
    observation.events.append({m_isGone ? Event::Kind::Gone : Event::Kind::Refused, failure.message});
    return observation;
}

Observation EventTracker::note(const Topology &topology, const Visitors &visitors, bool reloaded)
{
    const Topology now = m_last ? sharingDataWith(*m_last, topology) : topology;
    Observation observation{QDateTime::currentDateTime(), {}, m_last ? m_setUp : now, now};
    QList<Event> &events = observation.events;
    if (m_last && (m_isGone || reloaded)) {
        events = noteReturn(now, reloaded) + streamsOnlyIn(now, {}, Event::Kind::StreamStarted);
        m_setUp = now;
    } else if (m_last) {
        if (m_failure)
            events.append({Event::Kind::Back, Tr::tr("%1 can be read again.").arg(now.info.path)});
        events += streamsOnlyIn(*m_last, now, Event::Kind::StreamStopped);
        events += sameStructure(*m_last, now) ? noteChanges(now, visitors) : noteOtherGraph(now);
        events += streamsOnlyIn(now, *m_last, Event::Kind::StreamStarted);
    }
    if (m_lost && isBackInFull(*m_lost, now))
        observation.formerSetUp = std::exchange(m_lost, std::nullopt);
    keepSetUp(now);
    if (!m_awaitsAnswer || m_failure || m_last != now)
        m_sent.clear();
    m_last = now;
    m_failure.reset();
    m_isGone = false;
    return observation;
}

void EventTracker::keepSetUp(const Topology &now)
{
    const Topology earlier = std::exchange(m_setUp, now);
    for (const Entity &entity : now.entities) {
        const Entity *known = entity.openError != 0 ? earlier.entity(entity.id) : nullptr;
        if (known && known->name == entity.name)
            *m_setUp.entity(entity.id) = *known;
    }
}

void EventTracker::noteLoss()
{
    // A driver that goes in parts leaves less of the set-up with each.
    if (std::exchange(m_changedSinceLoss, false) || !m_lost)
        m_lost = m_setUp;
}

QList<Event> EventTracker::noteReturn(const Topology &now, bool reloaded)
{
    if (!m_isGone)
        noteLoss();
    // Only the answer to our change was lost, and the former set-up would undo that change.
    if (!reloaded && !m_sent.isEmpty() && sameStructure(*m_last, now) &&
        differencesBeyond(m_sent, *m_last, now).isEmpty())
        m_lost.reset();
    const QString message =
        reloaded ? Tr::tr("%1 is back: it was plugged in again, or its driver was reloaded.") : Tr::tr("%1 is back.");
    return {{Event::Kind::Back, message.arg(now.info.path)}};
}

QList<Event> EventTracker::noteOtherGraph(const Topology &now)
{
    QList<Event> events;
    if (const std::optional<Event> removed =
            entitiesOnlyIn(*m_last, now, Event::Kind::EntitiesRemoved, Tr::tr("Gone from the graph: %1."))) {
        events.append(*removed);
        noteLoss();
    }
    if (const std::optional<Event> added =
            entitiesOnlyIn(now, *m_last, Event::Kind::EntitiesAdded, Tr::tr("New in the graph: %1.")))
        events.append(*added);
    return events;
}

QList<Event> EventTracker::noteChanges(const Topology &now, const Visitors &visitors)
{
    QList<Event> events;
    for (const Difference &difference : differencesBeyond(m_sent, *m_last, now)) {
        const bool mayBeOurs = !m_sent.isEmpty();
        const std::optional<LinkId> link = difference.link;
        events.append({Event::Kind::Changed,
                       Tr::tr("%1 changed from %2 to %3.").arg(difference.subject, difference.first, difference.second),
                       link ? QList{link->source.entity, link->sink.entity} : QList{*difference.entity}, difference,
                       mayBeOurs ? QList<Process>() : possibleAuthors(difference, now, visitors), mayBeOurs});
    }
    m_changedSinceLoss = m_changedSinceLoss || !events.isEmpty() || !m_sent.isEmpty();
    return events + refusalsToOpen(*m_last, now);
}

} // namespace qmc
