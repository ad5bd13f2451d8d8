#pragma once

#include "core/capture/diagnosis.h"

namespace qmc {

/// All that `capture` has to say.
struct CaptureReport {
    Topology topology; ///< As read after the stream.
    QString source;    ///< The words that name the device on a command line.
    QStringList companions;
    CaptureOptions options;
    CaptureOutcome outcome;
    Diagnosis diagnosis;
};

QByteArray captureJson(const CaptureReport &report);

/// With `stdoutIsTaken`, to standard error and without check's remedies.
void printCapture(const CaptureReport &report, bool stdoutIsTaken);

} // namespace qmc
