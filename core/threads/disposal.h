#pragma once

class QThread;

namespace qmc {

/// Deletes a thread that was asked to end. A call into a driver may never return, so after a few seconds the thread is
/// left behind, to delete itself. This file's functions are for the main thread.
void deleteOrAbandon(QThread *thread);

bool anyThreadIsAbandoned();

/// Returns the status; or, while a thread is left behind, ends the program with it at once. An orderly exit would
/// destroy the application and the static objects that the thread still uses.
int exitIfThreadsAbandoned(int status);

} // namespace qmc
