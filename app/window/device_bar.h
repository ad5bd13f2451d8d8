#pragma once

#include "app/canvas/presenter.h"
#include "app/widgets/plain_text.h"

class QToolButton;

namespace qmc {

/// Above the canvas: what is shown, whether it is real and current, and how much of it the view hides.
class DeviceBar : public QWidget
{
    Q_OBJECT

public:
    DeviceBar(Document &document, Editor &editor, Presenter &presenter, QWidget *parent = nullptr);

    QStringList tags() const;
    QString omissions() const { return m_omissions->text(); }

private:
    void refresh();
    void toggleSimulation();

    Document &m_document;
    Editor &m_editor;
    Presenter &m_presenter;
    QLabel *m_name;
    QLabel *m_tag;
    ElidedLabel *m_omissions;
    QToolButton *m_leaveFocus;
    QToolButton *m_simulate;
};

} // namespace qmc
