#include "core/plan/match.h"

#include "core/graph/describe.h"
#include "core/plan/loose_names.h"

#include <algorithm>

namespace qmc {
namespace {

/// One link as an entity sees it.
struct Tie {
    enum class Way { Out, In, Controls, ControlledBy };

    Way way;
    quint32 ownPad;
    PadId peer;
    quint32 flags;

    bool operator==(const Tie &) const = default;
};

/// One of the two topologies.
struct Side {
    Side(const Topology &of, const LooseNames &loose) : topology(of)
    {
        for (const Entity &entity : of.entities) {
            keys.insert(entity.id, loose.keyOf(entity.name));
            unmatched[keys.value(entity.id)].append(entity.id);
        }
        for (const Link &link : of.links) {
            ties[link.source.entity].append({Tie::Way::Out, link.source.index, link.sink, link.flags});
            ties[link.sink.entity].append({Tie::Way::In, link.sink.index, link.source, link.flags});
        }
        for (const AncillaryLink &link : of.ancillaryLinks) {
            ties[link.source].append({Tie::Way::Controls, 0, {link.sink}, 0});
            ties[link.sink].append({Tie::Way::ControlledBy, 0, {link.source}, 0});
        }
    }

    const Entity &entity(EntityId id) const { return *topology.entity(id); }

    const Topology &topology;
    QHash<EntityId, QString> keys;
    QHash<EntityId, QList<Tie>> ties;
    QMap<QString, QList<EntityId>> unmatched; ///< By key.
};

class Matcher
{
public:
    Matcher(const Topology &from, const Topology &to, const LooseNames &loose) : m_from(from, loose), m_to(to, loose) {}

    Matching run()
    {
        // Structure comes before an equal name: when bus numbers shift, one sensor can inherit another's name.
        const auto equalName = [&](EntityId a, EntityId b) { return m_from.entity(a).name == m_to.entity(b).name; };
        while (pairUnique([](EntityId, EntityId) { return true; }) ||
               pairUnique([&](EntityId a, EntityId b) { return fitsByLinks(a, b); }) || pairUnique(equalName) ||
               (keptIds() && pairUnique([&](EntityId a, EntityId b) { return a == b && equalName(a, b); })) ||
               pairInterchangeable()) {
        }
        for (const Entity &entity : m_from.topology.entities) {
            if (m_result.ids.contains(entity.id))
                note(entity, m_to.entity(m_result.ids.value(entity.id)));
            else if (!m_to.unmatched.value(m_from.keys.value(entity.id)).isEmpty())
                m_result.ambiguous.append(entity.id);
        }
        return m_result;
    }

private:
    void pair(EntityId a, EntityId b)
    {
        const QString key = m_from.keys.value(a);
        m_result.ids.insert(a, b);
        m_from.unmatched[key].removeOne(a);
        m_to.unmatched[key].removeOne(b);
    }

    /// Pairs the entities with one key that fit each other and no third.
    template <typename Fits>
    bool pairUnique(Fits fits)
    {
        const qsizetype known = m_result.ids.size();
        const QMap<QString, QList<EntityId>> groups = m_from.unmatched;
        for (auto group = groups.begin(); group != groups.end(); ++group) {
            QMap<EntityId, QList<EntityId>> claimants;
            for (const EntityId a : *group) {
                QList<EntityId> fitting = m_to.unmatched.value(group.key());
                fitting.removeIf([&](EntityId b) { return !fits(a, b); });
                if (fitting.size() == 1)
                    claimants[fitting.first()].append(a);
            }
            for (auto b = claimants.cbegin(); b != claimants.cend(); ++b) {
                if (b->size() == 1)
                    pair(b->first(), b.key());
            }
        }
        return m_result.ids.size() > known;
    }

    /// Whether `b` has all the links of `a`, which may be from a partial dump.
    bool fitsByLinks(EntityId a, EntityId b) const
    {
        const QList<Tie> others = m_to.ties.value(b);
        return std::ranges::all_of(m_from.ties.value(a), [&](const Tie &tie) {
            // Dumps have no ancillary links.
            if (tie.way >= Tie::Way::Controls && m_to.topology.ancillaryLinks.isEmpty())
                return true;
            const auto peer = m_result.ids.constFind(tie.peer.entity);
            return std::ranges::any_of(others, [&](const Tie &other) {
                return other.way == tie.way && other.ownPad == tie.ownPad && other.peer.index == tie.peer.index &&
                       (peer != m_result.ids.cend()
                            ? other.peer.entity == *peer
                            : m_to.keys.value(other.peer.entity) == m_from.keys.value(tie.peer.entity));
            });
        });
    }

    /// Ids mean something only if no other entity has changed its own.
    bool keptIds() const
    {
        for (auto match = m_result.ids.cbegin(); match != m_result.ids.cend(); ++match) {
            if (match.key() != match.value() && !m_from.entity(match.key()).placeholder)
                return false;
        }
        return true;
    }

    /// Twins with the same links and settings can be paired in any order: the outcome is the same.
    bool pairInterchangeable()
    {
        const qsizetype known = m_result.ids.size();
        const QMap<QString, QList<EntityId>> groups = m_from.unmatched;
        for (auto group = groups.begin(); group != groups.end(); ++group) {
            const QList<EntityId> others = m_to.unmatched.value(group.key());
            const auto isLikeFirst = [&](EntityId id) {
                const Entity &a = m_from.entity(id);
                const Entity &b = m_from.entity(group->first());
                return a.name == b.name && a.pads == b.pads && a.routes == b.routes && a.video == b.video &&
                       m_from.ties.value(a.id) == m_from.ties.value(b.id);
            };
            if (others.size() != group->size() || !std::ranges::all_of(*group, isLikeFirst))
                continue;
            for (qsizetype index = 0; index < others.size(); ++index)
                pair(group->at(index), others.at(index));
        }
        return m_result.ids.size() > known;
    }

    void note(const Entity &was, const Entity &is)
    {
        const bool newId = was.id != is.id && !was.placeholder && !is.placeholder;
        const bool newNode = was.devnode != is.devnode && !was.devnode.isEmpty() && !is.devnode.isEmpty();
        const auto label = [&](const Entity &entity) {
            QStringList details;
            if (newId)
                details.append(Tr::tr("id %1").arg(entity.id));
            if (newNode)
                details.append(entity.devnode);
            const QString name = u'"' + entity.name + u'"';
            return details.isEmpty() ? name : u"%1 (%2)"_s.arg(name, details.join(u", "_s));
        };
        if (was.name != is.name || newId || newNode)
            m_result.notes.append(Tr::tr("%1 is taken to be %2.").arg(label(was), label(is)));
    }

    Side m_from;
    Side m_to;
    Matching m_result;
};

} // namespace

Matching matchEntities(const Topology &from, const Topology &to)
{
    return Matcher(from, to, LooseNames(namesOf(from.entities) + namesOf(to.entities))).run();
}

Failure explainUnmatched(const Topology &from, const Topology &to, const Matching &matching, EntityId entity)
{
    if (matching.ambiguous.contains(entity)) {
        return {Cause::NoSuchObject,
                Tr::tr("%1 is ambiguous: neither names nor links tell which entity of the device it is.")
                    .arg(describe(from, entity))};
    }
    const QSet<EntityId> taken(matching.ids.cbegin(), matching.ids.cend());
    QList<Entity> free = to.entities;
    free.removeIf([&](const Entity &other) { return taken.contains(other.id); });
    return unknownEntity(from.entity(entity)->name, free);
}

Result<Topology> pickBestMatch(const QList<Topology> &saved, const Topology &device)
{
    if (saved.size() == 1)
        return saved.first();
    using Score = std::tuple<bool, qsizetype, bool, bool>;
    QList<Score> scores;
    for (const Topology &candidate : saved) {
        const qsizetype matched = matchEntities(candidate, device).ids.size();
        scores.append({matched > 0 && matched == candidate.entities.size(), matched,
                       candidate.info.driver == device.info.driver, candidate.info.busInfo == device.info.busInfo});
    }
    const auto best = std::ranges::max_element(scores);
    if (best == scores.end() || std::get<1>(*best) == 0)
        return Failure{Cause::NoSuchObject, Tr::tr("None of the devices in the file is like this one.")};
    if (scores.count(*best) > 1) {
        return Failure{Cause::NoSuchObject,
                       Tr::tr("The file is ambiguous: several of its devices fit this one equally well. Save one of "
                              "them alone with `qmediactl export --device N`.")};
    }
    return saved.at(best - scores.begin());
}

std::optional<LinkId> matchedLink(const Matching &matching, LinkId link)
{
    if (!matching.ids.contains(link.source.entity) || !matching.ids.contains(link.sink.entity))
        return std::nullopt;
    return LinkId{{matching.ids.value(link.source.entity), link.source.index},
                  {matching.ids.value(link.sink.entity), link.sink.index}};
}

} // namespace qmc
