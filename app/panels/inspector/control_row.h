#pragma once

#include "core/graph/control.h"

#include <QObject>

#include <functional>

class QGridLayout;
class QLabel;

namespace qmc {

/// One V4L2 control in a grid: its name, and the widget that suits its type. A slider acts while it is dragged.
class ControlRow : public QObject
{
    Q_OBJECT

public:
    ControlRow(const Control &control, QGridLayout &grid, QWidget *parent);

    /// Whether this row's widgets can show that control.
    bool suits(const Control &control) const;
    void show(const Control &control, bool editable);

signals:
    void edited(const qmc::ControlValue &value);
    void dragBegun();
    void dragged(const qmc::ControlValue &value);
    void invalidInput(const QString &message);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QWidget *makeEditor();
    QWidget *makeValueLabel();
    QWidget *makeCheckBox();
    QWidget *makeMenu();
    QWidget *makeButton();
    QWidget *makeSpinBox();
    QWidget *makeLine();
    QWidget *makeSlider();
    void adopt(QWidget *widget);
    qint64 number() const;
    QString shownText() const;

    Control m_control;
    QLabel *m_label;
    QLabel *m_mark;
    QList<QWidget *> m_editors;
    QList<std::function<void()>> m_updates;
};

} // namespace qmc
