#pragma once

#include "core/graph/topology.h"

namespace qmc::bench {

/// The largest public dump, or without it the invented board of that size.
Topology large();

/// The processor time that this process has used.
double processorMs();
/// What one fixed task costs here. In the guest and on the host, it tells how much slower the emulated core is.
double fixedWorkMs();

double median(QList<double> samples);
constexpr double noTarget = std::numeric_limits<double>::infinity();

/// Prints one row, and returns whether the ratio is within its target.
bool report(const QString &measure, double value, double reference, const char *unit, double target);

// Each returns whether all its targets were met.
bool measureProcesses();
bool measureFrames();
bool measureBytes(const std::function<qint64()> &bytesSoFar, const QString &directDisplay);
bool measureIdleDevice(const std::function<qint64()> &bytesSoFar, double hostWorkMs);

} // namespace qmc::bench
