#pragma once

#include "core/device/ssh/reply.h"
#include "core/graph/topology.h"

#include <functional>

namespace qmc::ssh {

/// A v4l2-ctl command that changes nothing.
struct Query {
    enum class Kind {
        PadList,    ///< Bus codes, frame sizes or frame intervals.
        FormatList, ///< The pixel formats of a video node.
        FixedList,  ///< The same on a node with V4L2_CAP_IO_MC, where they do not depend on the set-up.
        Try,
        Controls,
    };

    Kind kind = Kind::Try;
    EntityId entity = 0;
    QString command;

    bool operator==(const Query &) const = default;
};

Query queryOn(const Entity &entity, Query::Kind kind, const QString &options);
Query busCodesQuery(const Entity &subdev, quint32 pad, quint32 stream);
Query frameSizesQuery(const Entity &subdev, quint32 pad, quint32 stream, quint32 code);
Query controlsQuery(const Entity &entity);

/// Shell code that prints one section for each.
QByteArray requestFor(const QList<Query> &queries);
/// The text of that query's section; empty if the reply ends before it.
std::optional<QString> answerIn(const Reply &reply, qsizetype index);

/// What the drivers have answered, so that it costs no second round trip.
class Answers
{
public:
    std::optional<QString> find(const Query &query) const;
    /// Keeps the answers in a reply to requestFor(), except where a node could not be opened.
    void insert(const QList<Query> &queries, const Reply &reply);
    /// Those that have no answer yet, each once.
    QList<Query> missing(const QList<Query> &queries) const;

    /// Forgets what a change to these entities may outdate. That includes the controls of all others, as the
    /// sub-devices of one sensor share theirs.
    void outdate(const QSet<EntityId> &entities);
    void forgetControls();
    void clear() { m_answers.clear(); }

private:
    struct Answer {
        Query query;
        QString text;
    };

    void removeIf(const std::function<bool(const Answer &)> &condition);

    QHash<QString, Answer> m_answers; ///< By command.
};

} // namespace qmc::ssh
