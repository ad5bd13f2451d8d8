#pragma once

#include "core/graph/change.h"
#include "core/graph/result.h"

#include <QObject>

namespace qmc {

/// What came of sending a list of changes.
struct Delivery {
    qsizetype accepted = 0; ///< How many went through. With a failure, the index of the one that did not.
    MaybeFailure failure;
    Result<Topology> readBack = Topology();
};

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

    // The driver's own lists, empty where it has none or they cannot be seen.
    virtual QStringList busCodes(PadId /*pad*/, quint32 /*stream*/) { return {}; }
    virtual QList<SizeRange> frameSizes(PadId /*pad*/, quint32 /*stream*/, const QString & /*code*/) { return {}; }
    /// Those that fit the bus code, or all of them for an empty code or a node that cannot tell.
    virtual QStringList pixelFormats(EntityId /*node*/, const QString & /*code*/) { return {}; }

    /// What a sub-device would look like after these SetRoutes, SetFormat and SetSelection changes, played on the
    /// driver's scratch (TRY) state. Changes nothing. Empty where that cannot be asked.
    virtual std::optional<Entity> tryOut(EntityId /*subdev*/, const Changes & /*changes*/) { return std::nullopt; }

signals:
    /// Time to read() again: something changed, the device went, or it came back.
    void mayHaveChanged();
};

} // namespace qmc
