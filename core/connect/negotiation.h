#pragma once

#include "core/connect/paths.h"
#include "core/device/device.h"
#include "core/graph/pipeline.h"

namespace qmc {

/// Finds formats that every link of a pipeline accepts: carries each source's format downstream, and where an entity
/// will not take it, goes back and tries the next from the drivers' lists.
class Negotiation
{
public:
    /// `wired` is `current` with the links and routes that it is going to have.
    Negotiation(Device &device, const Topology &current, const Topology &wired, const Path &path);

    /// All the changes, links and routes too. A side branch is cut only if no format suits it.
    Result<Changes> run();

    /// By the driver's list and scratch state, or else by convention.
    bool sinkTakes(PadId sink, const Format &format);

private:
    /// What has been decided so far. It is copied before each attempt, and put back when that fails.
    struct State {
        Topology topology;
        QHash<EntityId, Changes> changes;
        QSet<std::pair<PadId, quint32>> settled;
    };
    using Size = std::pair<quint32, quint32>;

    void startFromRoutes();
    bool settleAll();
    bool settleOutputNode(const Entity &node, const Link &link);
    bool settleSource(PadId pad, quint32 stream, bool wasReset, const std::optional<Format> &newInput = {});
    bool trySource(PadId pad, const Format &format, bool mustSet);
    bool sendDownstream(PadId pad, const Format &format);
    bool offer(const Link &link, Format format);
    bool fitNode(EntityId node, const Link &link, const Format &format);
    bool refuse(const Link &link, const Format &format);
    bool play(const Change &change);

    bool followsNewInput(const Link &link, quint32 sourcePad) const;
    bool isSwitchingMultiplexer(EntityId id) const;
    bool mayTake(PadId sink, const Format &format);
    std::optional<Format> keptConversion(PadId pad, const Format &given);
    QStringList codesToTry(PadId pad, const Format &given);
    QList<Size> sizesToTry(PadId pad, const Format &given, const QStringList &codes);
    std::optional<QString> pixelFormatFor(const Entity &node, PadId pad, const QString &code);
    QStringList listedCodes(PadId pad, quint32 stream);
    QList<const Link *> enabledAt(PadId pad) const;
    std::optional<Format> formatOf(PadId pad, quint32 stream) const;

    Device &m_device;
    const Topology &m_current;
    const Topology &m_wired;
    const Path &m_path;
    const LinkIndex m_links;
    const PadSet m_pipeline;
    State m_state;
    bool m_isLastResort = false; ///< Side branches may be cut, and guesses no longer hold.
    int m_triesLeft = 0;
    PadSet m_underway;        ///< Ends the walk in a loop of links.
    QSet<QString> m_deadEnds; ///< Formats on source pads that led nowhere.
    QList<Size> m_counterOffers;
    QString m_firstRefusal;
    QHash<std::pair<PadId, quint32>, QStringList> m_codes;
};

} // namespace qmc
