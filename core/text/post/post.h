#pragma once

#include "core/graph/result.h"

namespace qmc {

/// What people paste: a dump, commands, output and prose, in any order and each perhaps missing.
struct Post {
    /// From `media-ctl -p`, or else `--print-dot`, with the formats and controls that v4l2-ctl printed.
    Result<QList<Topology>> devices = QList<Topology>();
    /// The commands after the last dump, each in the line that it has in the input. Empty if none sets anything.
    QString script;
    int firstCommandLine = 0;
    /// One sentence for each command that is not in `script`, and for each run of lines that was not read.
    QStringList passedOver;
    /// It starts with "#!", so a dump in it is only quoted, and `script` has all of its lines.
    bool isProgram = false;
};

Post readPost(const QString &text);

} // namespace qmc
