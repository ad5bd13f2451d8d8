#pragma once

#include "core/graph/change.h"
#include "core/graph/result.h"
#include "core/pixels/frame.h"

#include <QObject>

#include <chrono>
#include <functional>

namespace qmc {

class StreamSession;

struct FoundDevice {
    DeviceInfo info;      ///< Only the path, if the device cannot be opened.
    MaybeFailure failure; ///< Why it cannot.

    bool operator==(const FoundDevice &) const = default;
};

struct Capabilities {
    bool isLive = true; ///< Changes reach a driver, and reading controls opens a node.
    bool canStream = true;
    bool hasDriver = true; ///< A driver judges what is tried. A file takes anything.
};

/// What came of sending a list of changes.
struct Delivery {
    qsizetype accepted = 0; ///< How many went through. With a failure, the index of the one that did not.
    MaybeFailure failure;
    Result<Topology> readBack = Topology();
};

/// Called with the index of the change that is about to be sent. A failure ends the delivery there.
using StepCheck = std::function<MaybeFailure(qsizetype index)>;

/// What a video node tells beyond its format.
struct NodeDetails {
    QList<std::pair<QString, QString>> pixelFormats; ///< Each with the driver's description, if it has one.
    QList<PlaneFormat> planes;                       ///< For the present format.

    bool operator==(const NodeDetails &) const = default;
};

/// One video node to start.
struct StreamNode {
    QString devnode;
    bool isOutput = false; ///< It is fed empty buffers.
    bool isMetadata = false;
    std::optional<NodeFormat> ownFormat; ///< To be set first, where the node would else have none.
    EntityId entity = 0;
    std::optional<quint8> bytesUsed; ///< Of an output node's buffers, where that is not their whole length.
};

/// A stream that is ready to be started. It may go to any thread, and may outlive the device.
struct StreamRunner {
    /// Streams until the session is over, and releases all that it took.
    std::function<MaybeFailure(StreamSession &)> run;
    /// For a stream that can be stuck in a driver, and so cannot keep a timeout itself.
    std::optional<std::chrono::milliseconds> hangTimeout;
};

inline Failure unsupported()
{
    return {Cause::Unsupported, Tr::tr("The driver does not support this.")};
}

inline Failure cannotStream()
{
    return badInput(Tr::tr("A dump or a snapshot cannot stream. Open the device itself, or the demo."));
}

/// One media device, wherever it is, used only by the thread that made it. Calls need no event loop and can block for
/// seconds; one that waits gives up when its thread is asked to stop (QThread::requestInterruption).
class Device : public QObject
{
    Q_OBJECT

public:
    virtual Capabilities capabilities() const { return {}; }

    /// Changes nothing on the device.
    virtual Result<Topology> read() = 0;

    /// Sends the changes in order, stops at the first that fails, and reads the device again. `known` is the last
    /// topology read. A device that sends them all in one request does not call `check`. Only Transaction calls this.
    virtual Delivery deliver(const Topology &known, const Changes &changes, const StepCheck &check = {}) = 0;

    /// The changes of a stored set-up, less what this way to the driver cannot set. Each omission adds a warning.
    virtual Changes withinReach(const Topology & /*known*/, const Changes &changes, QStringList & /*warnings*/)
    {
        return changes;
    }

    /// While on, many queries and single changes follow each other. A device at a distance may then ask ahead, and
    /// give controls as they were after its last change.
    virtual void setSearching(bool /*on*/) {}

    /// A function that brings back the present state at no cost. Null where that would take changes.
    virtual std::function<void()> savepoint() { return {}; }

    /// Starts nothing yet. Frames come from the first node; the others run because the driver waits for them.
    virtual Result<StreamRunner> openStream(const Topology & /*known*/, const QList<StreamNode> & /*nodes*/)
    {
        return cannotStream();
    }

    /// Locks a node's pipeline as a stream would, on a device that is not live.
    virtual void setSimulatedStream(EntityId /*node*/, bool /*on*/) {}

    /// While on, the device emits mayHaveChanged(). This alone needs an event loop.
    virtual void setWatching(bool /*on*/) {}

    // Queries, which change nothing. A failure is Unsupported where the driver cannot be asked, so that the caller
    // may fall back on convention; any other is a refusal, or a device that is gone (see isLost()).

    virtual Result<QStringList> busCodes(PadId /*pad*/, quint32 /*stream*/) { return unsupported(); }
    virtual Result<QList<SizeRange>> frameSizes(PadId /*pad*/, quint32 /*stream*/, const QString & /*code*/)
    {
        return unsupported();
    }
    virtual Result<QList<Fraction>> frameIntervals(PadId /*pad*/, const QString & /*code*/, Size /*size*/)
    {
        return unsupported();
    }
    /// Those that fit the bus code, or all of them for an empty code or a node that cannot tell.
    virtual Result<QStringList> pixelFormats(EntityId /*node*/, const QString & /*code*/) { return unsupported(); }
    virtual Result<NodeDetails> nodeDetails(EntityId node)
    {
        const Result<QStringList> names = pixelFormats(node, {});
        NodeDetails details;
        for (const QString &name : names.valueOr({}))
            details.pixelFormats.append({name, {}});
        return names ? Result(details) : names.failure();
    }
    /// What a sub-device would look like after these SetRoutes, SetFormat and SetSelection changes, played on the
    /// driver's TRY state.
    virtual Result<Entity> trySubdev(EntityId /*subdev*/, const Changes & /*changes*/) { return unsupported(); }
    /// What a video node would make of this format: VIDIOC_TRY_FMT.
    virtual Result<NodeFormat> tryNodeFormat(EntityId /*node*/, const NodeFormat & /*format*/) { return unsupported(); }
    /// With their present values. This opens the entity's node, even a lens's, so it is never part of read().
    virtual Result<QList<Control>> controls(EntityId /*entity*/) { return unsupported(); }
    /// The processes that have a device node open, as far as they can be seen.
    virtual QList<Process> usersOf(const QString & /*devnode*/) { return {}; }

signals:
    /// Time to read() again: something changed, the device went, or it came back.
    void mayHaveChanged();
};

} // namespace qmc
