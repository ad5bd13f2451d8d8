#pragma once

#include "core/device/ssh/tool_output.h"
#include "core/graph/change.h"

namespace qmc::ssh {

/// Changes as shell code for the board. Entities go by id, so no name is ever part of it.
struct Steps {
    QByteArray code;
    qsizetype count = 0;
    MaybeFailure obstacle; ///< Why the board's tools cannot make the change after the last of these.
    Topology expected;     ///< What a typical driver would make of them.
};

/// The line for one change, in the words that these tools take. Unlike the steps, it checks nothing.
QString boardCommand(const Topology &state, const Change &change, const Tools &tools);

Steps stepsFor(const Topology &known, const Changes &changes, const Tools &tools);

/// Device::withinReach() for these tools.
Changes settableChanges(const Topology &known, const Changes &changes, const Tools &tools, QStringList &warnings);

/// Why the board refused a change, from what its tool printed.
Failure explainToolError(const Topology &topology, const Change &change, const QString &text, const Tools &tools);

} // namespace qmc::ssh
