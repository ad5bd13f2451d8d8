#include "core/layout/diagram.h"

#include "core/graph/pipeline.h"
#include "core/graph/tr.h"
#include "core/layout/families.h"

namespace qmc {
namespace {

// Up to here, every link can still be told from its neighbours.
constexpr qsizetype mostEntitiesUnfolded = 36;
constexpr qsizetype mostLinksUnfolded = 60;

struct Visible {
    QSet<EntityId> entities;
    QList<const Link *> links;
    QSet<EntityId> busy; ///< Never folded.
    qsizetype twins = 0;
};

bool standsOut(const Link &link, const ViewOptions &options)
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

Visible visibleParts(const Topology &topology, const ViewOptions &options)
{
    const PadSet pipeline = options.pipeline ? pipelineOf(topology, *options.pipeline) : PadSet();
    Visible visible{entitiesInScope(topology, options, pipeline), {}, options.keptEntities};
    const bool activeOnly = options.mode == ViewMode::Active || options.pipeline;
    for (const Link &link : topology.links) {
        if (!visible.entities.contains(link.source.entity) || !visible.entities.contains(link.sink.entity) ||
            (options.pipeline && !pipeline.contains(link.source)))
            continue;
        const bool active = standsOut(link, options);
        if (active)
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
    if (activeOnly)
        visible.entities.intersect(visible.busy);
    for (const AncillaryLink &link : topology.ancillaryLinks) {
        if (visible.entities.contains(link.source)) {
            visible.entities.insert(link.sink);
            visible.busy << link.source << link.sink;
        }
    }
    return visible;
}

QList<Card> cardsFor(const Topology &topology, const Visible &visible, bool fold)
{
    QList<const Entity *> idle;
    for (const Entity &entity : topology.entities) {
        if (fold && visible.entities.contains(entity.id) && !visible.busy.contains(entity.id))
            idle.append(&entity);
    }
    const QList<Card> stacks = stacksAmong(topology, idle);
    QHash<EntityId, const Card *> stackOf;
    for (const Card &stack : stacks) {
        for (const EntityId member : stack.entities)
            stackOf.insert(member, &stack);
    }
    QList<Card> cards;
    QHash<QString, int> namesakes;
    for (const Entity &entity : topology.entities) {
        const QString key = QString::number(namesakes[entity.name]++) + u':' + entity.name;
        const Card *stack = stackOf.value(entity.id);
        if (stack && stack->entities.first() == entity.id)
            cards.append(*stack);
        else if (!stack && visible.entities.contains(entity.id))
            cards.append({key, entity.name, {entity.id}});
    }
    return cards;
}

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
    const Visible visible = visibleParts(topology, options);
    const bool fold = options.mode == ViewMode::Auto &&
                      (visible.entities.size() > mostEntitiesUnfolded || visible.links.size() > mostLinksUnfolded);
    Diagram diagram{cardsFor(topology, visible, fold)};

    QHash<EntityId, qsizetype> cardOf;
    for (qsizetype i = 0; i < diagram.cards.size(); ++i) {
        const Card &card = diagram.cards[i];
        for (const EntityId entity : card.entities)
            cardOf.insert(entity, i);
        diagram.foldedEntities += card.isStack() ? card.entities.size() : 0;
    }
    QHash<std::pair<qsizetype, qsizetype>, qsizetype> bundleBetween;
    for (const Link *link : visible.links) {
        const std::pair ends{cardOf.value(link->source.entity), cardOf.value(link->sink.entity)};
        qsizetype wire = diagram.wires.size();
        if (fold && !standsOut(*link, options)) {
            wire = bundleBetween.value(ends, wire);
            bundleBetween.insert(ends, wire);
        }
        if (wire == diagram.wires.size())
            diagram.wires.append({ends.first, ends.second});
        diagram.wires[wire].links.append(link->id());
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
    if (diagram.bundledLinks > 0)
        parts << Tr::tr("%n disabled link(s) in bundles", nullptr, int(diagram.bundledLinks));
    if (diagram.hiddenEntities > 0)
        parts << Tr::tr("%n entity(s) hidden", nullptr, int(diagram.hiddenEntities));
    if (diagram.hiddenLinks > 0)
        parts << Tr::tr("%n link(s) hidden", nullptr, int(diagram.hiddenLinks));
    return parts.join(u" · "_s);
}

} // namespace qmc
