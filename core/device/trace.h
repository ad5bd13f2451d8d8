#pragma once

#include <QElapsedTimer>
#include <QLoggingCategory>

namespace qmc {

Q_DECLARE_LOGGING_CATEGORY(ioctlLog)
Q_DECLARE_LOGGING_CATEGORY(sshLog)

/// What --verbose does.
void startTracing();

/// Times one call to a driver or a board.
class Trace
{
public:
    explicit Trace(const QLoggingCategory &category) : m_category(category) { m_timer.start(); }

    /// The text is only made if it is wanted.
    void finish(const auto &makeText) const
    {
        if (m_category.isDebugEnabled())
            print(makeText());
    }

private:
    void print(const QString &text) const;

    const QLoggingCategory &m_category;
    QElapsedTimer m_timer;
};

} // namespace qmc
