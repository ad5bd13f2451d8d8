#pragma once

#include "core/capture/diagnosis.h"
#include "core/capture/target.h"
#include "core/connect/connect_cameras.h"
#include "core/connect/edit.h"
#include "core/device/with_controls.h"
#include "core/text/apply_file.h"

#include <memory>

namespace qmc {

/// All that a view shows of a device, as one value that can go to another thread.
struct DeviceState {
    Topology topology;
    Report report;
    MaybeFailure staleness; ///< Why the topology is only the last one known.
};

/// The one door to a device, for the window and the command line. It owns the Device, its last topology, and the
/// controls as they were last read. Like the Device, it belongs to one thread, and its calls can block.
class MediaDevice
{
public:
    explicit MediaDevice(std::unique_ptr<Device> device) : m_device(std::move(device)) {}

    /// For its signal and its lists. Changes go through the functions below.
    Device &device() { return *m_device; }
    Capabilities capabilities() const { return m_device->capabilities(); }

    // Reading

    /// After a failure, topology() stays the last one known.
    Result<Topology> read();
    /// As last read, with the controls that have been read since the driver was loaded.
    const Topology &topology() const { return m_topology; }
    DeviceState state();

    /// Opens the entity's node, even a lens's.
    Result<QList<Control>> readControls(EntityId entity);
    /// The topology with these entities' controls read anew, and no others. Fails only if the device is lost.
    Result<Topology> readControls(const QList<EntityId> &entities);
    /// What a snapshot or a script is made from. A lens that the user has had opened is opened again.
    Result<Topology> readSetUp(Lenses lenses = Lenses::Skip);

    // Checking

    /// The few controls that the report depends on are read after our own changes, and after this.
    void invalidateReport() { m_needsControlsForCheck = true; }
    Report check();
    Report checkNode(EntityId node);
    /// The report with each remedy as the drivers would take it, and without those that cannot work.
    Report withPlannedRemedies(const Report &report);

    // Planning, which changes nothing. The streams of `stoppedNodes` count as stopped.

    /// Fails if the device no longer has this finding. `node` is for one that came from checkNode().
    Result<Changes> planRemedy(const Finding &finding, std::optional<EntityId> node = {},
                               const Changes &latestEdit = {});
    Result<Plan> planApply(const QByteArray &fileContents, const QList<EntityId> &stoppedNodes = {},
                           const QStringList &arguments = {});
    /// What connect() would probably do, by the drivers' lists and TRY states.
    ConnectOutcome forecast(const ConnectRequest &request, const QList<EntityId> &stoppedNodes = {});
    CamerasOutcome forecastCameras(const CamerasRequest &request, const QList<EntityId> &stoppedNodes = {});
    /// One request for each code and size that the path's source lists, and for each pixel format of its node. Sizes
    /// and pixel formats come with the given code. forecast() tells which of them the path can give.
    QList<FormatRequest> formatChoices(const Path &path, const std::optional<QString> &code,
                                       const QList<EntityId> &stoppedNodes = {});

    // Changing

    Outcome apply(const Changes &changes, Progress *progress = nullptr);
    Outcome edit(const Edit &edit, Progress *progress = nullptr);
    ConnectOutcome connect(const ConnectRequest &request, Progress *progress = nullptr);
    CamerasOutcome connectCameras(const CamerasRequest &request, Progress *progress = nullptr);

    // Streaming

    /// For a Recorder; it starts nothing. Refusing under --read-only is the caller's duty.
    Result<CaptureTarget> openStream(EntityId node);
    /// The same for a RecorderGroup.
    Result<QList<CaptureTarget>> openStreams(const QList<EntityId> &nodes);
    /// Why a stream failed. Call read() first, now that the stream has ended.
    Diagnosis diagnose(EntityId node, const CaptureOutcome &outcome);

private:
    void absorb(Topology topology);
    void absorb(const Outcome &outcome);
    Topology withoutStreamsOf(const QList<EntityId> &nodes) const;

    std::unique_ptr<Device> m_device;
    Topology m_answer;   ///< As Device::read() gives it: on a live device, without controls.
    Topology m_topology; ///< The same, with the controls that are known.
    MaybeFailure m_staleness;
    std::optional<Report> m_report;
    bool m_needsControlsForCheck = true;
};

} // namespace qmc
