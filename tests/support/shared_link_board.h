#pragma once

#include "core/graph/topology.h"

/// Two cameras meet in a deserialiser, share one link, and cross over in the receiver: the first ends at node B.
/// A third arrives at the deserialiser without a route, and node C has none either.
namespace qmc::test::shared {

enum : EntityId { First = 1, Second, Third, Deserialiser, Receiver, NodeA, NodeB, NodeC };
constexpr LinkId link{{Deserialiser, 3}, {Receiver, 0}};
Topology board();

} // namespace qmc::test::shared
