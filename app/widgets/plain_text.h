#pragma once

#include <QLabel>

namespace qmc {

// Qt takes text that looks like HTML for HTML, and "&" for a shortcut. Names from devices and files go through these.

QLabel *plainLabel(const QString &text = {}, QWidget *parent = nullptr);
/// It wraps, and can be selected and copied.
QLabel *plainParagraph(const QString &text = {}, QWidget *parent = nullptr);
QString plainToolTip(const QString &text);
QString plainActionText(QString text);

void makeBold(QWidget &widget);
void makeMuted(QWidget &widget);

/// One line that is cut short rather than ask for room, so that changing it lays out nothing else.
class ElidedLabel : public QWidget
{
public:
    explicit ElidedLabel(QWidget *parent = nullptr);

    QString text() const { return m_text; }
    void setText(const QString &text);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QString m_text;
};

} // namespace qmc
