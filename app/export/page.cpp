#include "app/export/page.h"

#include "app/picture/painting.h"
#include "core/graph/tr.h"

#include <QPainter>

namespace qmc {
namespace {

constexpr int pageMargin = 8;
constexpr int footInset = pageMargin + int(cardOverhang);
constexpr int noteHeight = 20;

} // namespace

Page::Page(const Picture &picture, const ExportOptions &options)
    : m_picture(picture), m_theme(Theme::of(options.theme)), m_transparent(options.transparent),
      m_bounds(picture.bounds().toAlignedRect())
{
    QSizeF size = m_bounds.size().grownBy({pageMargin, pageMargin, pageMargin, pageMargin});
    const auto addFoot = [&](QSizeF foot) {
        size = {std::max(size.width(), foot.width() + 2 * footInset), size.height() + foot.height()};
    };
    if (options.legend) {
        m_legend.emplace(std::max(size.width() - 2 * footInset, 200.0), &picture);
        addFoot(m_legend->size());
    }
    const QString note =
        picture.cards.isEmpty() && picture.omissions.isEmpty() ? Tr::tr("No entities") : picture.omissions;
    if (!note.isEmpty()) {
        m_note = {note, TextStyle::Detail, {footInset, size.height() - pageMargin + noteHeight / 2.0}};
        addFoot({m_note.rect().width(), noteHeight});
    }
    m_size = size.toSize();
}

void Page::paint(QPainter &painter) const
{
    if (!m_transparent) {
        // Paper is white; only the window wants a tint behind the cards.
        painter.fillRect(QRect(QPoint(), m_size + QSize(1, 1)),
                         m_theme.kind == Theme::Kind::Dark ? m_theme.background : Qt::white);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    const QTransform base = painter.worldTransform();
    // Half a pixel puts thin borders on whole pixels.
    painter.translate(QPointF(pageMargin + 0.5, pageMargin + 0.5) - m_bounds.topLeft());
    paintPicture(painter, m_picture, m_theme);
    painter.setWorldTransform(base);
    if (!m_note.text.isEmpty())
        paintLabel(painter, m_note, m_theme.muted);
    if (m_legend) {
        painter.translate(footInset, pageMargin + m_bounds.height() + 0.5);
        m_legend->paint(painter, m_theme);
    }
}

} // namespace qmc
