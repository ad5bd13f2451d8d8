#include "core/plan/match.h"

#include "core/graph/describe.h"
#include "core/plan/loose_names.h"

#include <algorithm>

namespace qmc {
namespace {

template <typename Predicate>
QList<EntityId> entitiesWhere(const Topology &topology, Predicate fits)
{
    QList<EntityId> ids;
    for (const Entity &entity : topology.entities) {
        if (fits(entity))
            ids.append(entity.id);
    }
    return ids;
}

QList<EntityId> entitiesCalled(const Topology &topology, const QString &text)
{
    const QList<EntityId> named = entitiesWhere(topology, [&](const Entity &entity) { return entity.name == text; });
    if (!named.isEmpty() || text.isEmpty())
        return named;
    return entitiesWhere(
        topology, [&](const Entity &entity) { return entity.devnode == text || QString::number(entity.id) == text; });
}

Result<EntityId> onlyOne(const Topology &topology, const QString &text, const QList<EntityId> &ids)
{
    if (ids.size() == 1)
        return ids.first();
    if (ids.isEmpty())
        return unknownEntity(text, topology.entities);
    QStringList choices;
    for (const EntityId id : ids)
        choices.append(Tr::tr("\"%1\" (id %2)").arg(topology.entity(id)->name, QString::number(id)));
    return Failure{Cause::NoSuchObject, Tr::tr("\"%1\" is ambiguous: it can be %2. Name the entity by its id.")
                                            .arg(text, choices.join(Tr::tr(" or ")))};
}

} // namespace

Result<EntityId> findEntity(const Topology &topology, const QString &text)
{
    return onlyOne(topology, text, entitiesCalled(topology, text));
}

Result<EntityId> findEntityAcrossBoots(const Topology &topology, const QString &text, QStringList &notes)
{
    if (const QList<EntityId> exact = entitiesCalled(topology, text); !exact.isEmpty())
        return onlyOne(topology, text, exact);
    const LooseNames loose(namesOf(topology.entities) + QStringList{text});
    const QString key = loose.keyOf(text);
    Result<EntityId> found = onlyOne(
        topology, text, entitiesWhere(topology, [&](const Entity &entity) { return loose.keyOf(entity.name) == key; }));
    if (found) {
        const QString note = Tr::tr("%1 is taken to be %2.").arg(u'"' + text + u'"', describe(topology, *found));
        if (!notes.contains(note))
            notes.append(note);
    }
    return found;
}

} // namespace qmc
