#pragma once

#include <QString>

namespace qmc {

// What turning on the media core's dynamic debug takes, here or on a board.

inline constexpr const char *debugControlFiles[] = {"/proc/dynamic_debug/control",
                                                    "/sys/kernel/debug/dynamic_debug/control"};

/// An extended regular expression for the start of the control file's lines. mc-entity.c was media-entity.c until 5.2.
inline constexpr const char *mediaCoreSites = "^([^ ]*/)?(mc-entity|media-entity|v4l2-subdev)[.]c:";

/// One for the lines that stay off: the steps of the walk through the graph, which bury the reason under a hundred
/// more.
inline constexpr const char *pipelineWalkSites = " \"(media pipeline|walk): ";

enum class DynamicDebugError { NotBuiltIn, NoPermission, NoGrep };

QString describe(DynamicDebugError obstacle);

} // namespace qmc
