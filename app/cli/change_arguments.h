#pragma once

#include "app/cli/arguments.h"

namespace qmc {

/// What connect and apply share: their options, and showing and saving what they change.
class ChangeArguments : public Arguments
{
public:
    explicit ChangeArguments(const QString &subcommand);

    bool isDryRun() const;
    /// To standard output, unless the snapshot goes there.
    void say(const QString &text) const;
    Result<OpenDevice> open(const std::optional<QString> &entity = {}) const;
    /// Reads every device, or the one that --device names.
    Result<OpenDevice> openAll() const;

    /// Prints the steps; in a dry run, with their commands. Under --read-only, refuses any that would be sent.
    MaybeFailure show(const Topology &topology, const Changes &changes) const;
    /// Prints the outcome, and stores the topology that was read back in `open.topology()`.
    MaybeFailure report(const OpenDevice &open, const Outcome &outcome) const;
    /// Does what -o asks for.
    MaybeFailure save(const OpenDevice &open) const;

private:
    MaybeFailure conflict() const;
};

/// A failed outcome as the command line reports it: never as bad usage.
Failure asRefusal(const Failure &failure);

} // namespace qmc
