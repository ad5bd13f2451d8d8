#pragma once

#include "core/connect/candidates.h"

namespace qmc {

struct SensorMode {
    QString code;
    Size size;
    QList<double> rates; ///< In frames a second. Empty where only setting the mode would tell.
    bool isCurrent = false;
    /// The lowest and highest rate that the vertical blanking allows. Drivers tell it for the current mode only.
    std::optional<std::pair<double, double>> rateRange;
};

/// The source pad that has the camera's picture format; null without one.
const Pad *picturePadOf(const Entity &camera);

/// Those that the driver lists, and the current one. It changes nothing.
Result<QList<SensorMode>> modesOf(Device &device, const Topology &topology, EntityId camera);

/// From the pad's timings or frame interval, or else from the blanking and pixel rate among these controls.
std::optional<double> frameRateOf(const Pad &pad, const QList<Control> &controls);

/// Gives the mode that a camera is in this rate, through its frame interval or its vertical blanking.
MaybeMismatch setFrameRate(Transaction &transaction, PadId pad, double rate);

Fraction intervalFor(double rate);

/// 29.97
QString describeRate(double rate);

} // namespace qmc
