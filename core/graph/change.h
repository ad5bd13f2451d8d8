#pragma once

#include "core/graph/topology.h"

#include <variant>

namespace qmc {

/// What a line of a script takes from the device when it runs: v4l2-ctl keeps what is not given, and media-ctl passes
/// a source pad's answer on. The change holds a forecast of these members; see withInheritedValues().
struct Inherited {
    enum Member : quint32 {
        Code = 1, ///< Or pixel format.
        Width = 2,
        Height = 4,
        Field = 8,
        Colorspace = 0x10,
        Xfer = 0x20,
        Ycbcr = 0x40,
        Quantization = 0x80,
        Left = 0x100,
        Top = 0x200,
        WholeFormat = 0xff,
        WholeRect = Left | Top | Width | Height,
        Interval = 0x400,
    };

    quint32 members = 0;
    std::optional<PadId> source; ///< The pad whose answer is passed on; else the change's own pad or node.

    bool has(Member member) const { return (members & member) != 0; }
    bool operator==(const Inherited &) const = default;
};

struct SetLink {
    LinkId link;
    bool enabled = false;

    bool operator==(const SetLink &) const = default;
};

struct SetRoutes {
    EntityId entity = 0;
    QList<Route> routes; ///< The whole table.

    bool operator==(const SetRoutes &) const = default;
};

/// Sets the code, size, field and colorimetry of format.stream. Its interval and rectangles are changes of their own.
struct SetFormat {
    PadId pad;
    Format format;
    Inherited inherited;

    bool operator==(const SetFormat &) const = default;
};

struct SetSelection {
    enum class Target { Crop, Compose };

    PadId pad;
    quint32 stream = 0;
    Target target = Target::Crop;
    Rect rect;
    Inherited inherited;

    bool operator==(const SetSelection &) const = default;
};

struct SetInterval {
    PadId pad;
    quint32 stream = 0;
    Fraction interval;
    Inherited inherited;

    bool operator==(const SetInterval &) const = default;
};

struct SetDvTimings {
    PadId pad;
    std::optional<DvTimings> timings; ///< Empty: adopt the detected ones.

    bool operator==(const SetDvTimings &) const = default;
};

struct SetNodeFormat {
    EntityId entity = 0;
    NodeFormat format;
    Inherited inherited;

    bool operator==(const SetNodeFormat &) const = default;
};

struct SetControl {
    EntityId entity = 0;
    quint32 id = 0; ///< V4L2_CID_*; 0 where only the name is known.
    QString name;   ///< As v4l2-ctl has it: "test_pattern".
    ControlValue value;

    bool operator==(const SetControl &) const = default;
};

/// One call to the device. Every gesture, undo, fix and script becomes a list of these.
using Change =
    std::variant<SetLink, SetRoutes, SetFormat, SetSelection, SetInterval, SetDvTimings, SetNodeFormat, SetControl>;
using Changes = QList<Change>;

/// The entity that a change is sent to; for a link, its sink.
EntityId entityOf(const Change &change);

/// The pads that a stream would have to hold to forbid this change.
QList<PadId> padsOf(const Topology &topology, const Change &change);

/// For std::visit with one lambda per kind of change. None takes `auto`, so that a new kind has to be handled.
template <typename... Lambdas>
struct Overloaded : Lambdas... {
    using Lambdas::operator()...;
};
template <typename... Lambdas>
Overloaded(Lambdas...) -> Overloaded<Lambdas...>;

} // namespace qmc
