#include "app/window/notices.h"

namespace qmc {
namespace {

/// A device that answers sooner than this needs no "waiting" to flicker past.
constexpr int slowAnswerMs = 300;

} // namespace

Notices::Notices(Workspace &workspace, Banner &banner, ElidedLabel &status)
    : m_workspace(workspace), m_banner(banner), m_status(status), m_loadProblem(workspace.settings.loadProblem())
{
    const Editor *editor = &workspace.editor;
    m_cancel->setText(Tr::tr("Cancel"));
    m_cancel->setToolTip(Tr::tr("Stop this change, and roll it back"));
    m_cancel->setFixedHeight(status.sizeHint().height());
    connect(m_cancel, &QToolButton::clicked, &workspace.editor, &Editor::cancel);
    m_progressTimer.setInterval(slowAnswerMs);
    connect(&m_progressTimer, &QTimer::timeout, this, [this] {
        m_isSlow = true;
        showStatus();
    });
    connect(editor, &Editor::busyChanged, this, [this, editor] {
        m_isSlow = false;
        editor->isBusy() ? m_progressTimer.start() : m_progressTimer.stop();
        if (editor->isBusy())
            dropError();
        showStatus();
    });
    connect(&workspace.player, &Player::begun, this, &Notices::dropError);
    connect(&workspace.comparison, &Comparison::changed, this, &Notices::dropError);
    // The field that took the bad input is gone then. The other errors are about the device, and still hold.
    connect(&workspace.selection, &SelectionModel::changed, this, [this] {
        if (!m_failure || m_failure->cause == Cause::BadInput)
            dropError();
    });
    connect(&workspace.restorer, &Restorer::reported, this, &Notices::showRestorerMessage);
    connect(&workspace.restorer, &Restorer::failed, this, &Notices::fail);
    connect(&workspace.comparison, &Comparison::failed, this, &Notices::fail);
    connect(editor, &Editor::failed, this, &Notices::fail);
    connect(editor, &Editor::offered, &banner, &Banner::offer);

    connect(&workspace.player, &Player::refused, this, &Notices::fail);
    connect(editor, &Editor::succeeded, this, [this](const QString &title) {
        if (m_banner.statusKind() != StatusKind::Warning && !m_staleness)
            m_banner.hide();
        report(u"✓ "_s + title);
        m_lastDoneIsEdit = true;
    });
    connect(editor, &Editor::adjusted, this,
            [this](const QString &message) { m_banner.showMessage(StatusKind::Info, message); });
    connect(&workspace.document, &Document::failed, this, &Notices::fail);
    connect(&workspace.document, &Document::deviceReplaced, this, [this] { m_fresh = true; });
    connect(&workspace.document, &Document::stateChanged, this, &Notices::syncWithDocument);
    connect(&workspace.settings, &Settings::failed, this,
            [this](const QString &message) { m_banner.showMessage(StatusKind::Warning, message); });
    if (m_loadProblem)
        m_banner.showMessage(StatusKind::Warning, *m_loadProblem);
}

void Notices::fail(const Failure &failure)
{
    m_failure = failure;
    m_failedInStream = !m_workspace.document.topology().streams.isEmpty();
    m_banner.showMessage(failure.cause == Cause::Cancelled ? StatusKind::Info : StatusKind::Error, failure.message);
    report({});
}

/// The user has moved on. That the device does not answer stays true, and so stays.
void Notices::dropError()
{
    if (m_failure && !m_staleness && m_banner.statusKind() == StatusKind::Error)
        m_banner.hide();
    if (!m_lastDoneIsEdit)
        report({});
}

void Notices::showRestorerMessage(const QString &message, const std::optional<Offer> &offer)
{
    // The user has yet to read that the answer to a change was lost.
    const bool keepsError = m_failure && m_failure->cause == Cause::OutcomeUnknown && !m_banner.isHidden();
    m_banner.showMessage(StatusKind::Info, keepsError ? m_banner.message() + u'\n' + message : message);
    if (offer)
        m_banner.offer(*offer);
}

void Notices::report(const QString &done)
{
    m_lastDone = done;
    m_lastDoneIsEdit = false;
    showStatus();
}

void Notices::hint(const QString &hint)
{
    m_hint = hint;
    showStatus();
}

void Notices::showStatus()
{
    const Progress &progress = m_workspace.editor.progress();
    m_cancel->setVisible(m_isSlow);
    m_cancel->setEnabled(!progress.isCancelled());
    if (!m_isSlow)
        m_status.setText(m_hint.isEmpty() ? m_lastDone : m_hint);
    else if (const QString step = progress.text(); !step.isEmpty())
        m_status.setText(step);
    else
        m_status.setText(Tr::tr("Waiting for the device…"));
}

void Notices::syncWithDocument()
{
    const Document &document = m_workspace.document;
    const bool fresh = std::exchange(m_fresh, false);
    const bool stalenessChanged = std::exchange(m_staleness, document.staleness()) != document.staleness();
    const bool warningsChanged =
        std::exchange(m_warnings, document.topology().warnings) != document.topology().warnings;
    if (fresh)
        report({});
    const std::pair shown(document.sourceName(), document.deviceIndex());
    if (std::exchange(m_shown, shown) != shown || m_banner.isHidden() || m_banner.statusKind() != StatusKind::Error)
        m_failure.reset();
    const auto showsFailure = [this](Cause cause) { return m_failure && m_failure->cause == cause; };
    if (showsFailure(Cause::OutcomeUnknown)) {
        // The user has yet to find out what became of the change, so this outlasts the outage.
        if (stalenessChanged && !m_staleness)
            m_banner.showMessage(StatusKind::Error,
                                 m_failure->message + u'\n' +
                                     Tr::tr("The device answers again, and the graph shows its true state."));
    } else if (m_staleness) {
        if (stalenessChanged)
            fail(*m_staleness);
    } else if (fresh || (warningsChanged && !m_warnings.isEmpty())) {
        QStringList lines = m_warnings;
        if (const std::optional<QString> problem = std::exchange(m_loadProblem, std::nullopt))
            lines.prepend(*problem);
        lines.isEmpty() ? m_banner.hide() : m_banner.showMessage(StatusKind::Warning, lines.join(u'\n'));
    } else if (stalenessChanged ||
               (showsFailure(Cause::Streaming) && m_failedInStream && document.topology().streams.isEmpty())) {
        m_banner.hide();
    }
}

} // namespace qmc
