#pragma once

#include "core/graph/change.h"

namespace qmc::test {

Format busFormat(const char *code, quint32 width = 640, quint32 height = 480, quint32 stream = 0);

/// A sub-device with its sink pads first. Without sink pads it is a sensor.
Entity subdev(EntityId id, const char *name, int sinks, int sources, const Format &format);
/// A capture node that takes Bayer as BA81 and RGB as RGB3.
Entity captureNode(EntityId id, const char *name, const char *pixelFormat, quint32 width = 640, quint32 height = 480);
Topology graphOf(const QList<Entity> &entities, const QList<Link> &links);
/// A sensor (1), a receiver (2) and a node (3) that fit each other, under a driver's names.
Topology chain(const char *driver, const char *receiver = "rx", const char *node = "node");
Topology streamingFrom(Topology topology, EntityId node);

constexpr quint32 fixedLink = Link::Enabled | Link::Immutable;

/// Two sensors with a raw node each, and a debayer each that meet at a scaler. Only the way from sensor A is enabled.
namespace twin {
enum : EntityId { SensorA = 1, SensorB, DebayerA, DebayerB, Scaler, RawA, RawB, Capture };
constexpr LinkId fromA{{DebayerA, 1}, {Scaler, 0}};
constexpr LinkId fromB{{DebayerB, 1}, {Scaler, 0}};
Topology board();
} // namespace twin

/// Two sensors, a router with routes 0/0→2/0 and 1/0→3/0, a filter behind pad 2, and a node on each way.
namespace routed {
enum : EntityId { Left = 1, Right, Router, Filter, NodeA, NodeB };
Topology board();
} // namespace routed

/// As after another boot: every id is changed, and their order is reversed.
Topology renumbered(Topology topology);

/// The topology after changes that are all expected to be accepted.
Topology changed(Topology topology, const Changes &changes);

QStringList describeAll(const Topology &topology, const Changes &changes);

} // namespace qmc::test
