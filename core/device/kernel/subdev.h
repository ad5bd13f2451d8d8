#pragma once

#include "core/device/kernel/node.h"
#include "core/graph/change.h"

namespace qmc::kernel {

/// An open V4L2 sub-device, with streams turned on where the kernel has them.
class Subdev
{
public:
    /// The TRY state belongs to this descriptor and ends with it.
    enum class State { Active, Try };

    static Result<Subdev> open(const QString &path, Node::Purpose purpose);

    /// The entity with its routes, and with the formats and timings of its pads.
    Entity read(Entity entity, State state = State::Active) const;

    /// Anything but SetLink and SetNodeFormat; on the Try state, only routes, formats and selections.
    MaybeFailure send(const Change &change, State state = State::Active) const;

    Result<Entity> trySubdev(const Entity &entity, const Changes &changes) const;

    // Lists are asked of the TRY state, as v4l2-ctl does: on the ACTIVE one, some drivers crash the kernel.

    Result<QStringList> busCodes(quint32 pad, quint32 stream) const;
    Result<QList<SizeRange>> frameSizes(quint32 pad, quint32 stream, quint32 code) const;
    Result<QList<Fraction>> frameIntervals(quint32 pad, quint32 code, Size size) const;
    /// A list can depend on the routes and on the formats of other pads.
    void copyActiveToTry(const Entity &entity) const;

private:
    explicit Subdev(Node node);

    std::optional<QList<Route>> readRoutes(State state) const;
    std::optional<Format> readFormat(quint32 pad, quint32 stream, State state) const;
    MaybeFailure sendRoutes(const SetRoutes &change, State state) const;
    MaybeFailure sendFormat(const SetFormat &change, State state) const;
    MaybeFailure sendSelection(const SetSelection &change, State state) const;
    MaybeFailure sendInterval(const SetInterval &change) const;
    MaybeFailure checkStream(quint32 stream) const;

    Node m_node;
    bool m_hasStreams = false;
};

/// As media-ctl shows them: capabilities on each pad that has them, timings on source pads.
std::optional<DvState> readDvState(const Node &subdev, const Pad &pad);

MaybeFailure sendDvTimings(const Node &subdev, const SetDvTimings &change);

} // namespace qmc::kernel
