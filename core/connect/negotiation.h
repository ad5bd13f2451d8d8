#pragma once

#include "core/connect/candidates.h"
#include "core/connect/node_fitter.h"
#include "core/connect/paths.h"
#include "core/graph/pipeline.h"

namespace qmc {

/// Another node's picture, which the negotiation must leave it.
struct KeptOutput {
    Path path;
    quint32 stream = 0;       ///< On the last link.
    std::optional<Size> size; ///< Empty for one that did not work.
};

/// The search recurses once for each entity, and keeps a copy of the device's state at each.
constexpr qsizetype maxPipelineEntities = 400;

/// Refuses a path whose pipeline has more than that.
MaybeFailure checkPipelineSize(const Topology &topology, const Path &path);

/// Finds formats that every link of a pipeline accepts. negotiation.cpp says how.
class Negotiation
{
public:
    enum class SideBranches { Keep, MayBeCut };

    /// The transaction has its links and routes in place.
    Negotiation(Transaction &transaction, const Path &path, FormatRequest request, QList<KeptOutput> kept,
                SideBranches sideBranches);

    MaybeFailure run();

private:
    MaybeMismatch negotiateOrigins();
    MaybeMismatch negotiateMemoryInput(LinkId link);
    MaybeMismatch negotiateOutput(PadId pad, quint32 stream, const std::optional<Input> &input);
    Candidates candidatesAtStart(PadId pad, quint32 stream);
    MaybeMismatch search(PadId pad, const Format &shown, Candidates candidates, const std::optional<Input> &input);
    MaybeMismatch checkCode(PadId pad, const QString &code, quint32 stream);
    MaybeMismatch setOutput(PadId pad, const Format &format, const std::optional<Input> &input);
    void scaleOutput(PadId pad, const Format &format, const Input &input);
    MaybeMismatch setUpCamera(PadId pad, const Format &answer);
    MaybeMismatch sendDownstream(PadId pad, const Format &format);
    MaybeMismatch enterNode(LinkId link, const Format &format);
    MaybeMismatch enterSubdev(LinkId link, Format format);
    MaybeMismatch setSink(LinkId link, const Format &format);
    MaybeMismatch checkSinkCode(LinkId link, const QString &code, quint32 stream);
    MaybeMismatch negotiateOutputsOf(const Input &input);
    void setSelections(PadId pad, quint32 stream, const std::optional<Input> &input = std::nullopt);

    /// The last pad of a path that can crop for this path alone.
    std::optional<PadId> cropPadOf(const Path &path) const;
    std::optional<Size> wantedSizeAt(PadId pad, quint32 stream) const;
    bool isOnPath(PadId pad) const;
    bool mayCut(LinkId link) const;
    std::optional<QString> requestedPixelFormat(LinkId link) const;
    /// The path's link comes first.
    QList<LinkId> enabledAt(PadId pad) const;
    std::optional<Format> formatOf(PadId pad, quint32 stream) const;

    Transaction &m_transaction;
    const Path &m_path;
    const FormatRequest m_request;
    const QList<KeptOutput> m_kept;
    const SideBranches m_sideBranches;
    const Topology m_wired;
    const LinkIndex m_links;
    NodeFitter m_nodes{m_transaction};
    QHash<PadId, Size> m_proportions; ///< By the pad that crops for an output whose size is given.
    bool m_isFallbackPass = false; ///< The second pass: side branches may be disabled, and guessed limits are ignored.
    bool m_requestsCodeAtEnd = false;
    QString m_sensorCode;
    PadSet m_inProgress; ///< Ends the walk in a loop of links.
    QSet<std::pair<PadId, quint32>> m_visited;
    QHash<QString, Mismatch> m_failedFormats; ///< Source pad formats that have already failed.
};

} // namespace qmc
