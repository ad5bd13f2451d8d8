#pragma once

#include "core/graph/change.h"

namespace qmc {

struct Finding {
    enum class Severity { Error, Warning };
    enum class Kind {
        FormatMismatch,
        NodeFormatMismatch,
        MustConnect,
        NoSource,
        MissingStream,
        UnlinkedEntity,
        MultipleSources,
        NoSensor,
        NoSignal,
        StaleTimings,
        CannotOpen,
        NoDeviceNode,
        MissingControl,
        AwaitedNode,
        VirtualChannel,

    };
    /// check() gives the title, and the links where there is a choice. planRemedy() asks the drivers for the rest.
    struct Remedy {
        QString title; ///< Short enough for a button.
        Changes changes;

        bool operator==(const Remedy &) const = default;
    };

    Severity severity = Severity::Error;
    Kind kind = Kind::FormatMismatch;
    QString message;
    QList<EntityId> entities;
    std::optional<LinkId> link; ///< The link to mark on the canvas.
    std::optional<Remedy> remedy;

    bool isError() const { return severity == Severity::Error; }
    bool operator==(const Finding &) const = default;
};

struct Verdict {
    enum class State { Streaming, Ready, Blocked, NotConnected };

    EntityId node = 0;
    State state = State::NotConnected;
    QString message;           ///< One line, such as "No known obstacle".
    QList<qsizetype> findings; ///< Indexes into Report::findings of those in this node's pipeline.
    QStringList unknowns;      ///< What could not be checked.
    /// With NotConnected: what would have to be fixed to use the node. An unused node is no problem, so these are
    /// not among Report::findings.
    QList<Finding> latentFindings;

    bool operator==(const Verdict &) const = default;
};

struct Report {
    QList<Finding> findings; ///< Errors first, and among them root causes before what follows from them.
    QList<Verdict> verdicts; ///< One per video node.

    bool operator==(const Report &) const = default;
};

/// What would stop a stream, by the kernel's rules.
Report check(const Topology &topology);

/// The word in `check --json`, such as "format-mismatch". Not translated.
QString kindName(Finding::Kind kind);

/// The part of check() that is about one video node: its verdict, and all that stands between it and a stream. For an
/// unused node, that includes the formats behind the links that it lacks.
Report checkNode(const Topology &topology, EntityId node);

} // namespace qmc
