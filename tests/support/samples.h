#pragma once

#include "core/graph/topology.h"

#include <QStringList>

namespace qmc::test {

/// The folder of public dumps beside the checkout. It is not part of the project and may be absent.
QString publicDumpFolder();

/// The paths of the public dumps; empty without the folder, and the test then says that it is skipped.
QStringList publicDumps();

/// The paths of the snapshots and dumps of the lab's own boards, which every checkout has.
QStringList labDumps();

/// labDumps() and publicDumps(): for a test that holds for every real board, and need never be skipped.
QStringList realDumps();

QByteArray contentsOf(const QString &path);

/// The first device of a file in tests/fixtures/cases.
Topology smallCase(const QString &name);

} // namespace qmc::test
