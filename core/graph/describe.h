#pragma once

#include "core/graph/change.h"

namespace qmc {

// How messages name things. All of it is plain text.

/// The name in quotes, and the id too where the name is not unique.
QString describe(const Topology &topology, EntityId entity);
/// "Scaler":0
QString describe(const Topology &topology, PadId pad);
/// "Debayer A":1 → "Scaler":0
QString describe(const Topology &topology, LinkId link);
/// An imperative, such as: Enable "Debayer A":1 → "Scaler":0
QString describe(const Topology &topology, const Change &change);

/// SBGGR8_1X8 640×480
QString describe(const Format &format);
QString describe(const NodeFormat &format);
/// The code and size, then each of the field and colorimetry values that differs from `other`'s.
QString describeAgainst(const Format &format, const Format &other);
QString describeAgainst(const NodeFormat &format, const NodeFormat &other);
/// (0,0)/640×480
QString describe(const Rect &rect);
/// 1/30
QString describe(const Fraction &fraction);
/// 0/0 → 1/0
QString describe(const Route &route);
/// 1280×720p50
QString describe(const DvTimings &timings);
/// 3, or text as it is.
QString describe(const ControlValue &value);
/// v4l2-ctl (process 412)
QString describe(const Process &process);
/// /dev/video0 is streaming to v4l2-ctl (process 412).
QString describe(const Topology &topology, const Stream &stream);

/// "Scaler":0, or "Mux":0/1 for a stream other than 0.
QString describeStream(const Topology &topology, PadId pad, quint32 stream);
/// The active ones, or "none".
QString describeActive(const QList<Route> &routes);
QString describeSize(quint32 width, quint32 height);

} // namespace qmc
