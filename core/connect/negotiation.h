#pragma once

#include "core/connect/candidates.h"
#include "core/connect/node_fitter.h"
#include "core/connect/paths.h"
#include "core/graph/pipeline.h"

namespace qmc {

/// Finds formats that every link of a pipeline accepts. negotiation.cpp says how.
class Negotiation
{
public:
    enum class SideBranches { Keep, MayBeCut };

    /// The transaction has its links and routes in place.
    Negotiation(Transaction &transaction, const Path &path, FormatRequest request, SideBranches sideBranches);

    MaybeFailure run();

private:
    MaybeMismatch negotiateOrigins();
    MaybeMismatch negotiateMemoryInput(LinkId link);
    MaybeMismatch negotiateOutput(PadId pad, quint32 stream, const std::optional<Input> &input);
    MaybeMismatch search(PadId pad, const Format &shown, Candidates candidates, const std::optional<Input> &input);
    MaybeMismatch checkCode(PadId pad, const QString &code, quint32 stream);
    MaybeMismatch setOutput(PadId pad, const Format &format, const std::optional<Input> &input);
    MaybeMismatch sendDownstream(PadId pad, const Format &format);
    MaybeMismatch enterNode(LinkId link, const Format &format);
    MaybeMismatch enterSubdev(LinkId link, Format format);
    MaybeMismatch setSink(LinkId link, const Format &format);
    MaybeMismatch checkSinkCode(LinkId link, const QString &code, quint32 stream);
    MaybeMismatch negotiateOutputsOf(const Input &input);
    void setSelections(PadId pad, quint32 stream, const std::optional<Input> &input = std::nullopt);

    bool isOnPath(PadId pad) const;
    bool mayCut(LinkId link) const;
    std::optional<QString> requestedPixelFormat(LinkId link) const;
    /// The path's link comes first.
    QList<LinkId> enabledAt(PadId pad) const;
    std::optional<Format> formatOf(PadId pad, quint32 stream) const;

    Transaction &m_transaction;
    const Path &m_path;
    const FormatRequest m_request;
    const SideBranches m_sideBranches;
    const Topology m_wired;
    const LinkIndex m_links;
    NodeFitter m_nodes{m_transaction};
    bool m_isFallbackPass = false; ///< The second pass: side branches may be disabled, and guessed limits are ignored.
    bool m_requestsCodeAtEnd = false;
    QString m_sensorCode;
    PadSet m_inProgress; ///< Ends the walk in a loop of links.
    QSet<std::pair<PadId, quint32>> m_visited;
    QHash<QString, Mismatch> m_failedFormats; ///< Source pad formats that have already failed.
};

} // namespace qmc
