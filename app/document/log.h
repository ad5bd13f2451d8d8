#pragma once

#include "app/document/log_entry.h"
#include "core/history/event.h"

namespace qmc {

class Editor;

/// What has happened since the window opened: our changes and their refusals, and the events of a DeviceMonitor.
class Log : public QObject
{
    Q_OBJECT

public:
    struct Row {
        LogEntry entry;
        std::optional<Event> event; ///< Empty for what this window did or was refused.
        /// The device around the step that the row is part of, with the controls that were known.
        Topology before;
        Topology after;
    };

    static constexpr qsizetype maxRows = 2000;

    /// The editor must outlive the last call to add().
    void follow(const Editor &editor);
    /// Another device is shown.
    void setState(const Topology &topology);
    void add(const Observation &observation);
    void addRefusal(const Failure &failure);

    /// The oldest first.
    const QList<Row> &rows() const { return m_rows; }

signals:
    /// This many rows are new, and then `dropped` of the oldest went.
    void grown(qsizetype added, qsizetype dropped);

private:
    void addSent(const QList<LogEntry> &entries);
    QString originOf(const Event &event);
    void append(const QList<Row> &rows);

    const Editor *m_editor = nullptr;
    QList<Row> m_rows;
    Topology m_state;
    Topology m_beforeOwnChange;
    QSet<std::pair<QString, EntityId>> m_ownStreams; ///< Those that are logged as started, by media node and entity.
    bool m_failureIsLogged = false;                  ///< The editor's next failure has its row already.
};

} // namespace qmc
