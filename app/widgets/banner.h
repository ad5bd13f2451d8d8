#pragma once

#include "app/widgets/appearance.h"

#include <QLabel>

namespace qmc {

/// A message above the canvas that needs no answer.
class Banner : public QWidget
{
    Q_OBJECT

public:
    explicit Banner(QWidget *parent = nullptr);

    void showMessage(Mood mood, const QString &text);
    /// Empty while it is hidden.
    QString message() const { return isHidden() ? QString() : m_text->text(); }
    Mood mood() const { return m_mood; }

signals:
    void messageChanged();

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    Mood m_mood = Mood::Info;
    QLabel *m_text;
};

} // namespace qmc
