#pragma once

#include "app/widgets/banner.h"
#include "app/widgets/plain_text.h"
#include "app/window/workspace.h"

#include <QTimer>
#include <QToolButton>

namespace qmc {

/// Decides what the banner and the status line say.
class Notices : public QObject
{
public:
    Notices(Workspace &workspace, Banner &banner, ElidedLabel &status);

    void fail(const Failure &failure);
    void report(const QString &done);
    void hint(const QString &hint);
    /// For the status bar, which takes it over. It shows while a change is slow.
    QWidget *cancelButton() const { return m_cancel; }

private:
    void syncWithDocument();
    void dropError();
    void showRestorerMessage(const QString &message, const std::optional<Offer> &offer);
    void showStatus();

    Workspace &m_workspace;
    Banner &m_banner;
    ElidedLabel &m_status;
    QToolButton *m_cancel = new QToolButton;
    QString m_hint;
    QString m_lastDone;
    bool m_lastDoneIsEdit = false;
    std::optional<QString> m_loadProblem;
    MaybeFailure m_failure;        ///< The one in the banner.
    bool m_failedInStream = false; ///< A stream was known at the time of that failure.
    MaybeFailure m_staleness;
    QStringList m_warnings;
    std::pair<QString, int> m_shown; ///< The source and its device.
    bool m_fresh = false;            ///< Another device has just been opened.
    bool m_isSlow = false;
    QTimer m_progressTimer;
};

} // namespace qmc
