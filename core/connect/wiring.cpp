#include "core/connect/wiring.h"

#include "core/check/link_check.h"
#include "core/check/link_rules.h"
#include "core/check/upstream.h"
#include "core/graph/pipeline.h"
#include "core/graph/routing.h"
#include "core/plan/simulate.h"

#include <algorithm>

namespace qmc {
namespace {

class Wiring
{
public:
    Wiring(Topology topology, const Path &path, const WiringRules &rules)
        : m_wired(std::move(topology)), m_path(path), m_rules(rules)
    {
        const LinkIndex links(wired());
        for (const Connection &connection : rules.kept) {
            for (const StreamOnLink &at : wayInto(wired(), links, connection.node))
                m_keptStreams.insert({at.link.source, at.stream});
        }
    }

    Topology run()
    {
        m_decided = linksFeeding(wired(), m_path.links.first().source);
        m_decided.removeIf([&](LinkId link) { return m_path.links.contains(link); });
        for (const LinkId &link : m_path.links)
            enableOnPath(link);
        const Topology before = m_wired;
        routePath();
        dropUnroutedLinks(before);
        // Each link is decided on once and routes are only turned off, so this ends.
        while (unlinkAwaitedNode() || fixOnePad()) {
        }
        return m_wired;
    }

private:
    const Topology &wired() const { return m_wired; }

    /// False for a link that is immutable or was decided on before.
    bool decide(LinkId link, bool enabled)
    {
        if (m_decided.contains(link))
            return false;
        m_decided.insert(link);
        return simulate(m_wired, SetLink{link, enabled}) == 0;
    }

    void enableOnPath(LinkId id)
    {
        // A memory node that shares the sink pad with an enabled link shows that the driver runs with both.
        const bool alreadyEnabled = wired().link(id)->isEnabled();
        for (const LinkId rival : competingLinksOf(wired(), id)) {
            const bool readsBack = rival.sink == id.sink && wired().entity(rival.source.entity)->isVideoNode();
            decide(rival, alreadyEnabled && readsBack);
        }
        decide(id, true);
    }

    bool isKept(const Entity &entity, const Route &route) const
    {
        return m_keptStreams.contains({{entity.id, route.sourcePad}, route.sourceStream});
    }

    /// Makes this route active, giving up as few of the others as the driver allows.
    void activate(const Entity &entity, Route route)
    {
        route.flags |= Route::Active;
        const auto sameSource = [&](const Route &other) {
            return other.sourcePad == route.sourcePad && other.sourceStream == route.sourceStream;
        };
        const auto sameSink = [&](const Route &other) {
            return other.sinkPad == route.sinkPad && other.sinkStream == route.sinkStream;
        };
        const std::function<bool(const Route &)> inTheWay[] = {
            [&](const Route &other) { return sameSource(other) || sameSink(other); },
            [&](const Route &other) { return other.sourcePad == route.sourcePad || other.sinkPad == route.sinkPad; },
            [](const Route &) { return true; },
        };
        QList<QList<Route>> tables;
        const auto isKeptBranch = [&](const Route &other) {
            return other.isActive() && sameSink(other) && isKept(entity, other);
        };
        if (m_rules.mayBranch && std::ranges::any_of(entity.routes, isKeptBranch)) {
            tables.append(entity.routes);
            tables.last().removeIf(sameSource);
            tables.last().append(route);
        }

        for (const auto &isInTheWay : inTheWay) {
            // Drivers with a fixed table want all its rows; the kernel's validation counts inactive rows too.
            QList<Route> kept = entity.routes;
            bool isListed = false;
            for (Route &other : kept) {
                const bool isIt = sameSource(other) && sameSink(other);
                isListed = isListed || isIt;
                if (isIt || isInTheWay(other))
                    other.flags = isIt ? other.flags | Route::Active : other.flags & ~quint32{Route::Active};
            }
            if (isListed)
                tables.append(kept);
            tables.append(entity.routes);
            tables.last().removeIf(isInTheWay);
            tables.last().append(route);
        }
        const auto accepted = std::ranges::find_if(
            tables, [&](const QList<Route> &table) { return m_rules.accepts({entity.id, table}); });
        if (accepted != tables.end() || !entity.routes.isEmpty())
            m_wired.entity(entity.id)->routes = accepted != tables.end() ? *accepted : tables.first();
    }

    /// Returns the stream that leaves the entity.
    quint32 routeThrough(const Entity &entity, std::optional<PadId> in, const QList<quint32> &arriving, LinkId out)
    {
        const Entity &next = *wired().entity(out.sink.entity);
        const std::optional<quint32> required =
            next.routes.isEmpty() && !next.isVideoNode() ? 0 : fixedStreamOf(wired(), out);
        QList<Route> fitting = entity.routes;
        fitting.removeIf([&](const Route &route) {
            return route.sourcePad != out.source.index || route.sourceStream != required.value_or(route.sourceStream) ||
                   (in && (route.sinkPad != in->index || !arriving.contains(route.sinkStream)));
        });
        if (const auto active = std::ranges::find_if(fitting, &Route::isActive); active != fitting.end())
            return active->sourceStream;
        fitting.removeIf([&](const Route &route) { return !required && isKept(entity, route); });
        if (!fitting.isEmpty()) {
            activate(entity, fitting.first());
            return fitting.first().sourceStream;
        }
        quint32 stream = required.value_or(0);
        // Without a table, what is kept on this pad is the stream that passes through already.
        while (!required && !next.isVideoNode() && !entity.routes.isEmpty() &&
               m_keptStreams.contains({out.source, stream}))
            ++stream;
        if (in)
            activate(entity, {in->index, arriving.first(), out.source.index, stream});
        return stream;
    }

    void routePath()
    {
        std::optional<PadId> in;
        QList<quint32> arriving;
        for (const LinkId &out : m_path.links) {
            const Entity entity = *wired().entity(out.source.entity);
            if (entity.routes.isEmpty() && !(in && mayHaveRoutingTable(entity)))
                arriving = {0};
            else if (const quint32 stream = routeThrough(entity, in, arriving, out); in)
                arriving = {stream};
            else
                arriving = QList{stream} + streamsOf(*wired().entity(entity.id), *wired().pad(out.source));
            in = out.sink;
        }
    }

    /// A link whose route was taken over carries nothing.
    void dropUnroutedLinks(const Topology &before)
    {
        const auto isRouted = [](const Topology &topology, PadId pad) {
            return topology.pad(pad) && !streamsOf(*topology.entity(pad.entity), *topology.pad(pad)).isEmpty();
        };
        for (const Link &link : before.links) {
            if (link.isEnabled() && isRouted(before, link.source) && !isRouted(wired(), link.source))
                decide(link.id(), false);
        }
    }

    /// Whether the driver would wait for the node on this link in vain, or against the user's wish.
    bool holdsUp(const Topology &state, const LinkIndex &links, const Link &link) const
    {
        const PadId pad = padOpposite(state, link.id());
        const bool bringsParameters = pad == link.sink;
        const auto entersHere = [&](LinkId onPath) { return onPath.sink.entity == pad.entity; };
        if (bringsParameters && (carriesImageData(nodeOn(state, link.id()), *state.pad(pad)) ||
                                 (mustBeConnected(state, links, pad) && std::ranges::any_of(m_path.links, entersHere))))
            return false;
        // Parameters are for the pictures that leave their entity.
        const QList<Pad> &pads = state.entity(pad.entity)->pads;
        const auto output = std::ranges::find_if(pads, &Pad::isSource);
        const PadId source = bringsParameters && output != pads.end() ? PadId{pad.entity, output->index} : pad;
        if (!traceUpstream(state, links, source).fed)
            return true;
        const quint32 stream = streamsOf(*state.entity(source.entity), *state.pad(source)).value(0);
        const Way way = m_rules.only ? wayThrough(state, links, {{source, link.sink}, stream}) : Way();
        return !way.isEmpty() && way.first().link.source.entity == m_path.links.first().source.entity;
    }

    /// For a link that cannot be disabled.
    bool dropRoutesTo(PadId pad)
    {
        QList<Route> routes = wired().entity(pad.entity)->routes;
        if (routes.removeIf([&](const Route &route) { return route.isActive() && route.sourcePad == pad.index; }) ==
                0 ||
            !m_rules.accepts({pad.entity, routes}))
            return false;
        m_wired.entity(pad.entity)->routes = routes;
        return true;
    }

    bool unlinkAwaitedNode()
    {
        const Topology state = m_wired;
        const LinkIndex links(state);
        const EntityId end = m_path.links.last().sink.entity;
        for (const EntityId node : state.entity(end)->isVideoNode() ? requiredNodesOf(state, end) : QList<EntityId>()) {
            for (const Link *link : links.enabledAt({node, 0})) {
                const bool leavesPath =
                    std::ranges::find(m_path.links, link->source, &LinkId::source) != m_path.links.end();
                if (state.pad(link->source) && state.pad(link->sink) && holdsUp(state, links, *link) &&
                    (link->isImmutable() ? !leavesPath && dropRoutesTo(link->source) : decide(link->id(), false)))
                    return true;
            }
        }
        return false;
    }

    bool connectPad(PadId pad, const LinkIndex &links)
    {
        const PadSet streaming = lockedPads(wired());
        const bool isSink = wired().pad(pad)->isSink();
        QList<const Link *> candidates = links.at(pad);
        candidates.removeIf([&](const Link *link) {
            return link->isImmutable() || m_decided.contains(link->id()) || streaming.contains(link->source) ||
                   streaming.contains(link->sink) || !competingLinksOf(wired(), link->id()).isEmpty();
        });
        // The best link brings in pictures, or ends at a node, where it drags nothing else into the pipeline.
        std::ranges::stable_partition(candidates, [&](const Link *link) {
            const Entity *sink = wired().entity(link->sink.entity);
            return isSink ? traceUpstream(wired(), links, link->source).fed : sink && sink->isVideoNode();
        });
        return !candidates.isEmpty() && decide(candidates.first()->id(), true);
    }

    /// Takes an entity that is not on the path out of the pipeline.
    bool cutOff(EntityId entity, const PadSet &pipeline)
    {
        const auto isOnPath = [&](LinkId link) { return link.source.entity == entity || link.sink.entity == entity; };
        if (std::ranges::any_of(m_path.links, isOnPath))
            return false;
        const QList<Link> links = wired().links;
        return std::ranges::any_of(links, [&](const Link &link) {
            return link.isEnabled() && pipeline.contains(link.sink) && isOnPath(link.id()) && decide(link.id(), false);
        });
    }

    bool dropMissingStreams(const Link &link)
    {
        const Entity source = *wired().entity(link.source.entity);
        const Entity sink = *wired().entity(link.sink.entity);
        const QList<quint32> sent = streamsOf(source, *source.pad(link.source.index));
        if (const std::optional<quint32> stream = fixedStreamOf(wired(), link.id()))
            return !sent.contains(*stream) && decide(link.id(), false);
        if (source.isVideoNode() || sink.isVideoNode())
            return false;
        const QList<quint32> expected = streamsOf(sink, *sink.pad(link.sink.index));
        if (std::ranges::all_of(expected, [&](quint32 stream) { return sent.contains(stream); }))
            return false;
        if (decide(link.id(), false))
            return true;
        QList<Route> routes = sink.routes;
        for (Route &route : routes) {
            if (route.sinkPad == link.sink.index && !sent.contains(route.sinkStream))
                route.flags &= ~quint32{Route::Active};
        }
        m_wired.entity(sink.id)->routes = routes;
        return routes != sink.routes;
    }

    /// Two sources of one sink pad would have to agree on a format. The link that comes from the path stays.
    bool dropSecondSource(PadId pad, QList<const Link *> links)
    {
        links.removeIf([&](const Link *link) { return !link->isEnabled() || link->sink != pad; });
        if (links.size() < 2 || competingLinksOf(wired(), links.first()->id()).isEmpty())
            return false;
        Topology apart = m_wired;
        apart.links.removeIf([&](const Link &link) { return link.sink == pad; });
        const PadSet nearPath = pipelineOf(apart, m_path);
        std::ranges::stable_partition(links, [&](const Link *link) { return !nearPath.contains(link->source); });
        return std::ranges::any_of(links, [&](const Link *link) { return decide(link->id(), false); });
    }

    bool fixOnePad()
    {
        const Topology state = m_wired;
        const LinkIndex links(state);
        const PadSet pipeline = pipelineOf(state, m_path);
        QList<PadId> pads = pipeline.values();
        std::ranges::sort(pads);
        return std::ranges::any_of(pads, [&](PadId pad) {
            const QList<const Link *> here = links.at(pad);
            if (mustBeConnected(state, links, pad) && std::ranges::none_of(here, &Link::isEnabled))
                return connectPad(pad, links) || cutOff(pad.entity, pipeline);
            return dropSecondSource(pad, here) || std::ranges::any_of(here, [&](const Link *link) {
                       return link->isEnabled() && link->sink == pad && state.pad(link->source) &&
                              dropMissingStreams(*link);
                   });
        });
    }

    Topology m_wired;
    const Path &m_path;
    const WiringRules &m_rules;
    QSet<std::pair<PadId, quint32>> m_keptStreams; ///< By source pad.
    QSet<LinkId> m_decided;
};

} // namespace

Topology topologyForPath(const Topology &topology, const Path &path, const WiringRules &rules)
{
    return Wiring(topology, path, rules).run();
}

Changes changesToStreamAlone(const Topology &topology, EntityId node)
{
    const Path path = pathOf(wayInto(topology, LinkIndex(topology), node));
    if (path.links.isEmpty() || requiredNodesOf(topology, node).isEmpty())
        return {};
    const Topology wired =
        topologyForPath(topology, path, {.only = true, .accepts = [](const SetRoutes &) { return false; }});
    Changes changes;
    for (const Link &link : topology.links) {
        if (link.isEnabled() && !wired.link(link.id())->isEnabled())
            changes.append(SetLink{link.id(), false});
    }
    const auto isLocked = [&](const Change &change) { return checkNotStreaming(topology, change).has_value(); };
    return std::ranges::any_of(changes, isLocked) ? Changes() : changes;
}

PadSet pipelineOf(const Topology &topology, const Path &path)
{
    // From each link, as hidden routes can end a walk.
    const LinkIndex links(topology);
    PadSet pads;
    for (const LinkId &link : path.links) {
        if (!pads.contains(link.sink))
            pads.unite(pipelineOf(topology, links, link.sink));
    }
    return pads;
}

} // namespace qmc
