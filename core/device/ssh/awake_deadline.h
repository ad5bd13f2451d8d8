#pragma once

#include <QElapsedTimer>

#include <algorithm>
#include <chrono>

namespace qmc::ssh {

/// A deadline for a loop that asks it several times a second. Time for which the program was suspended, as by Ctrl+Z,
/// does not count: ssh was suspended too, so the board's silence says nothing.
class AwakeDeadline
{
public:
    explicit AwakeDeadline(std::chrono::milliseconds time) { restart(time); }

    void restart(std::chrono::milliseconds time)
    {
        m_remaining = time;
        m_sinceAsked.start();
    }

    bool hasExpired()
    {
        constexpr std::chrono::milliseconds longestPause(1000);
        const std::chrono::milliseconds elapsed(m_sinceAsked.elapsed());
        // Restarting at every call would lose the fractions of a millisecond.
        if (elapsed >= longestPause / 10)
            restart(m_remaining - std::min(elapsed, longestPause));
        return m_remaining.count() <= 0;
    }

private:
    std::chrono::milliseconds m_remaining{0};
    QElapsedTimer m_sinceAsked;
};

} // namespace qmc::ssh
