#pragma once

#include "core/graph/change.h"

#include <QMutex>

#include <atomic>
#include <functional>

namespace qmc {

/// How another thread follows a transaction, and cancels it.
class Progress
{
public:
    struct Step {
        Topology topology; ///< For the names.
        Change change;
        qsizetype number = 0; ///< From 1.
        qsizetype total = 0;  ///< 0 where each step depends on the answer to the last.
        bool isRollback = false;
        /// What would restore the device if the program ended during this step.
        std::function<Changes()> changesBack;
    };

    /// No further change is sent, and those that were are rolled back. A rollback cannot be cancelled.
    void cancel() { m_isCancelled = true; }
    /// For the next transaction.
    void reset() { m_isCancelled = false; }
    bool isCancelled() const { return m_isCancelled; }

    /// One line about the step that is under way; empty while there is none.
    QString text() const;
    /// The steps that would restore the device if the program ended now.
    QStringList stepsBack() const;

    void setStep(std::optional<Step> step);

private:
    std::optional<Step> step() const;

    std::atomic<bool> m_isCancelled = false;
    mutable QMutex m_mutex;
    std::optional<Step> m_step;
};

} // namespace qmc
