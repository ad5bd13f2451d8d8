#include "app/document/log.h"

#include "app/document/editor.h"

#include <algorithm>

namespace qmc {
namespace {

constexpr qsizetype maxBytesOfLoggedStates = qsizetype{16} * 1024 * 1024;
constexpr qsizetype minLogRows = 100;

/// States share all but the lists that a step has touched, so a large graph gets fewer rows.
qsizetype logCapacityFor(const Topology &topology)
{
    const qsizetype bytesPerState =
        topology.entities.size() * qsizetype{sizeof(Entity)} + topology.links.size() * qsizetype{sizeof(Link)};
    return std::clamp(maxBytesOfLoggedStates / (bytesPerState + 1), minLogRows, Log::maxRows);
}

} // namespace

void Log::follow(const Editor &editor)
{
    m_editor = &editor;
    connect(&editor, &Editor::logged, this, &Log::addSent);
    connect(&editor, &Editor::busyChanged, this, [this] { m_failureIsLogged = false; });
    connect(&editor, &Editor::failed, this, [this](const Failure &failure) {
        if (!std::exchange(m_failureIsLogged, false))
            addRefusal(failure);
    });
}

void Log::setState(const Topology &topology)
{
    m_state = m_beforeOwnChange = topology;
}

void Log::add(const Observation &observation)
{
    m_state = observation.after;
    if (observation.followsOwnChange)
        m_beforeOwnChange = observation.before;
    QList<Row> rows;
    for (const Event &event : observation.events) {
        const bool failed = event.kind == Event::Kind::Refused || event.kind == Event::Kind::Gone;
        rows.append({{observation.time.time(), event.message, originOf(event), {}, failed},
                     event,
                     observation.before,
                     observation.after});
    }
    append(rows);
}

QString Log::originOf(const Event &event)
{
    const std::pair node(m_state.info.path, event.entities.value(0));
    const QList<EntityId> playing = m_editor ? m_editor->ownStreams() : QList<EntityId>();
    const bool isOurNode = playing.contains(node.second);
    const QString named = event.processes.isEmpty() ? QString() : Tr::tr("By %1").arg(describeAnyOf(event.processes));
    switch (event.kind) {
    case Event::Kind::StreamStarted:
        m_ownStreams.remove(node);
        if (isOurNode)
            m_ownStreams.insert(node);
        return isOurNode ? Tr::tr("By this window") : named;
    case Event::Kind::StreamStopped:
        return m_ownStreams.remove(node) ? Tr::tr("By this window") : named;
    case Event::Kind::Changed:
        // A stream of ours gives its node a format if that has none, and a driver may do more when it starts.
        if (!named.isEmpty() && !isOurNode)
            return named;
        return event.mayBeOurs || (!playing.isEmpty() && !event.difference->link) ? Tr::tr("Origin unknown")
                                                                                  : Tr::tr("From outside");
    default:
        return {};
    }
}

void Log::addSent(const QList<LogEntry> &entries)
{
    m_failureIsLogged = std::ranges::any_of(entries, &LogEntry::failed);
    QList<Row> rows;
    for (const LogEntry &entry : entries)
        rows.append({entry, {}, m_beforeOwnChange, m_state});
    append(rows);
}

void Log::addRefusal(const Failure &failure)
{
    // A slip of the finger is no refusal.
    if (failure.cause != Cause::BadInput && failure.cause != Cause::Cancelled)
        append({{{QTime::currentTime(), failure.message, Tr::tr("Refused"), {}, true}, {}, m_state, m_state}});
}

void Log::append(const QList<Row> &rows)
{
    if (rows.isEmpty())
        return;
    m_rows.append(rows);
    // A tenth at a time, since each drop repaints the table.
    const qsizetype capacity = logCapacityFor(m_state);
    const qsizetype dropped = m_rows.size() > capacity ? m_rows.size() - capacity * 9 / 10 : 0;
    m_rows.remove(0, dropped);
    emit grown(rows.size(), dropped);
}

} // namespace qmc
