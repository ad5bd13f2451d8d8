#pragma once

#include "core/transaction/progress.h"

#include <thread>

namespace qmc {

/// While it lives, Ctrl+C, SIGTERM and SIGHUP ask for an orderly stop, and a second one ends the program. There can be
/// one at a time. The handlers run on a thread of their own, since the main one may be waiting for a driver.
class StopSignals
{
public:
    /// If the second signal comes during a transaction, `progress` tells the user what is left to put back.
    explicit StopSignals(const std::function<void()> &stop, const Progress *progress = nullptr);
    ~StopSignals();
    Q_DISABLE_COPY_MOVE(StopSignals)

private:
    std::jthread m_watcher;
};

/// For a subcommand's transaction: a signal cancels it, and a terminal is shown how far a slow one has come.
class ConsoleProgress : public Progress
{
public:
    ConsoleProgress();

private:
    StopSignals m_signals;
    std::jthread m_printer;
};

/// As a shell reports a program that the last signal has ended.
int signalledStatus();

/// Ends the program by that signal if this is its status, so that a calling script stops too.
int raiseIfSignalled(int status);

} // namespace qmc
