// A view is made in three steps. It picks the entities and links in its scope. It gives each entity a card: in a large
// graph, idle ones share a group or a stack. Then it draws each link between those cards, and bundles the idle ones.
// Whatever is enabled and can be changed, or carries data, has a card and a wire of its own.

#include "core/layout/diagram.h"

#include "core/graph/pipeline.h"
#include "core/layout/camera_streams.h"
#include "core/layout/families.h"

#include <algorithm>
#include <map>

namespace qmc {
namespace {

// Up to here, every link can still be told from its neighbours.
constexpr qsizetype maxEntitiesUnfolded = 36;
constexpr qsizetype maxLinksUnfolded = 60;

struct Visible {
    QSet<EntityId> entities;
    QList<const Link *> links;
    QSet<EntityId> linked; ///< Touched by a link that is drawn individually.
    QSet<EntityId> busy;   ///< Never stacked.
    qsizetype twins = 0;
};

bool isProminent(const Link &link, const ViewOptions &options)
{
    return link.isEnabled() || options.keptLinks.contains(link.id());
}

QSet<EntityId> entitiesInScope(const Topology &topology, const ViewOptions &options, const PadSet &pipeline)
{
    if (options.focus && !options.pipeline)
        return reachableFrom(topology, *options.focus);
    QSet<EntityId> scope;
    if (options.pipeline) {
        scope.insert(*options.pipeline);
        for (const PadId &pad : pipeline)
            scope.insert(pad.entity);
    } else {
        for (const Entity &entity : topology.entities)
            scope.insert(entity.id);
    }
    return scope;
}

/// An immutable link is enabled whether it is used or not. It is busy only if something at either end is.
void spreadOverImmutableLinks(const QList<const Link *> &links, QSet<EntityId> &busy)
{
    QMultiHash<EntityId, EntityId> ties;
    for (const Link *link : links) {
        if (link->isEnabled()) {
            ties.insert(link->source.entity, link->sink.entity);
            ties.insert(link->sink.entity, link->source.entity);
        }
    }
    QList<EntityId> pending = busy.values();
    while (!pending.isEmpty()) {
        for (const EntityId other : ties.values(pending.takeLast())) {
            if (!busy.contains(other)) {
                busy.insert(other);
                pending.append(other);
            }
        }
    }
}

Visible visibleParts(const Topology &topology, const ViewOptions &options, const QSet<LinkId> &dataPath)
{
    const PadSet pipeline = options.pipeline ? pipelineOf(topology, *options.pipeline) : PadSet();
    Visible visible{.entities = entitiesInScope(topology, options, pipeline), .busy = options.keptEntities};
    const bool activeOnly =
        options.mode == ViewMode::Active || options.pipeline || options.graphDetail >= GraphDetail::LeaveOutIdle;
    const bool withFixed = options.graphDetail < GraphDetail::LeaveOutFixed;
    for (const Link &link : topology.links) {
        if (!visible.entities.contains(link.source.entity) || !visible.entities.contains(link.sink.entity) ||
            (options.pipeline && !pipeline.contains(link.source)))
            continue;
        const bool active = isProminent(link, options);
        if (active)
            visible.linked << link.source.entity << link.sink.entity;
        if (active && (!link.isImmutable() || options.keptLinks.contains(link.id()) ||
                       (withFixed && dataPath.contains(link.id()))))
            visible.busy << link.source.entity << link.sink.entity;
        // Some drivers create a link twice. The kernel only ever changes the first, so one line stands for both.
        if (!visible.links.isEmpty() && visible.links.last()->id() == link.id())
            ++visible.twins;
        else if (active || !activeOnly)
            visible.links.append(&link);
    }
    for (const std::optional<EntityId> &subject : {options.focus, options.pipeline}) {
        if (subject)
            visible.busy.insert(*subject);
    }
    if (withFixed)
        spreadOverImmutableLinks(visible.links, visible.busy);
    if (activeOnly)
        visible.entities.intersect(options.graphDetail >= GraphDetail::LeaveOutIdle ? visible.busy
                                                                                    : visible.busy | visible.linked);
    visible.links.removeIf([&](const Link *link) {
        return !visible.entities.contains(link->source.entity) || !visible.entities.contains(link->sink.entity);
    });
    for (const AncillaryLink &link : topology.ancillaryLinks) {
        if (visible.entities.contains(link.source)) {
            visible.entities.insert(link.sink);
            visible.busy << link.source << link.sink;
        }
    }
    return visible;
}

using CardKeys = QHash<EntityId, QString>;

CardKeys cardKeysOf(const Topology &topology)
{
    CardKeys keys;
    QHash<QString, int> namesakes;
    for (const Entity &entity : topology.entities)
        keys.insert(entity.id, QString::number(namesakes[entity.name]++) + u':' + entity.name);
    return keys;
}

struct Folds {
    QList<Card> cards;
    /// The key of each member's group, also of those that an enabled link has given a card of their own.
    QHash<EntityId, QString> groupOf;
};

Folds foldsOf(const Topology &topology, const Visible &visible, const CardKeys &keys, const QSet<QString> &placed)
{
    Folds folds;
    for (const QList<EntityId> &members : groupsAmong(topology, visible.links)) {
        Card group{.key = u"group:"_s + keys[members.first()],
                   .title = Tr::tr("Blocks in any order"),
                   .kind = Card::Kind::Group};
        std::ranges::copy_if(members, std::back_inserter(group.entities), [&](EntityId member) {
            return !visible.linked.contains(member) && (placed.contains(group.key) || !placed.contains(keys[member]));
        });
        if (group.entities.isEmpty())
            continue;
        folds.cards.append(group);
        for (const EntityId member : members)
            folds.groupOf.insert(member, group.key);
    }
    QSet<EntityId> single = visible.busy;
    for (const auto &[entity, key] : keys.asKeyValueRange()) {
        if (placed.contains(key) || folds.groupOf.contains(entity))
            single.insert(entity);
    }
    spreadOverImmutableLinks(visible.links, single);
    QList<const Entity *> idle;
    for (const Entity &entity : topology.entities) {
        if (visible.entities.contains(entity.id) && !single.contains(entity.id))
            idle.append(&entity);
    }
    folds.cards.append(stacksAmong(topology, idle));
    return folds;
}

QList<Card> cardsFor(const Topology &topology, const Visible &visible, const CardKeys &keys, const Folds &folds)
{
    QHash<EntityId, const Card *> foldOf;
    for (const Card &fold : folds.cards) {
        for (const EntityId member : fold.entities)
            foldOf.insert(member, &fold);
    }
    QList<Card> cards;
    for (const Entity &entity : topology.entities) {
        const Card *fold = foldOf.value(entity.id);
        if (fold && fold->entities.first() == entity.id)
            cards.append(*fold);
        else if (!fold && visible.entities.contains(entity.id))
            cards.append({keys[entity.id], entity.name, {entity.id}, Card::Kind::Entity, familyOf(entity)});
    }
    sortFamilies(cards);
    return cards;
}

/// Gives links their wires. Between two cards, idle links in one state share a wire.
class Wiring
{
public:
    Wiring(Diagram &diagram, const Folds &folds, const QList<const Link *> &links) : m_diagram(diagram)
    {
        QHash<QString, qsizetype> cardNamed;
        for (qsizetype i = 0; i < diagram.cards.size(); ++i) {
            cardNamed.insert(diagram.cards[i].key, i);
            for (const EntityId entity : std::as_const(diagram.cards[i].entities))
                m_cardOf.insert(entity, i);
        }
        for (const auto &[member, key] : folds.groupOf.asKeyValueRange())
            m_groupOf.insert(member, cardNamed[key]);
        for (const Link *link : links) {
            if (m_groupOf.contains(link->sink.entity))
                m_feeds.insert(link->source.entity, m_groupOf[link->sink.entity]);
            if (m_groupOf.contains(link->source.entity))
                m_fedBy.insert(link->sink.entity, m_groupOf[link->source.entity]);
        }
    }

    const QHash<EntityId, qsizetype> &cardOf() const { return m_cardOf; }

    void addSingly(const Link &link)
    {
        m_diagram.wires.append({m_cardOf[link.source.entity], m_cardOf[link.sink.entity], {link.id()}});
    }

    void addToBundle(const Link &link)
    {
        const EntityId source = link.source.entity;
        const EntityId sink = link.sink.entity;
        const qsizetype from = m_groupOf.value(source, m_cardOf[source]);
        const qsizetype to = m_groupOf.value(sink, m_cardOf[sink]);
        const bool atGroup = m_groupOf.contains(source) || m_groupOf.contains(sink);
        // A link past a group is one more way through it, with none of its blocks.
        const qsizetype passed = m_feeds.value(source, -1);
        if (atGroup ? from == to : !link.isEnabled() && passed >= 0 && passed == m_fedBy.value(sink, -1)) {
            m_diagram.cards[atGroup ? from : passed].links.append(link.id());
            ++m_diagram.bundledLinks;
            return;
        }
        for (const qsizetype end : {from, to}) {
            if (m_diagram.cards[end].isGroup())
                m_diagram.cards[end].links.append(link.id());
        }
        const auto [wire, isNew] = m_bundles.try_emplace({from, to, link.isEnabled()}, m_diagram.wires.size());
        if (isNew)
            m_diagram.wires.append({from, to, {}, atGroup});
        m_diagram.wires[wire->second].links.append(link.id());
    }

private:
    Diagram &m_diagram;
    QHash<EntityId, qsizetype> m_cardOf;
    QHash<EntityId, qsizetype> m_groupOf;
    QHash<EntityId, qsizetype> m_feeds;
    QHash<EntityId, qsizetype> m_fedBy;
    std::map<std::tuple<qsizetype, qsizetype, bool>, qsizetype> m_bundles;
};

} // namespace

QString viewModeName(ViewMode mode)
{
    return mode == ViewMode::Auto ? u"auto"_s : mode == ViewMode::All ? u"all"_s : u"active"_s;
}

std::optional<ViewMode> viewModeNamed(const QString &name)
{
    for (const ViewMode mode : {ViewMode::Auto, ViewMode::All, ViewMode::Active}) {
        if (name == viewModeName(mode))
            return mode;
    }
    return std::nullopt;
}

Diagram diagramOf(const Topology &topology, const ViewOptions &options)
{
    Diagram diagram{.dataPath = dataPathOf(topology)};
    Visible visible = visibleParts(topology, options, diagram.dataPath);
    const bool large = visible.entities.size() > maxEntitiesUnfolded || visible.links.size() > maxLinksUnfolded;
    const bool fold = (options.mode == ViewMode::Auto && large) || options.graphDetail >= GraphDetail::FoldIdle;
    if (fold) {
        diagram.cameraNodes = options.cameraNodes ? *options.cameraNodes : firstNodesOfCameras(topology);
        visible.busy.unite(*diagram.cameraNodes);
    }
    const CardKeys keys = cardKeysOf(topology);
    const Folds folds = fold ? foldsOf(topology, visible, keys, options.placedCards) : Folds();
    diagram.cards = cardsFor(topology, visible, keys, folds);
    for (const Card &card : folds.cards)
        (card.isStack() ? diagram.foldedEntities : diagram.groupedEntities) += card.entities.size();

    Wiring wiring(diagram, folds, visible.links);
    const QHash<EntityId, qsizetype> &cardOf = wiring.cardOf();
    for (const Link *link : visible.links) {
        if (fold && (!isProminent(*link, options) || diagram.cards[cardOf[link->source.entity]].isStack()))
            wiring.addToBundle(*link);
        else
            wiring.addSingly(*link);
    }
    for (const Wire &wire : std::as_const(diagram.wires))
        diagram.bundledLinks += wire.isBundle() ? wire.links.size() : 0;
    for (const AncillaryLink &link : topology.ancillaryLinks) {
        if (cardOf.contains(link.source) && cardOf.contains(link.sink) && link.source != link.sink)
            diagram.ancillaries.append({cardOf[link.source], cardOf[link.sink]});
    }
    diagram.hiddenEntities = topology.entities.size() - cardOf.size();
    diagram.hiddenLinks = topology.links.size() - visible.links.size() - visible.twins;
    return diagram;
}

QString describeOmissions(const Diagram &diagram)
{
    QStringList parts;
    if (diagram.foldedEntities > 0)
        parts << Tr::tr("%n idle entity(s) in stacks", nullptr, int(diagram.foldedEntities));
    if (diagram.groupedEntities > 0)
        parts << Tr::tr("%n idle entity(s) in groups", nullptr, int(diagram.groupedEntities));
    if (diagram.bundledLinks > 0)
        parts << Tr::tr("%n idle link(s) in bundles", nullptr, int(diagram.bundledLinks));
    if (diagram.hiddenEntities > 0)
        parts << Tr::tr("%n entity(s) hidden", nullptr, int(diagram.hiddenEntities));
    if (diagram.hiddenLinks > 0)
        parts << Tr::tr("%n link(s) hidden", nullptr, int(diagram.hiddenLinks));
    return parts.join(u" · "_s);
}

} // namespace qmc
