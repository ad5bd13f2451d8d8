#pragma once

#include "core/graph/result.h"
#include "core/graph/topology.h"

namespace qmc {

/// Gives equal keys to names that can be one entity's in different boots or tools: the I²C bus number may differ, and
/// one may be cut at 31 bytes.
class LooseNames
{
public:
    /// All the names that are going to be compared.
    explicit LooseNames(const QStringList &names);

    QString keyOf(const QString &name) const;

private:
    QStringList m_stems; ///< What is left of the names that may have been cut, shortest first.
};

QStringList namesOf(const QList<Entity> &entities);

/// Says that there is no such entity, and suggests the candidate with the nearest name.
Failure unknownEntity(const QString &text, const QList<Entity> &candidates);

} // namespace qmc
