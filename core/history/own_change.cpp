#include "core/history/own_change.h"

namespace qmc {

OwnChange ownChangeOf(const Outcome &outcome)
{
    OwnChange own{outcome.sent, outcome.after};
    for (const auto &step : outcome.rollback)
        own.sent.append(step.first);
    return own;
}

OwnChange ownChangeOf(const ConnectOutcome &outcome)
{
    OwnChange own = ownChangeOf(static_cast<const Outcome &>(outcome));
    for (const Outcome &failedTry : outcome.failedTries)
        own.sent.append(ownChangeOf(failedTry).sent);
    return own;
}

OwnChange ownChangeOf(const CamerasOutcome &outcome)
{
    OwnChange own{.readBack = outcome.after};
    for (const CameraOutcome &camera : outcome.cameras)
        own.sent.append(ownChangeOf(camera.outcome).sent);
    return own;
}

} // namespace qmc
