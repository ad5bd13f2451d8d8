#pragma once

#include "core/capture/recorder.h"

#include <vector>

namespace qmc {

/// Streams one node or several at once, with a Recorder for each.
///
/// They start one after another. So the kernel's debug messages are on for each start: an earlier stream keeps them
/// on, or has put them back already. All stream until the last has its frames, since a driver may stop the source
/// when any node stops.
class RecorderGroup : public QObject
{
    Q_OBJECT

public:
    RecorderGroup(const QList<CaptureTarget> &targets, CaptureOptions options);

    /// Once.
    void start() { startNext(); }
    /// From any thread; returns at once.
    void stop();

    /// After ended(), in the order of the targets.
    QList<CaptureOutcome> outcomes() const;
    std::optional<Frame> takeFrame(qsizetype index) { return m_members.at(index).recorder->takeFrame(); }

signals:
    /// All buffers and nodes are released.
    void ended();

private:
    enum class Stage { Waiting, Starting, Counting, RunningOn, Ended };

    struct Member {
        std::unique_ptr<Recorder> recorder;
        Stage stage = Stage::Waiting;
        CaptureOutcome outcome;
    };

    void advance(Member &member, Stage stage);
    void startNext();
    bool allHaveReached(Stage stage) const;
    std::optional<EntityId> failedNodeAmong(const QList<EntityId> &nodes) const;

    std::vector<Member> m_members;
};

} // namespace qmc
