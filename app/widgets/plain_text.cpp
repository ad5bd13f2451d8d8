#include "app/widgets/plain_text.h"

#include "core/graph/tr.h"

#include <QPainter>

namespace qmc {

QLabel *plainLabel(const QString &text, QWidget *parent)
{
    auto *label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel *plainParagraph(const QString &text, QWidget *parent)
{
    QLabel *label = plainLabel(text, parent);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setFocusPolicy(Qt::NoFocus);
    label->setMinimumWidth(1);
    return label;
}

QString plainToolTip(const QString &text)
{
    return text.isEmpty() ? text : u"<qt>"_s + text.toHtmlEscaped().replace(u'\n', u"<br>"_s) + u"</qt>"_s;
}

QString plainActionText(QString text)
{
    return text.replace(u'&', u"&&"_s).replace(u'\t', u' ');
}

void makeBold(QWidget &widget)
{
    QFont font = widget.font();
    font.setBold(true);
    widget.setFont(font);
}

void makeMuted(QWidget &widget)
{
    widget.setForegroundRole(QPalette::PlaceholderText);
}

ElidedLabel::ElidedLabel(QWidget *parent) : QWidget(parent)
{
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void ElidedLabel::setText(const QString &text)
{
    const QString line = QString(text).replace(u'\n', u"  ·  "_s);
    if (line == m_text)
        return;
    const int covered = std::max(fontMetrics().horizontalAdvance(m_text), fontMetrics().horizontalAdvance(line));
    m_text = line;
    setAccessibleName(line);
    update(0, 0, covered + 4, height());
}

QSize ElidedLabel::sizeHint() const
{
    return {0, fontMetrics().height()};
}

void ElidedLabel::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setPen(palette().color(foregroundRole()));
    painter.drawText(rect(), Qt::AlignVCenter, fontMetrics().elidedText(m_text, Qt::ElideRight, width()));
}

} // namespace qmc
