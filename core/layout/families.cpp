#include "core/layout/families.h"

#include "core/graph/tr.h"

#include <algorithm>

#include <linux/media.h>

namespace qmc {
namespace {

constexpr qsizetype smallestStack = 2;

/// Text and numbers by turns, text first.
QStringList splitAtNumbers(const QString &name)
{
    QStringList parts{QString()};
    for (const QChar character : name) {
        const bool inNumber = parts.size() % 2 == 0;
        if (character.isDigit() != inNumber)
            parts.append(QString());
        parts.last().append(character);
    }
    return parts;
}

QString familyKey(const Entity &entity)
{
    QString key = u"stack:"_s;
    const QStringList parts = splitAtNumbers(entity.name);
    for (qsizetype i = 0; i < parts.size(); ++i)
        key += i % 2 == 0 ? parts[i] : u"\n"_s;
    key += u'/' + QString::number(entity.function);
    // ov5693 and ov8865 are different parts, not two of a kind.
    if (entity.function == MEDIA_ENT_F_CAM_SENSOR)
        key += entity.name.section(u' ', 0, 0);
    for (const Pad &pad : entity.pads)
        key += (pad.isSink() ? u'<' : u'>') + QString::number(pad.index);
    return key;
}

/// The shared name, with a star for each number that varies.
QString familyTitle(const QList<const Entity *> &members)
{
    QStringList shared = splitAtNumbers(members.first()->name);
    for (const Entity *member : members) {
        const QStringList parts = splitAtNumbers(member->name);
        for (qsizetype i = 1; i < std::min(shared.size(), parts.size()); i += 2) {
            if (shared[i] != parts[i])
                shared[i] = u"*"_s;
        }
    }
    return shared.join(QString());
}

} // namespace

QList<Card> stacksAmong(const Topology &topology, const QList<const Entity *> &idle)
{
    QMap<QString, QList<const Entity *>> families;
    QHash<EntityId, QString> keyOf;
    for (const Entity *entity : idle) {
        const QString key = familyKey(*entity);
        keyOf.insert(entity->id, key);
        families[key].append(entity);
    }
    // A family whose members feed each other is a chain, which one card cannot show.
    for (const Link &link : topology.links) {
        const QString key = keyOf.value(link.source.entity);
        if (!key.isEmpty() && key == keyOf.value(link.sink.entity))
            families.remove(key);
    }
    QList<Card> stacks;
    for (const auto &[key, members] : families.asKeyValueRange()) {
        if (members.size() < smallestStack)
            continue;
        Card stack{key, familyTitle(members)};
        for (const Entity *member : members)
            stack.entities.append(member->id);
        stacks.append(stack);
    }
    return stacks;
}

} // namespace qmc
