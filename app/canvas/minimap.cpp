#include "app/canvas/minimap.h"

#include <QMouseEvent>
#include <QPainter>

namespace qmc {
namespace {

constexpr int minimapHeight = 120;

} // namespace

Minimap::Minimap(Canvas &canvas, Presenter &presenter, QWidget *parent) : QWidget(parent), m_canvas(canvas)
{
    setAccessibleName(Tr::tr("Minimap"));
    setFixedHeight(minimapHeight);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setCursor(Qt::PointingHandCursor);

    connect(&canvas, &Canvas::viewChanged, this, &Minimap::syncWithView);
    connect(&canvas, &Canvas::dragEnded, this, &Minimap::syncWithView);
    const auto syncWithPicture = [this] {
        m_bounds = m_canvas.picture().bounds();
        syncWithView();
    };
    connect(&presenter, &Presenter::pictureChanged, this, syncWithPicture);
    syncWithPicture();
}

void Minimap::syncWithView()
{
    update();
    // Showing or hiding the minimap moves the inspector, so defer it until the drag ends.
    if (m_canvas.isDragging() || m_dragged)
        return;
    const QRectF drawn = m_bounds.adjusted(cardOverhang, cardOverhang, -cardOverhang, -cardOverhang);
    setVisible(!m_bounds.isEmpty() && !m_canvas.visibleRect().contains(drawn));
}

QTransform Minimap::fromScene() const
{
    const qreal scale = std::min((width() - 8) / m_bounds.width(), (height() - 8) / m_bounds.height());
    return QTransform::fromTranslate(width() / 2.0, height() / 2.0)
        .scale(scale, scale)
        .translate(-m_bounds.center().x(), -m_bounds.center().y());
}

void Minimap::paintEvent(QPaintEvent * /*event*/)
{
    const Theme &theme = m_canvas.graphScene().theme();
    const Picture &picture = m_canvas.picture();
    const QTransform transform = fromScene();
    QPainter painter(this);
    painter.fillRect(rect(), theme.background);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme.accent);
    for (const WireFace &wire : picture.wires) {
        if (wire.style >= WireFace::Style::Immutable)
            painter.drawPolyline(transform.map(QPolygonF(flatten(wire.track.spline))));
    }
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (qsizetype card = 0; card < picture.cards.size(); ++card)
        painter.fillRect(transform.mapRect(picture.cardRect(card)).toAlignedRect(),
                         blend(theme.background, theme.tint(picture.cards[card].role).ink,
                               picture.cards[card].dimmed ? 0.25 : 0.65));

    painter.drawRect(transform.mapRect(m_canvas.visibleRect()).toRect() & rect().adjusted(0, 0, -1, -1));
}

void Minimap::mousePressEvent(QMouseEvent *event)
{
    m_dragged = true;
    m_canvas.lookAt(fromScene().inverted().map(event->position()));
}

void Minimap::mouseReleaseEvent(QMouseEvent * /*event*/)
{
    m_dragged = false;
    syncWithView();
}

void Minimap::mouseMoveEvent(QMouseEvent *event)
{
    mousePressEvent(event);
}

} // namespace qmc
