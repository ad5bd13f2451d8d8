#pragma once

#include "core/capture/diagnosis.h"

namespace qmc {

/// The result of the `capture` subcommand.
struct CaptureReport {
    Topology topology; ///< As read after the stream.
    QString source;    ///< The command-line arguments that select the device.
    QStringList companions;
    CaptureOptions options;
    CaptureOutcome outcome;
    Diagnosis diagnosis;
};

QByteArray captureJson(const CaptureReport &report);

/// With `stdoutInUse`, to standard error and without check's remedies.
void printCapture(const CaptureReport &report, bool stdoutInUse);

} // namespace qmc
