#include "app/export/page.h"

#include "app/picture/painting.h"

#include <QPainter>
#include <QtMath>

#include <algorithm>
#include <cmath>

namespace qmc {
namespace {

constexpr int pageMargin = 8;
constexpr int footInset = pageMargin + int(cardOverhang);
constexpr qreal footLineHeight = 16;
constexpr qreal paragraphGap = 5;
constexpr qreal numberWidth = 25;
/// Text under a narrow picture may be this wide, and under a wide one no wider than can be read.
constexpr qreal minFooterWidth = 560;
constexpr qreal maxTextWidth = 900;
constexpr qsizetype maxErrorLength = 1000;
constexpr qsizetype maxWarningsListed = 4;
constexpr qreal titlePitch = 20;
constexpr qreal pointsPerInch = 72;

} // namespace

Page::Page(const Picture &picture, const ExportOptions &options)
    : m_picture(picture), m_theme(Theme::of(options.theme)), m_transparent(options.transparent),
      m_bounds(picture.bounds().toAlignedRect())
{
    QSizeF size = m_bounds.size().grownBy({pageMargin, pageMargin, pageMargin, pageMargin});
    const qreal wanted = options.page ? std::min(minFooterWidth, options.page->pixels().width()) : minFooterWidth;
    const qreal room = std::max(size.width(), wanted) - 2 * footInset;
    const auto addFoot = [&](QSizeF foot) {
        size = {std::max(size.width(), foot.width() + 2 * footInset), size.height() + foot.height()};
    };
    const auto addText = [&](const QString &text, TextStyle style, qreal indent) {
        addFoot({0, paragraphGap});
        for (const QString &line : wrapped(text, style, std::min(room, maxTextWidth) - indent, Breaks::InSentence)) {
            m_lines.append({line, style, {footInset + indent, size.height() - pageMargin + footLineHeight / 2}});
            addFoot({indent + m_lines.last().rect().width(), footLineHeight});
        }
    };
    m_top = pageMargin;
    if (const QString title = displayable(options.title.simplified(), maxErrorLength); !title.isEmpty()) {
        for (const QString &line : wrapped(title, TextStyle::Name, room, Breaks::InSentence)) {
            m_lines.append({line, TextStyle::Name, {footInset, m_top + titlePitch / 2}});
            addFoot({m_lines.last().rect().width(), titlePitch});
            m_top += titlePitch;
        }
    }
    if (options.legend) {
        m_legend.emplace(room, Legend::kindsIn(picture));
        addFoot(m_legend->size());
    }
    const auto addFinding = [&](const QString &message, QList<QPointF> &signs) {
        const qsizetype firstLine = m_lines.size();
        addText(displayable(message.simplified(), maxErrorLength), TextStyle::Body, numberWidth);
        signs.append({footInset + 9, m_lines[firstLine].anchor.y()});
    };
    for (const QString &error : picture.errors)
        addFinding(error, m_numbers);
    for (const QString &warning : picture.warnings.mid(0, maxWarningsListed))
        addFinding(warning, m_triangles);
    if (const qsizetype more = picture.warnings.size() - maxWarningsListed; more > 0)
        addFinding(Tr::tr("%n more warning(s), which qmediactl check lists", nullptr, int(more)), m_triangles);
    if (picture.cards.isEmpty() || (options.omissions && !picture.omissions.isEmpty()))
        addText(picture.omissions.isEmpty() ? Tr::tr("No entities") : picture.omissions, TextStyle::MutedDetail, 0);
    m_size = size.toSize();
    if (options.page) {
        // A point less, as PDF and PNG round their sizes.
        const QSizeF limit = options.page->pixels() - QSizeF(1, 1) * pixelsPerInch / pointsPerInch;
        m_reduction = std::min({qreal(1), limit.width() / m_size.width(), limit.height() / m_size.height()});
    }
}

qreal Page::namePoints() const
{
    return minPrintedNameSize * m_reduction / minReduction();
}

MaybeFailure Page::fitError() const
{
    if (m_reduction >= minReduction())
        return std::nullopt;
    const QSizeF needed = QSizeF(m_size) * minReduction() * millimetresPerInch / pixelsPerInch;
    return badInput(Tr::tr("The graph does not fit this page with names of %1 pt: it needs about %2 by %3 mm. Choose a "
                           "larger page, or only one entity's pipeline.")
                        .arg(minPrintedNameSize)
                        .arg(qCeil(needed.width()) + 1)
                        .arg(qCeil(needed.height()) + 1));
}

qreal Page::minReduction()
{
    return minPrintedNameSize * pixelsPerInch / pointsPerInch / pixelSizeOf(TextStyle::Name);
}

qreal Page::margins()
{
    return 2 * footInset + 4;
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
    painter.translate(QPointF(std::floor((m_size.width() - m_bounds.width()) / 2.0) + 0.5, m_top + 0.5) -
                      m_bounds.topLeft());
    paintPicture(painter, m_picture, m_theme);
    painter.setWorldTransform(base);
    for (int i = 0; i < m_numbers.size(); ++i)
        paintErrorNumbers(painter, m_numbers[i], {i + 1}, m_theme);
    for (const QPointF &triangle : m_triangles)
        paintProblemBadge(painter, triangle, Finding::Severity::Warning, m_theme);
    for (const Label &line : m_lines)
        paintLabel(painter, line, line.style == TextStyle::MutedDetail ? m_theme.muted : m_theme.text);
    if (m_legend) {
        painter.translate(footInset, m_top + m_bounds.height() + 0.5);
        m_legend->paint(painter, m_theme);
    }
}

} // namespace qmc
