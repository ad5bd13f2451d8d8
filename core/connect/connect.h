#pragma once

#include "core/connect/format_request.h"
#include "core/connect/paths.h"
#include "core/device/apply.h"

namespace qmc {

// Setting up the links, routes and formats that let a stream run along a path, side branches included. A streaming
// pipeline is never touched. These can block: call them on the device's thread.

struct Forecast {
    Changes changes; ///< Empty when all is right already.
    Topology after;
};

/// What connecting would probably send, by the drivers' lists and TRY states. It changes nothing.
Result<Forecast> forecastConnect(Device &device, const Topology &topology, const Path &path,
                                 const FormatRequest &request = {});

struct Connected {
    Outcome outcome; ///< Of the path that worked; or, if none did, with the first one's failure.
    qsizetype path = 0;
    QList<Failure> passedOver; ///< Why each earlier path did not work.
};

/// Sets up the first of these paths that works. What was sent for one that fails is rolled back.
Connected connectAlong(Device &device, const Topology &topology, const QList<Path> &paths,
                       const FormatRequest &request = {});

/// What the user should know of the result: nodes that lose their source or must stream too, and crops that were kept.
QStringList notesOnConnecting(const Topology &before, const Topology &after, const Path &path);

} // namespace qmc
