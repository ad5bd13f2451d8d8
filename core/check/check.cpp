// Assumes the kernel's own rules, and the table of drivers for the rest. What neither settles is "not checked".
//
// 1. Each enabled link and each pad is checked by itself.
// 2. Each video node that is in use gets the findings of its pipeline. A node is in use if pictures reach it, or if a
//    link on the way is enabled that need not be.
// 3. While some node works, findings outside the pipelines in use are dropped: an idle camera is no fault.

#include "core/check/check.h"

#include "core/check/causes.h"
#include "core/check/link_check.h"
#include "core/check/link_rules.h"
#include "core/check/pipeline_findings.h"
#include "core/drivers/drivers.h"
#include "core/graph/describe.h"
#include "core/graph/namesakes.h"
#include "core/graph/routing.h"

#include <algorithm>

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
        for (const Finding &cause : causesInGraph(m_topology, m_links))
            add(cause);
        const qsizetype ofWholeGraph = m_report.findings.size();
        for (const Link &link : m_topology.links) {
            if (link.isEnabled())
                note(link);
        }
        for (const Entity &entity : m_topology.entities) {
            for (const Pad &pad : entity.pads) {
                note({entity.id, pad.index}, causesAt(m_topology, m_links, {entity.id, pad.index}));
                findMultipleSources({entity.id, pad.index});
            }
        }
        for (const Entity &entity : m_topology.entities) {
            if (entity.isVideoNode() && !entity.placeholder)
                m_report.verdicts.append(judge(entity));
        }
        if (m_someNodeWorks)
            ignoreUnconnectableNodes();
        keepInOrder(relevantFindings(ofWholeGraph));
        return m_report;
    }

private:
    /// What all the nodes of one pipeline share.
    struct Pipeline {
        QList<PadId> pads;
        std::optional<PipelineFindings> findings; ///< Gathered for the first node that is in use.
    };

    qsizetype add(Finding finding)
    {
        const auto isLocked = [&](const Change &change) { return checkNotStreaming(m_topology, change).has_value(); };
        const auto streams = [&](const Stream &stream) {
            return finding.kind == Finding::Kind::NodeFormatMismatch && stream.node != 0
                       ? finding.entities.contains(stream.node)
                   : finding.link ? stream.pads.contains(finding.link->sink)
                                  : false;
        };
        if (finding.remedy &&
            (finding.remedy->changes.isEmpty() ? std::ranges::any_of(m_topology.streams, streams)
                                               : std::ranges::any_of(finding.remedy->changes, isLocked)))
            finding.remedy.reset();
        m_report.findings.append(finding);
        return m_report.findings.size() - 1;
    }

    void note(PadId pad, const LinkCheck &result)
    {
        for (const Finding &finding : result.findings)
            m_findingsAt[pad].append(add(finding));
        if (!result.unknowns.isEmpty())
            m_unknownsAt[pad].append(result.unknowns);
    }

    void note(const Link &link)
    {
        LinkCheck result = checkLink(m_topology, link);
        for (Finding &finding : result.findings) {
            if (hasConflictingFormat(link))
                finding.remedy.reset();
        }
        note(link.sink, result);
    }

    /// Fitting the sink to this link would then break another link into it.
    bool hasConflictingFormat(const Link &link) const
    {
        const auto sentOver = [&](const Link &over) {
            const Pad *pad = m_topology.pad(over.source);
            const Format *format = pad ? formatAtNode(*pad) : nullptr;
            return format ? describe(*format) : QString();
        };
        return std::ranges::any_of(m_links.enabledAt(link.sink),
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

    void findMultipleSources(PadId pad)
    {
        if (!m_topology.pad(pad)->isSink())
            return;
        const QList<const Link *> links = m_links.enabledAt(pad);
        // Several immutable links into one pad are the driver's design.
        const auto changeable = std::ranges::find_if_not(links, &Link::isImmutable);
        if (links.size() < 2 || changeable == links.end() ||
            competingLinksOf(m_topology, (*changeable)->id()).isEmpty())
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
        PipelineFindings &found = pipeline.findings.emplace();
        for (const PadId pad : std::as_const(pipeline.pads)) {
            const Entity &entity = *m_topology.entity(pad.entity);
            QList<qsizetype> indexes = m_findingsAt.value(pad);
            if (const std::optional<Finding> finding = unmetMustConnect(m_topology, m_links, pad))
                indexes.append(add(*finding));
            for (const qsizetype index : std::as_const(indexes))
                found.addFinding(m_topology, m_links, m_report.findings.at(index), index);
            found.addUnknowns(entity, m_unknownsAt.value(pad));
            if (entity.partial)
                found.addUnknowns(entity, {partlyMissing(pad.entity)});
        }
    }

    /// A node that reads memory is in use when its pictures were sent somewhere by choice, or when its pipeline has
    /// pictures that arrive at an end.
    bool isOutputInUse(const Entity &node, PadId pad)
    {
        for (const Link *link : m_links.enabledAt(pad)) {
            const Pad *sink = m_topology.pad(link->sink);
            if (!link->isImmutable() && sink && carriesImageData(node, *sink))
                return true;
        }
        return std::ranges::any_of(pipelineAt(pad).pads, [&](PadId other) {
            const Entity &entity = *m_topology.entity(other.entity);
            return !std::ranges::any_of(entity.pads, &Pad::isSource) && traceUpstream(m_topology, m_links, other).fed;
        });
    }

    Verdict unused(const Entity &node, const UpstreamTrace &feed)
    {
        const PadId pad{node.id, node.pads.first().index};
        Verdict verdict{.node = node.id, .message = Tr::tr("Not connected")};
        if (node.pads.first().isSource()) {
            verdict.latentFindings.append(
                {.kind = Finding::Kind::NoSource,
                 .message = Tr::tr("No enabled path carries pictures from the pipeline of %1 to an "
                                   "output.")
                                .arg(describe(m_topology, node.id)),
                 .entities = {node.id}});
            return verdict;
        }
        verdict.latentFindings.append(noSource(m_topology, m_links, node, feed));
        if (!m_links.enabledAt(pad).isEmpty())
            verdict.message = Tr::tr("Not connected: %1").arg(describeStop(m_topology, m_links, feed));
        return verdict;
    }

    void addCaveats(Verdict &verdict, const UpstreamTrace &feed)
    {
        for (const EntityId router : feed.uncertainRouters)
            verdict.unknowns.append(
                Tr::tr("The routes of %1 are hidden, and its formats do not show which input leads to %2.")
                    .arg(describe(m_topology, router), describe(m_topology, verdict.node)));
        if (const std::optional<Finding> finding = awaitedNodes(m_topology, verdict.node)) {
            if (!m_shared.contains(finding->message))
                m_shared.insert(finding->message, add(*finding));
            verdict.findings.append(m_shared.value(finding->message));
        }
    }

    Verdict verdictFromGraph(const Entity &node)
    {
        Verdict verdict{node.id, State::Ready, Tr::tr("No known obstacle")};
        const QString name = describe(m_topology, node.id);
        const auto isSubdev = [](const Entity &entity) { return entity.kind == Entity::Kind::Subdev; };
        if (node.pads.isEmpty() || (!hasLinks(node) && std::ranges::none_of(m_topology.entities, isSubdev))) {
            verdict.unknowns.append(node.partial
                                        ? partlyMissing(node.id)
                                        : Tr::tr("%1 has no links, so the graph says nothing about it.").arg(name));
            return verdict;
        }
        if (hasTrait(m_topology, Trait::StartsWithoutPipeline, node.id)) {
            verdict.unknowns.append(
                Tr::tr("%1 starts whatever the state of its pipeline, and gets buffers only while pictures flow.")
                    .arg(name));
            return verdict;
        }
        const PadId pad{node.id, node.pads.first().index};
        const bool captures = !node.pads.first().isSource();
        const UpstreamTrace feed =
            captures ? traceUpstream(m_topology, m_links, pad) : UpstreamTrace{.fed = isOutputInUse(node, pad)};
        if (!feed.fed && !feed.chosen)
            return unused(node, feed);
        Pipeline &pipeline = pipelineAt(pad);
        gather(pipeline);
        pipeline.findings->fillIn(verdict);
        addCaveats(verdict, feed);
        if (!feed.fed) {
            // Where the path stops at a pad that must be connected, that finding has said it.
            const auto isReported = [&](PadId stop) {
                const std::optional<Finding> unmet = unmetMustConnect(m_topology, m_links, stop);
                return unmet && unmet->isError() && pipeline.pads.contains(stop);
            };
            if (std::ranges::none_of(feed.stops, isReported))
                verdict.findings.prepend(add(noSource(m_topology, m_links, node, feed)));
            m_unfed.insert(node.id, feed);
        }
        m_someNodeWorks = m_someNodeWorks || (errorsIn(verdict) == 0 && node.openError == 0);
        return verdict;
    }

    int errorsIn(const Verdict &verdict) const
    {
        return int(std::ranges::count_if(verdict.findings,
                                         [&](qsizetype index) { return m_report.findings.at(index).isError(); }));
    }

    Verdict judge(const Entity &node)
    {
        Verdict verdict = verdictFromGraph(node);
        if (const std::optional<Finding> closed = failureToOpen(m_topology, node);
            closed && verdict.state == State::NotConnected)
            verdict.latentFindings.prepend(*closed);
        else if (closed)
            verdict.findings.prepend(add(*closed));
        if (const int errors = errorsIn(verdict)) {
            verdict.state = State::Blocked;
            verdict.message = Tr::tr("Blocked by %n problem(s)", nullptr, errors);
        }
        for (const Stream &stream : m_topology.streams) {
            if (stream.node == node.id) {
                verdict.state = State::Streaming;
                verdict.message = Tr::tr("Streaming");
                verdict.latentFindings.clear();
            } else if (!node.pads.isEmpty() && stream.pads.contains({node.id, node.pads.first().index})) {
                verdict.unknowns.append(
                    Tr::tr("The pipeline of %1 is in use, and not every driver lets a second node join. %2")
                        .arg(describe(m_topology, node.id), describe(m_topology, stream)));
            }
        }
        return verdict;
    }

    void ignoreUnconnectableNodes()
    {
        for (Verdict &verdict : m_report.verdicts) {
            if (verdict.state != State::Blocked || !m_unfed.contains(verdict.node))
                continue;
            const auto isSource = [&](EntityId id) {
                return m_topology.entity(id) && isOrigin(*m_topology.entity(id), m_links);
            };
            if (std::ranges::none_of(reachableFrom(m_topology, verdict.node), isSource))
                verdict = unused(*m_topology.entity(verdict.node), m_unfed.value(verdict.node));
        }
    }

    QList<qsizetype> relevantFindings(qsizetype ofWholeGraph) const
    {
        QSet<qsizetype> inUse;
        QSet<EntityId> unusedNodes;
        QSet<const qsizetype *> seenLists;
        for (const Verdict &verdict : m_report.verdicts) {
            if (!seenLists.contains(verdict.findings.constData()))
                inUse.unite({verdict.findings.cbegin(), verdict.findings.cend()});
            seenLists.insert(verdict.findings.constData());
            if (verdict.state == State::NotConnected)
                unusedNodes.insert(verdict.node);
        }
        QList<qsizetype> indexes;
        for (qsizetype index = 0; index < m_report.findings.size(); ++index) {
            const auto isUnused = [&](EntityId id) { return unusedNodes.contains(id); };
            if (index < ofWholeGraph || inUse.contains(index) ||
                (!m_someNodeWorks && std::ranges::none_of(m_report.findings.at(index).entities, isUnused)))
                indexes.append(index);
        }
        return indexes;
    }

    void keepInOrder(QList<qsizetype> order)
    {
        const QList<Finding> found = std::exchange(m_report.findings, {});
        QHash<EntityId, qsizetype> places;
        for (const EntityId id : order.size() > 1 ? sourceToSinkOrder(m_topology) : QList<EntityId>())
            places.insert(id, places.size());
        // What is wrong upstream comes first, as fixing it changes what arrives below.
        std::ranges::stable_sort(order, {}, [&](qsizetype index) {
            const Finding &finding = found.at(index);
            return std::tuple(finding.severity, depthOf(finding.kind),
                              finding.link ? places.value(finding.link->source.entity) : places.size());
        });
        QList<qsizetype> movedTo(found.size());
        for (const qsizetype index : std::as_const(order)) {
            movedTo[index] = m_report.findings.size();
            m_report.findings.append(found.at(index));
        }
        // Verdicts that shared a list go on sharing one.
        const QList<Verdict> unmoved = m_report.verdicts;
        QHash<const qsizetype *, QList<qsizetype>> movedLists;
        for (qsizetype i = 0; i < unmoved.size(); ++i) {
            const QList<qsizetype> &indexes = unmoved.at(i).findings;
            QList<qsizetype> &moved = movedLists[indexes.constData()];
            if (moved.isEmpty()) {
                for (const qsizetype index : indexes)
                    moved.append(movedTo.at(index));
                std::ranges::sort(moved);
            }
            m_report.verdicts[i].findings = moved;
        }
    }

    const Topology &m_topology;
    const LinkIndex m_links;
    Report m_report;
    QHash<PadId, QList<qsizetype>> m_findingsAt;
    QHash<PadId, QStringList> m_unknownsAt;
    QList<Pipeline> m_pipelines;
    QHash<PadId, qsizetype> m_pipelineOfPad;
    QHash<EntityId, UpstreamTrace> m_unfed;
    QHash<QString, qsizetype> m_shared; ///< Findings that several verdicts have, by their message.
    bool m_someNodeWorks = false;
};

} // namespace

Report check(const Topology &topology)
{
    const NamesakeIndex names(topology);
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
    case Finding::Kind::NoSensor:
        return u"no-sensor"_s;
    case Finding::Kind::NoSignal:
        return u"no-signal"_s;
    case Finding::Kind::StaleTimings:
        return u"stale-timings"_s;
    case Finding::Kind::CannotOpen:
        return u"cannot-open"_s;
    case Finding::Kind::NoDeviceNode:
        return u"no-device-node"_s;
    case Finding::Kind::MissingControl:
        return u"missing-control"_s;
    case Finding::Kind::AwaitedNode:
        return u"awaited-node"_s;
    case Finding::Kind::VirtualChannel:
        return u"virtual-channel"_s;
    }
    return {};
}

} // namespace qmc
