#pragma once

#include "core/connect/candidates.h"
#include "core/transaction/transaction.h"

namespace qmc {

/// Gives video nodes the formats that fit their pads.
class NodeFitter
{
public:
    explicit NodeFitter(Transaction &transaction) : m_transaction(transaction) {}

    /// Whether the node on this link has a format that depends on its pad's.
    bool needsFitting(LinkId link) const;

    /// Empty if the node can store this code, in the requested pixel format if there is one.
    MaybeMismatch checkCode(LinkId link, const QString &code, const std::optional<QString> &requested);

    /// `sensorCode` is what entered the pipeline: some drivers call all raw data grey, and lose its Bayer order.
    MaybeMismatch fit(LinkId link, const Format &carried, const QString &sensorCode,
                      const std::optional<QString> &requested);

    /// Those that ENUM_FMT lists for the code, the best first.
    QStringList candidates(LinkId link, const QString &code, const std::optional<QString> &requested);

private:
    /// The topology as it is now, with the node's list for this code if it has one.
    Topology topologyWithFormats(EntityId node, const QString &code);
    std::optional<QStringList> listOf(EntityId node, const QString &code);
    Mismatch noPixelFormat(LinkId link, const QString &code, const std::optional<QString> &requested);

    Transaction &m_transaction;
    QHash<std::pair<EntityId, QString>, std::optional<QStringList>> m_lists;
};

} // namespace qmc
