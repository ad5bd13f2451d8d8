#include "app/preview/diagnosis_view.h"

#include "app/widgets/plain_text.h"

#include <QFontDatabase>
#include <QHBoxLayout>
#include <QPainter>
#include <QPlainTextEdit>
#include <QPushButton>

namespace qmc {
namespace {

constexpr int statusIconSize = 16;
constexpr int statusIconGap = 8;
constexpr int minWidthForLogBeside = 620;

class StatusIcon : public QWidget
{
public:
    explicit StatusIcon(StatusKind statusKind) : m_icon(iconOf(statusKind))
    {
        setFixedSize(statusIconSize, statusIconSize);
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        m_icon.paint(&painter, rect());
    }

private:
    QIcon m_icon;
};

QString headingOf(EndReason ending)
{
    switch (ending) {
    case EndReason::Refused:
        return Tr::tr("The stream was refused");
    case EndReason::Busy:
        return Tr::tr("The node is busy");
    case EndReason::NoFrames:
        return Tr::tr("No frame came");
    case EndReason::Stalled:
        return Tr::tr("The frames stopped coming");
    case EndReason::Damaged:
        return Tr::tr("Every frame was damaged");
    case EndReason::Gone:
        return Tr::tr("The device is gone");
    case EndReason::Frames:
    case EndReason::Cancelled:
    case EndReason::Failed:
        break;
    }
    return Tr::tr("The stream failed");
}

} // namespace

DiagnosisView::DiagnosisView(Editor &editor, Player &player)
    : m_editor(editor), m_player(player), m_layout(new QBoxLayout(QBoxLayout::LeftToRight, this)),
      m_reasons(new QScrollArea), m_logPane(new QWidget), m_kernelLog(new QPlainTextEdit)
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_reasons->setAccessibleName(Tr::tr("Why there is no picture"));
    m_reasons->setFrameShape(QFrame::NoFrame);
    m_reasons->setBackgroundRole(QPalette::Base);
    m_reasons->setWidgetResizable(true);
    m_reasons->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_kernelLog->setAccessibleName(Tr::tr("Kernel log"));
    m_kernelLog->setReadOnly(true);
    m_kernelLog->setTabChangesFocus(true);
    m_kernelLog->setFrameShape(QFrame::NoFrame);
    m_kernelLog->document()->setDocumentMargin(0);
    QLabel *heading = plainLabel(Tr::tr("Kernel log"));
    makeBold(*heading);
    auto *log = new QVBoxLayout(m_logPane);
    log->setContentsMargins(12, 10, 4, 4);
    log->setSpacing(6);
    log->addWidget(heading);
    log->addWidget(m_kernelLog, 1);
    m_layout->setContentsMargins({});
    m_layout->setSpacing(0);
    m_layout->addWidget(m_reasons, 3);
    m_layout->addWidget(m_logPane, 2);
    m_reasons->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_kernelLog->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    hide();
}

void DiagnosisView::setPlayback(const Playback *playback)
{
    if (m_playback && m_playback == playback)
        return;
    if (m_playback)
        m_playback->disconnect(this);
    m_playback = playback;
    if (playback)
        connect(playback, &Playback::diagnosisChanged, this, &DiagnosisView::refresh);
    refresh();
}

void DiagnosisView::resizeEvent(QResizeEvent * /*event*/)
{
    m_layout->setDirection(width() < minWidthForLogBeside ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
}

void DiagnosisView::refresh()
{
    const bool hasReasons = m_playback && m_playback->diagnosis();
    if (hasReasons) {
        showReasons(*m_playback->diagnosis());
        showKernelLog(m_playback->diagnosis()->outcome.kernelLog);
        m_logPane->setVisible(!m_playback->isSilent());
    }
    setVisible(hasReasons);
}

void DiagnosisView::showReasons(const Diagnosis &diagnosis)
{
    const EntityId node = m_playback->node();
    const CaptureOutcome &outcome = diagnosis.outcome;
    // This may be called from a signal of one of its own buttons.
    if (QWidget *old = m_reasons->takeWidget()) {
        old->setParent(this);
        old->deleteLater();
    }
    auto *page = new QWidget;
    m_lines = new QVBoxLayout(page);
    m_lines->setContentsMargins(12, 10, 8, 8);
    m_lines->setSpacing(6);
    QLabel *heading = plainParagraph(headingOf(outcome.ending));
    makeBold(*heading);
    m_lines->addWidget(heading);
    QStringList sentences{outcome.message};
    if (m_playback->isSilent())
        sentences.append(Tr::tr("The stream stays on until you stop it; the kernel's log is shown then."));
    m_lines->addWidget(plainParagraph(sentences.join(u' ')));
    for (const Finding &finding : diagnosis.report.findings) {
        addLine(finding.isError() ? StatusKind::Error : StatusKind::Warning, finding.message);
        if (finding.remedy)
            addRemedy(node, finding.remedy->title, [this, finding, node] { m_editor.applyRemedy(finding, node); });
    }
    if (const std::optional<Finding::Remedy> &pattern = diagnosis.testPattern)
        addRemedy(node, pattern->title, [this, remedy = *pattern] { m_editor.apply(remedy.changes, remedy.title); });
    // Who keeps a node busy is known. The rest is guessed.
    if (!diagnosis.likelyCauses.isEmpty() && outcome.ending != EndReason::Busy) {
        QLabel *guesses = plainLabel(Tr::tr("Possible causes"));
        makeBold(*guesses);
        m_lines->addWidget(guesses);
    }
    for (const QString &cause : diagnosis.likelyCauses)
        addLine(StatusKind::Info, cause);
    for (const QString &warning : outcome.warnings)
        addLine(StatusKind::Warning, warning);
    if (!diagnosis.rivals.isEmpty() &&
        std::ranges::all_of(diagnosis.rivals, [this](EntityId rival) { return m_player.isPlaying(rival); })) {
        addOffer({Tr::tr("Play this node instead"), [this, node, rivals = diagnosis.rivals] {
                      for (const EntityId rival : rivals)
                          m_player.stop(rival);
                      m_player.play(node);
                  }});
    }
    if (diagnosis.suggestsKernelDebug)
        addOffer(
            {Tr::tr("Try again with kernel debug"), [this, node] { m_player.play(node, Player::KernelDebug::On); }});
    if (m_playback->isDiagnosisOutdated()) {
        addLine(StatusKind::Info, Tr::tr("The set-up has changed since this try."));
        addOffer({Tr::tr("Try again"), [this, node] { m_player.play(node); }});
    }
    m_lines->addStretch();
    m_reasons->setWidget(page);
}

void DiagnosisView::showKernelLog(const KernelLog &log)
{
    m_kernelLog->setFont(log.lines.isEmpty() ? font() : QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_kernelLog->setPlainText(log.lines.isEmpty()
                                  ? log.unreadable.value_or(Tr::tr("The kernel wrote nothing during this try."))
                                  : log.lines.join(u'\n'));
    // The reason is what the kernel wrote last.
    m_kernelLog->moveCursor(QTextCursor::End);
}

void DiagnosisView::addLine(StatusKind statusKind, const QString &text)
{
    auto *line = new QHBoxLayout;
    line->setSpacing(statusIconGap);
    line->addWidget(new StatusIcon(statusKind), 0, Qt::AlignTop);
    line->addWidget(plainParagraph(text), 1);
    m_lines->addLayout(line);
}

void DiagnosisView::addOffer(const Offer &offer)
{
    auto *button = new QPushButton(themedIcon(u"play"_s, &Theme::streaming), plainActionText(offer.text));
    button->setToolTip(plainToolTip(offer.text));
    button->setMinimumWidth(1);
    connect(button, &QPushButton::clicked, this, offer.accept);
    m_lines->addWidget(button, 0, Qt::AlignLeft);
}

void DiagnosisView::addRemedy(EntityId node, const QString &title, const std::function<void()> &edit)
{
    addOffer({Tr::tr("%1, and try again").arg(title), [this, node, edit] {
                  if (m_editor.isBusy())
                      return;
                  edit();
                  m_player.playAfterEdit(node);
              }});
}

} // namespace qmc
