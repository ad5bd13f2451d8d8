#include "core/check/check.h"

#include "core/check/feed.h"
#include "core/check/link_check.h"
#include "core/check/link_rules.h"
#include "core/graph/describe.h"
#include "core/graph/routing.h"
#include "core/graph/tr.h"

#include <QVersionNumber>

#include <algorithm>
#include <numeric>

namespace qmc {
namespace {

using Severity = Finding::Severity;
using State = Verdict::State;

class Checker
{
public:
    explicit Checker(const Topology &topology) : m_topology(topology), m_links(topology) {}

    Report run()
    {
        for (const Link &link : m_topology.links) {
            if (!link.isEnabled())
                continue;
            const LinkCheck result = checkLink(m_topology, link);
            for (Finding finding : result.findings) {
                if (hasRivalFormat(link))
                    finding.remedy.reset();
                m_findingsAt[link.sink].append(add(finding));
            }
            m_unknownsAt[link.sink].append(result.unknowns);
        }
        for (const Entity &entity : m_topology.entities) {
            findUnlinked(entity);
            for (const Pad &pad : entity.pads)
                findMultipleSources({entity.id, pad.index});
        }
        for (const Entity &entity : m_topology.entities) {
            if (entity.isVideoNode() && !entity.placeholder)
                m_report.verdicts.append(judge(entity));
        }
        putErrorsFirst();
        return m_report;
    }

private:
    /// What all the nodes of one pipeline share.
    struct Pipeline {
        QList<PadId> pads;
        std::optional<QList<qsizetype>> findings; ///< Gathered for the first node that is in use.
        QStringList unknowns;
    };

    qsizetype add(Finding finding)
    {
        const auto isLocked = [&](const Change &change) { return streamingObstacle(m_topology, change).has_value(); };
        if (finding.remedy && std::ranges::any_of(finding.remedy->changes, isLocked))
            finding.remedy.reset();
        m_report.findings.append(finding);
        return m_report.findings.size() - 1;
    }

    QList<const Link *> enabledAt(PadId pad) const
    {
        QList<const Link *> links = m_links.at(pad);
        links.removeIf([](const Link *link) { return !link->isEnabled(); });
        return links;
    }

    /// Fitting the sink to this link would then break another link into it.
    bool hasRivalFormat(const Link &link) const
    {
        const auto sentOver = [&](const Link &over) {
            const Pad *pad = m_topology.pad(over.source);
            const Format *format = pad ? formatAtNode(*pad) : nullptr;
            return format ? describe(*format) : QString();
        };
        return std::ranges::any_of(enabledAt(link.sink),
                                   [&](const Link *other) { return sentOver(*other) != sentOver(link); });
    }

    bool hasLinks(const Entity &entity) const
    {
        return std::ranges::any_of(entity.pads,
                                   [&](const Pad &pad) { return !m_links.at({entity.id, pad.index}).isEmpty(); });
    }

    QString partlyMissing(EntityId entity) const
    {
        return Tr::tr("Pads or links of %1 are missing from the dump.").arg(describe(m_topology, entity));
    }

    void findUnlinked(const Entity &entity)
    {
        if (entity.placeholder || entity.partial || entity.kind != Entity::Kind::Subdev || hasLinks(entity) ||
            !isOrigin(entity, m_links))
            return;
        add({.kind = Finding::Kind::UnlinkedEntity,
             .message = Tr::tr("%1 has no links at all. Only the driver creates links, so no setting can mend this: "
                               "look at the endpoints in the device tree, and for a driver that did not probe.")
                            .arg(describe(m_topology, entity.id)),
             .entities = {entity.id}});
    }

    void findMultipleSources(PadId pad)
    {
        if (!m_topology.pad(pad)->isSink())
            return;
        const QList<const Link *> links = enabledAt(pad);
        // Several immutable links into one pad are the driver's design.
        const auto changeable = std::ranges::find_if_not(links, &Link::isImmutable);
        if (links.size() < 2 || changeable == links.end())
            return;
        Finding finding{Severity::Warning, Finding::Kind::MultipleSources, {}, {pad.entity}, (*changeable)->id()};
        QStringList sources;
        Changes unfit;
        for (const Link *link : links) {
            sources.append(describe(m_topology, link->source));
            finding.entities.append(link->source.entity);
            if (!link->isImmutable() && !checkLink(m_topology, *link).findings.isEmpty())
                unfit.append(SetLink{link->id(), false});
        }
        finding.message = Tr::tr("%1 has more than one enabled link, from %2. Most drivers use only one, or refuse.")
                              .arg(describe(m_topology, pad), sources.join(u", "_s));
        if (unfit.size() == links.size() - 1)
            finding.remedy = {Tr::tr("Keep only the link that fits"), unfit};
        m_findingsAt[pad].append(add(finding));
    }

    /// Offers to enable a link at one of these pads if just one would bring in pictures, or there is just one.
    std::optional<Finding::Remedy> remedyByLink(const QList<PadId> &pads) const
    {
        QList<const Link *> candidates;
        for (const PadId pad : pads)
            candidates.append(m_links.at(pad));
        if (candidates.size() > 1)
            candidates.removeIf([&](const Link *link) { return !feedOf(m_topology, m_links, link->source).fed; });
        if (candidates.size() != 1 || candidates.first()->isEnabled() || candidates.first()->isImmutable())
            return std::nullopt;
        const SetLink enable{candidates.first()->id(), true};
        if (streamingObstacle(m_topology, enable).has_value())
            return std::nullopt;
        return Finding::Remedy{Tr::tr("Enable the link"), {enable}};
    }

    std::optional<Finding> unmetMustConnect(PadId pad) const
    {
        if (!m_topology.pad(pad)->mustConnect() || !enabledAt(pad).isEmpty() || m_topology.entity(pad.entity)->partial)
            return std::nullopt;
        Finding finding{.kind = Finding::Kind::MustConnect, .entities = {pad.entity}, .remedy = remedyByLink({pad})};
        const QString name = describe(m_topology, pad);
        if (!m_links.at(pad).isEmpty()) {
            finding.message = Tr::tr("%1 must be connected, but none of its links is enabled.").arg(name);
            return finding;
        }
        finding.message = Tr::tr("%1 must be connected, but the driver has given it no link.").arg(name);
        const QVersionNumber version = QVersionNumber::fromString(m_topology.info.mediaVersion);
        if (!version.isNull() && version < QVersionNumber(6, 8)) {
            finding.severity = Severity::Warning;
            finding.message += u' ' + Tr::tr("A kernel this old may let that pass.");
        }
        return finding;
    }

    /// A pad that has links is where the user can act.
    PadId stopToName(const Feed &feed) const
    {
        const auto linked = std::ranges::find_if(feed.stops, [&](PadId pad) { return !m_links.at(pad).isEmpty(); });
        return linked == feed.stops.end() ? feed.stops.first() : *linked;
    }

    QString describeStop(const Feed &feed) const
    {
        if (feed.stops.isEmpty())
            return Tr::tr("the enabled links lead to no source of pictures");
        const PadId stop = stopToName(feed);
        const QString text =
            m_topology.pad(stop)->isSource() ? Tr::tr("the enabled path stops at %1, which no active route leads to")
            : m_links.at(stop).isEmpty()     ? Tr::tr("the enabled path stops at %1, which has no link at all")
                                             : Tr::tr("the enabled path stops at %1, which has no enabled link");
        return text.arg(describe(m_topology, stop));
    }

    Finding noSource(const Entity &node, const Feed &feed) const
    {
        Finding finding{.kind = Finding::Kind::NoSource,
                        .message =
                            Tr::tr("Nothing feeds %1: %2.").arg(describe(m_topology, node.id), describeStop(feed)),
                        .entities = {node.id},
                        .remedy = remedyByLink(feed.stops)};
        if (!feed.stops.isEmpty() && stopToName(feed).entity != node.id)
            finding.entities.append(stopToName(feed).entity);
        return finding;
    }

    Pipeline &pipelineAt(PadId start)
    {
        if (!m_pipelineOfPad.contains(start)) {
            QList<PadId> pads = pipelineOf(m_topology, m_links, start).values();
            std::ranges::sort(pads);
            for (const PadId pad : std::as_const(pads))
                m_pipelineOfPad.insert(pad, m_pipelines.size());
            m_pipelines.append({pads});
        }
        return m_pipelines[m_pipelineOfPad.value(start)];
    }

    void gather(Pipeline &pipeline)
    {
        if (pipeline.findings)
            return;
        pipeline.findings.emplace();
        for (const PadId pad : std::as_const(pipeline.pads)) {
            pipeline.findings->append(m_findingsAt.value(pad));
            pipeline.unknowns.append(m_unknownsAt.value(pad));
            if (m_topology.entity(pad.entity)->partial)
                pipeline.unknowns.append(partlyMissing(pad.entity));
            if (const std::optional<Finding> finding = unmetMustConnect(pad))
                pipeline.findings->append(add(*finding));
        }
        pipeline.unknowns.removeDuplicates();
    }

    /// A node that reads memory is in use when its pictures were sent somewhere by choice, or when its pipeline has
    /// pictures that arrive at an end.
    bool isOutputInUse(const Entity &node, PadId pad)
    {
        for (const Link *link : enabledAt(pad)) {
            const Pad *sink = m_topology.pad(link->sink);
            if (!link->isImmutable() && sink && carriesPictures(node, *sink))
                return true;
        }
        return std::ranges::any_of(pipelineAt(pad).pads, [&](PadId other) {
            const Entity &entity = *m_topology.entity(other.entity);
            return !std::ranges::any_of(entity.pads, &Pad::isSource) && feedOf(m_topology, m_links, other).fed;
        });
    }

    Verdict unused(const Entity &node, const Feed &feed)
    {
        const PadId pad{node.id, node.pads.first().index};
        Verdict verdict{.node = node.id, .message = Tr::tr("Not connected")};
        if (node.pads.first().isSource()) {
            verdict.latent.append({.kind = Finding::Kind::NoSource,
                                   .message = Tr::tr("No enabled path carries pictures from the pipeline of %1 to an "
                                                     "output.")
                                                  .arg(describe(m_topology, node.id)),
                                   .entities = {node.id}});
            return verdict;
        }
        verdict.latent.append(noSource(node, feed));
        if (!enabledAt(pad).isEmpty())
            verdict.message = Tr::tr("Not connected: %1").arg(describeStop(feed));
        for (const PadId stop : feed.stops) {
            if (const std::optional<Finding> finding = unmetMustConnect(stop))
                verdict.latent.append(*finding);
        }
        return verdict;
    }

    Verdict judgeByGraph(const Entity &node)
    {
        const auto isSubdev = [](const Entity &entity) { return entity.kind == Entity::Kind::Subdev; };
        if (node.pads.isEmpty() || (!hasLinks(node) && std::ranges::none_of(m_topology.entities, isSubdev))) {
            return {node.id,
                    State::Ready,
                    Tr::tr("No known obstacle"),
                    {},
                    {node.partial ? partlyMissing(node.id)
                                  : Tr::tr("%1 has no links, so the graph says nothing about it.")
                                        .arg(describe(m_topology, node.id))}};
        }
        const PadId pad{node.id, node.pads.first().index};
        const bool captures = !node.pads.first().isSource();
        const Feed feed = captures ? feedOf(m_topology, m_links, pad) : Feed{.fed = isOutputInUse(node, pad)};
        if (!feed.fed && !feed.chosen)
            return unused(node, feed);
        Pipeline &pipeline = pipelineAt(pad);
        gather(pipeline);
        Verdict verdict{node.id, State::Ready, Tr::tr("No known obstacle"), *pipeline.findings, pipeline.unknowns};
        if (!feed.fed)
            verdict.findings.prepend(add(noSource(node, feed)));
        const auto errors = std::ranges::count_if(
            verdict.findings, [&](qsizetype index) { return m_report.findings.at(index).severity == Severity::Error; });
        if (errors > 0) {
            verdict.state = State::Blocked;
            verdict.message = Tr::tr("Blocked by %n problem(s)", nullptr, int(errors));
        }
        return verdict;
    }

    Verdict judge(const Entity &node)
    {
        Verdict verdict = judgeByGraph(node);
        for (const Stream &stream : m_topology.streams) {
            if (stream.node == node.id) {
                verdict.state = State::Streaming;
                verdict.message = Tr::tr("Streaming");
                verdict.latent.clear();
            } else if (!node.pads.isEmpty() && stream.pads.contains({node.id, node.pads.first().index})) {
                verdict.unknowns.append(
                    Tr::tr("The pipeline of %1 is in use, and not every driver lets a second node join. %2")
                        .arg(describe(m_topology, node.id), describe(m_topology, stream)));
            }
        }
        return verdict;
    }

    void putErrorsFirst()
    {
        const QList<Finding> found = m_report.findings;
        QList<qsizetype> order(found.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](qsizetype index) { return found.at(index).severity; });
        QList<qsizetype> movedTo(found.size());
        for (qsizetype place = 0; place < order.size(); ++place) {
            m_report.findings[place] = found.at(order.at(place));
            movedTo[order.at(place)] = place;
        }
        for (Verdict &verdict : m_report.verdicts) {
            for (qsizetype &index : verdict.findings)
                index = movedTo.at(index);
            std::ranges::sort(verdict.findings);
        }
    }

    const Topology &m_topology;
    const LinkIndex m_links;
    Report m_report;
    QHash<PadId, QList<qsizetype>> m_findingsAt;
    QHash<PadId, QStringList> m_unknownsAt;
    QList<Pipeline> m_pipelines;
    QHash<PadId, qsizetype> m_pipelineOfPad;
};

} // namespace

Report check(const Topology &topology)
{
    return Checker(topology).run();
}

QString kindName(Finding::Kind kind)
{
    switch (kind) {
    case Finding::Kind::FormatMismatch:
        return u"format-mismatch"_s;
    case Finding::Kind::NodeFormatMismatch:
        return u"node-format-mismatch"_s;
    case Finding::Kind::MustConnect:
        return u"must-connect"_s;
    case Finding::Kind::NoSource:
        return u"no-source"_s;
    case Finding::Kind::MissingStream:
        return u"missing-stream"_s;
    case Finding::Kind::UnlinkedEntity:
        return u"unlinked-entity"_s;
    case Finding::Kind::MultipleSources:
        return u"multiple-sources"_s;
    }
    return {};
}

} // namespace qmc
