#pragma once

#include "core/graph/change.h"
#include "core/graph/result.h"
#include "core/graph/tr.h"

#include <QObject>

namespace qmc {

/// The result of sending a list of changes.
struct Delivery {
    qsizetype accepted = 0; ///< How many went through. With a failure, the index of the one that did not.
    MaybeFailure failure;
    Result<Topology> readBack = Topology();
};

inline Failure unsupported()
{
    return {Cause::Unsupported, Tr::tr("The driver does not support this.")};
}

/// One media device, wherever it is, used only by the thread that made it. Calls need no event loop and can block for
/// seconds; one that waits gives up when its thread is asked to stop (QThread::requestInterruption).
class Device : public QObject
{
    Q_OBJECT

public:
    /// Changes nothing on the device.
    virtual Result<Topology> read() = 0;

    /// Sends the changes in order, stops at the first that fails, and reads the device again. `known` is the last
    /// topology read. Callers want applyChanges(), which adds the rollback.
    virtual Delivery deliver(const Topology &known, const Changes &changes) = 0;

    /// While on, the device emits mayHaveChanged(). This alone needs an event loop.
    virtual void setWatching(bool /*on*/) {}

    // Read-only queries. A failure is Unsupported if the driver lacks the ioctl, so that the caller
    // may fall back on convention; any other is a refusal, or a device that is gone (see isLost()).

    virtual Result<QStringList> busCodes(PadId /*pad*/, quint32 /*stream*/) { return unsupported(); }
    virtual Result<QList<SizeRange>> frameSizes(PadId /*pad*/, quint32 /*stream*/, const QString & /*code*/)
    {
        return unsupported();
    }
    /// Those that fit the bus code, or all of them for an empty code or a node that cannot tell.
    virtual Result<QStringList> pixelFormats(EntityId /*node*/, const QString & /*code*/) { return unsupported(); }
    /// What a sub-device would look like after these SetRoutes, SetFormat and SetSelection changes, played on the
    /// driver's TRY state.
    virtual Result<Entity> trySubdev(EntityId /*subdev*/, const Changes & /*changes*/) { return unsupported(); }
    /// What a video node would make of this format: VIDIOC_TRY_FMT.
    virtual Result<NodeFormat> tryNodeFormat(EntityId /*node*/, const NodeFormat & /*format*/) { return unsupported(); }
    /// With their present values. This opens the entity's node, even a lens's, so it is never part of read().
    virtual Result<QList<Control>> controls(EntityId /*entity*/) { return unsupported(); }

signals:
    /// Time to read() again: something changed, the device went, or it came back.
    void mayHaveChanged();
};

} // namespace qmc
