#pragma once

#include "app/preview/player.h"
#include "app/widgets/appearance.h"

#include <QPointer>
#include <QScrollArea>

class QBoxLayout;
class QPlainTextEdit;
class QVBoxLayout;

namespace qmc {

/// Why there is no picture and what can be done about it, beside what the kernel wrote meanwhile.
class DiagnosisView : public QWidget
{
public:
    DiagnosisView(Editor &editor, Player &player);

    /// Follows the diagnosis of this playback, and is hidden while there is none.
    void setPlayback(const Playback *playback);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void refresh();
    void showReasons(const Diagnosis &diagnosis);
    void showKernelLog(const KernelLog &log);
    void addLine(StatusKind statusKind, const QString &text);
    void addOffer(const Offer &offer);
    void addRemedy(EntityId node, const QString &title, const std::function<void()> &edit);

    Editor &m_editor;
    Player &m_player;
    QPointer<const Playback> m_playback;
    QBoxLayout *m_layout;
    QScrollArea *m_reasons;
    QVBoxLayout *m_lines = nullptr;
    QWidget *m_logPane;
    QPlainTextEdit *m_kernelLog;
};

} // namespace qmc
