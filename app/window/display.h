#pragma once

#include <QProcessEnvironment>

namespace qmc {

/// Whether the window's pixels cross a network: X over TCP, as `ssh -X` sets it up, or any display in an ssh login.
bool isForwardedDisplay(const QProcessEnvironment &environment);

/// The platforms for Qt to try in turn; empty to leave the user's choice alone. It ends in "offscreen", since Qt aborts
/// when none works.
QString platformsToTry(const QProcessEnvironment &environment);

} // namespace qmc
