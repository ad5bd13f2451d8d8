#pragma once

#include "app/preview/player.h"
#include "app/widgets/appearance.h"

#include <QScrollArea>

class QPlainTextEdit;
class QVBoxLayout;

namespace qmc {

/// Why there is no picture and what can be done about it, beside what the kernel wrote meanwhile.
class DiagnosisView : public QWidget
{
public:
    DiagnosisView(Editor &editor, Player &player);

    void showDiagnosis(EntityId node, const Diagnosis &diagnosis);

private:
    void addLine(StatusKind statusKind, const QString &text);
    void addOffer(const Offer &offer);
    void addRemedy(EntityId node, const QString &title, const std::function<void()> &edit);

    Editor &m_editor;
    Player &m_player;
    QScrollArea *m_reasons;
    QVBoxLayout *m_lines = nullptr;
    QPlainTextEdit *m_kernelLog;
};

} // namespace qmc
