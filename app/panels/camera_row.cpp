#include "app/panels/camera_row.h"

#include "app/picture/label.h"
#include "app/picture/shapes.h"
#include "app/widgets/plain_text.h"
#include "core/graph/tr.h"

#include <QEvent>
#include <QPainter>
#include <QToolButton>

namespace qmc {
namespace {

constexpr int cameraPadding = 6;
constexpr int rowLineGap = 2;

QString stateLine(const CameraRow::Contents &contents)
{
    return contents.node.isEmpty() ? contents.state : contents.node + u" · "_s + contents.state;
}

} // namespace

CameraRow::CameraRow(qsizetype index) : m_index(index), m_play(new QToolButton(this))
{
    setAttribute(Qt::WA_Hover);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFixedHeight(3 * (fontMetrics().height() + rowLineGap) + 2 * cameraPadding);
    m_play->setAutoRaise(true);
    m_play->setFixedSize(QSize(1, 1) * (fontMetrics().height() + 8));
    connect(m_play, &QToolButton::clicked, this, &CameraRow::playClicked);
}

void CameraRow::setContents(const Contents &contents)
{
    const Contents old = std::exchange(m_contents, contents);
    if (old == contents)
        return;
    const QString action = (contents.isPlaying ? Tr::tr("Stop %1") : Tr::tr("Play %1")).arg(contents.name);
    if (m_play->icon().isNull() || old.isPlaying != contents.isPlaying)
        m_play->setIcon(themedIcon(contents.isPlaying ? u"stop"_s : u"play"_s, &Theme::streaming));
    m_play->setAccessibleName(action);
    m_play->setToolTip(plainToolTip(action));
    m_play->setVisible(contents.canPlay);
    QStringList lines{contents.name, contents.mode, contents.node, contents.state, contents.details};
    lines.removeAll(QString());
    setAccessibleName(Tr::tr("Camera %1: %2").arg(QString::number(m_index + 1), contents.name));
    setAccessibleDescription(lines.sliced(1).join(u", "_s));
    setToolTip(plainToolTip(lines.join(u'\n')));
    // Line by line, for a forwarded display.
    if (old.name != contents.name || old.mode != contents.mode) {
        update();
    } else if (stateLine(old) != stateLine(contents)) {
        QRect line = lineRect(2, cameraPadding);
        const int longer = std::max(fontMetrics().horizontalAdvance(stateLine(old)),
                                    fontMetrics().horizontalAdvance(stateLine(contents)));
        line.setWidth(line.height() + 2 * cameraPadding + longer);
        update(line);
    }
}

QRect CameraRow::lineRect(int line, int left) const
{
    const int height = fontMetrics().height();
    return {left, cameraPadding + line * (height + rowLineGap), width() - left - cameraPadding, height};
}

bool CameraRow::event(QEvent *event)
{
    if (event->type() == QEvent::Enter || event->type() == QEvent::Leave)
        emit hovered(event->type() == QEvent::Enter);
    return QAbstractButton::event(event);
}

void CameraRow::resizeEvent(QResizeEvent * /*event*/)
{
    m_play->move(width() - m_play->width() - 3, 3);
}

void CameraRow::paintEvent(QPaintEvent * /*event*/)
{
    const Theme &theme = currentTheme();
    const QColor colour = theme.camera(m_index);
    const int line = fontMetrics().height();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(underMouse() || hasFocus() ? colour : theme.border);
    painter.setBrush(theme.card);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);

    const auto write = [&](const QRect &place, const QString &text, const QColor &ink) {
        painter.setPen(ink);
        painter.drawText(place, Qt::AlignVCenter | Qt::TextSingleLine,
                         painter.fontMetrics().elidedText(displayable(text), Qt::ElideMiddle, place.width()));
    };
    const int indent = line + 2 * cameraPadding;
    write(lineRect(1, cameraPadding + 1), m_contents.mode, theme.muted);
    iconOf(m_contents.statusKind).paint(&painter, cameraPadding, lineRect(2, 0).top(), line, line);
    write(lineRect(2, indent), stateLine(m_contents), theme.text);

    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    write(lineRect(0, indent).adjusted(cameraPadding / 2, 0, -m_play->width(), 0), m_contents.name, theme.text);
    paintCameraChip(painter, {cameraPadding, cameraPadding + line / 2.0}, int(m_index) + 1, colour, theme);
}

} // namespace qmc
