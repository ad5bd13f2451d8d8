#include "core/layout/families.h"

#include "core/layout/neighbours.h"

#include <QMap>

#include <algorithm>

#include <linux/media.h>

namespace qmc {
namespace {

constexpr qsizetype minStackSize = 2;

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

/// Saved positions are stored under this.
QString stackKey(const Entity &entity)
{
    QString key = u"stack:"_s + familyOf(entity);
    for (const Pad &pad : entity.pads)
        key += (pad.isSink() ? u'<' : u'>') + QString::number(pad.index);
    return key;
}

bool isNaturallyBefore(const QString &a, const QString &b)
{
    return std::ranges::lexicographical_compare(
        splitAtNumbers(a), splitAtNumbers(b), [](const QString &left, const QString &right) {
            return left.size() != right.size() ? left.size() < right.size() : left < right;
        });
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

using Chain = QList<const Entity *>;

/// By their shape. A chain's members are in the order of their keys, so that like chains have like ones in each place.
QMap<QString, QList<Chain>> chainsAmong(const Topology &topology, const QList<const Entity *> &idle)
{
    QHash<EntityId, qsizetype> indexOf;
    for (const Entity *entity : idle)
        indexOf.insert(entity->id, indexOf.size());
    Neighbours successors(idle.size());
    Neighbours predecessors(idle.size());
    QMultiHash<EntityId, const Link *> ties;
    for (const Link &link : topology.links) {
        if (link.isEnabled() && indexOf.contains(link.source.entity) && indexOf.contains(link.sink.entity)) {
            successors[indexOf[link.source.entity]].insert(indexOf[link.sink.entity]);
            predecessors[indexOf[link.sink.entity]].insert(indexOf[link.source.entity]);
            ties.insert(link.source.entity, &link);
        }
    }
    QMap<qsizetype, Chain> parts;
    const QList<qsizetype> partOf = partsOf(successors, predecessors);
    for (qsizetype i = 0; i < idle.size(); ++i)
        parts[partOf[i]].append(idle[i]);

    QMap<QString, QList<Chain>> chains;
    for (Chain &chain : parts) {
        std::ranges::stable_sort(chain, {}, [](const Entity *entity) { return stackKey(*entity); });
        QString shape;
        for (const Entity *entity : std::as_const(chain)) {
            shape += stackKey(*entity);
            for (const Link *link : ties.values(entity->id)) {
                shape += u" %1>%2:%3"_s.arg(link->source.index)
                             .arg(chain.indexOf(topology.entity(link->sink.entity)))
                             .arg(link->sink.index);
            }
        }
        chains[shape].append(chain);
    }
    return chains;
}

} // namespace

QString familyOf(const Entity &entity)
{
    QString family;
    const QStringList parts = splitAtNumbers(entity.name);
    for (qsizetype i = 0; i < parts.size(); ++i)
        family += i % 2 == 0 ? parts[i] : u"\n"_s;
    family += u'/' + QString::number(entity.function);
    // ov5693 and ov8865 are different parts, not two of a kind.
    if (entity.function == MEDIA_ENT_F_CAM_SENSOR)
        family += entity.name.section(u' ', 0, 0);
    return family;
}

void sortFamilies(QList<Card> &cards)
{
    QHash<QString, QList<qsizetype>> places;
    for (qsizetype i = 0; i < cards.size(); ++i) {
        if (!cards[i].family.isEmpty())
            places[cards[i].family].append(i);
    }
    for (const QList<qsizetype> &family : std::as_const(places)) {
        QList<Card> members;
        for (const qsizetype place : family)
            members.append(cards[place]);
        if (!std::ranges::is_sorted(members, isNaturallyBefore, &Card::title))
            std::ranges::stable_sort(members, isNaturallyBefore, &Card::title);
        for (qsizetype i = 0; i < family.size(); ++i)
            cards[family[i]] = members[i];
    }
}

QList<Card> stacksAmong(const Topology &topology, const QList<const Entity *> &idle)
{
    QMap<QString, QList<Chain>> chains = chainsAmong(topology, idle);
    QHash<EntityId, std::pair<QString, qsizetype>> placeOf;
    for (const auto &[shape, alike] : chains.asKeyValueRange()) {
        for (const Chain &chain : std::as_const(alike)) {
            for (qsizetype place = 0; place < chain.size(); ++place)
                placeOf.insert(chain[place]->id, {shape, place});
        }
    }
    // One card cannot show members that feed each other.
    for (const Link &link : topology.links) {
        const auto source = placeOf.constFind(link.source.entity);
        if (source != placeOf.cend() && *source == placeOf.value(link.sink.entity))
            chains.remove(source->first);
    }
    QList<Card> stacks;
    for (const auto &[shape, alike] : chains.asKeyValueRange()) {
        const qsizetype length = alike.first().size();
        for (qsizetype place = 0; place < length && alike.size() >= minStackSize; ++place) {
            Card stack{.key = length == 1 ? shape : shape + u'#' + QString::number(place), .kind = Card::Kind::Stack};
            QList<const Entity *> members;
            for (const Chain &chain : std::as_const(alike)) {
                members.append(chain[place]);
                stack.entities.append(chain[place]->id);
            }
            stack.title = familyTitle(members);
            stacks.append(stack);
        }
    }
    return stacks;
}

} // namespace qmc
