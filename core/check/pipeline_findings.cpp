#include "core/check/pipeline_findings.h"

#include "core/check/link_check.h"
#include "core/drivers/drivers.h"
#include "core/graph/describe.h"

namespace qmc {
namespace {

/// Beyond this, a verdict does not repeat what is not known of each other node.
constexpr qsizetype maxNodesNamed = 32;

} // namespace

void PipelineFindings::addFinding(const Topology &topology, const LinkIndex &links, const Finding &finding,
                                  qsizetype index)
{
    // A node's format is its own matter, unless the driver is known to validate idle nodes.
    const bool isOfNode = finding.kind == Finding::Kind::NodeFormatMismatch &&
                          !hasTrait(topology, Trait::ValidatesIdleNodes, *finding.link);
    const EntityId node = isOfNode ? nodeOn(topology, *finding.link).id : 0;
    // Without the node that reads memory, there is no picture.
    if (!isOfNode || (node == finding.link->source.entity && links.enabledAt(finding.link->sink).size() == 1)) {
        m_findings.append(index);
        return;
    }
    for (const EntityId id : finding.entities) {
        if (topology.entity(id)->isVideoNode())
            m_nodes[id].findings.append(index);
    }
    if (!hasTrait(topology, Trait::IgnoresIdleNodes, *finding.link)) {
        m_nodes[node].doubts.append(Tr::tr("The format of the idle node %1 does not fit its pad. On some drivers that "
                                           "stops the other nodes too.")
                                        .arg(describe(topology, node)));
    }
}

void PipelineFindings::addUnknowns(const Entity &entity, const QStringList &unknowns)
{
    for (const QString &unknown : unknowns) {
        if (m_seenUnknowns.contains(unknown))
            continue;
        m_seenUnknowns.insert(unknown);
        (entity.isVideoNode() ? m_nodes[entity.id].unknowns : m_unknowns).append(unknown);
    }
}

void PipelineFindings::fillIn(Verdict &verdict) const
{
    const OfNode own = m_nodes.value(verdict.node);
    verdict.findings = own.findings.isEmpty() ? m_findings : m_findings + own.findings;
    verdict.unknowns = m_unknowns;
    if (m_nodes.size() > maxNodesNamed) {
        verdict.unknowns += own.unknowns;
        verdict.unknowns += Tr::tr("Many nodes of this pipeline have formats that are not known or do not fit. On some "
                                   "drivers that stops the other nodes too.");
        return;
    }
    for (const auto &[id, node] : m_nodes.asKeyValueRange())
        verdict.unknowns += id == verdict.node ? node.unknowns : node.unknowns + node.doubts;
}

} // namespace qmc
