#pragma once

#include "core/check/check.h"
#include "core/graph/pipeline.h"

namespace qmc {

/// What was found in one pipeline, sorted by whom it concerns. Its nodes share what they have in common, so that the
/// verdicts of a pipeline with thousands of nodes take no more memory than it does.
class PipelineFindings
{
public:
    /// `index` is that of the finding in the report.
    void addFinding(const Topology &topology, const LinkIndex &links, const Finding &finding, qsizetype index);
    /// `entity` is where they were met.
    void addUnknowns(const Entity &entity, const QStringList &unknowns);

    /// Gives the verdict its node's findings and unknowns.
    void fillIn(Verdict &verdict) const;

private:
    struct OfNode {
        QList<qsizetype> findings; ///< Those that stop no other node for certain.
        QStringList unknowns;
        QStringList doubts; ///< What those findings mean for the other nodes.
    };

    QList<qsizetype> m_findings;
    QStringList m_unknowns;
    QSet<QString> m_seenUnknowns;
    QMap<EntityId, OfNode> m_nodes;
};

} // namespace qmc
