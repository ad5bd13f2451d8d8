#pragma once

#include "core/capture/diagnosis.h"

namespace qmc {

/// The result of the `capture` subcommand for one node.
struct CaptureReport {
    Topology topology; ///< As read after the stream.
    QString source;    ///< The command-line arguments that select the device.
    QStringList companions;
    CaptureOptions options;
    CaptureOutcome outcome;
    Diagnosis diagnosis;
    QString devnode;
    std::optional<double> offset; ///< Of its timestamps against the first node's, in seconds.
};

QByteArray captureJson(const QList<CaptureReport> &reports);

/// With `stdoutInUse`, to standard error and without check's remedies.
void printCapture(const QList<CaptureReport> &reports, bool stdoutInUse);

} // namespace qmc
