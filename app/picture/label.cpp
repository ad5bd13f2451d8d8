#include "app/picture/label.h"

#include <QFontMetricsF>
#include <QHash>
#include <QPainter>

#include <cmath>

namespace qmc {
namespace {

/// The kernel's names have 63 bytes at most; only a file can hold more.
constexpr qsizetype longestShownText = 120;
constexpr qreal smallestLegibleSize = 3.5;
constexpr qsizetype mostWidthsCached = 50000;

const QFont &fontOf(TextStyle style)
{
    thread_local QHash<int, QFont> fonts;
    auto found = fonts.find(static_cast<int>(style));
    if (found == fonts.end()) {
        QFont font{QString(pictureFontFamily)};
        font.setStyleHint(QFont::SansSerif, QFont::StyleStrategy(QFont::NoSubpixelAntialias | QFont::PreferNoShaping));
        font.setPixelSize(pixelSizeOf(style));
        font.setBold(style == TextStyle::Name || style == TextStyle::Index || style == TextStyle::Badge);
        // Unhinted widths are the same at every zoom and in every export.
        font.setHintingPreference(QFont::PreferNoHinting);
        found = fonts.insert(static_cast<int>(style), font);
    }
    return *found;
}

} // namespace

QRectF Label::rect() const
{
    const qreal height = pixelSizeOf(style);
    return {anchor.x(), anchor.y() - height / 2, widthOf(text, style), height};
}

int pixelSizeOf(TextStyle style)
{
    constexpr int sizes[] = {13, 12, 11, 11, 9, 11, 10};
    return sizes[static_cast<int>(style)];
}

qreal widthOf(const QString &text, TextStyle style)
{
    thread_local QHash<std::pair<QString, int>, qreal> widths;
    const std::pair key{text, static_cast<int>(style)};
    if (const auto found = widths.constFind(key); found != widths.cend())
        return *found;
    if (widths.size() > mostWidthsCached)
        widths.clear();
    return *widths.insert(key, std::ceil(QFontMetricsF(fontOf(style)).horizontalAdvance(text)));
}

QString displayable(const QString &text)
{
    constexpr char16_t controlPictures = 0x2400;
    QString shown = text.size() > longestShownText ? text.left(longestShownText) + u'…' : text;
    if (!shown.isValidUtf16())
        shown = QString::fromUtf8(shown.toUtf8());
    for (QChar &character : shown) {
        if (character.unicode() < u' ')
            character = QChar(controlPictures + character.unicode());
        else if (!character.isSurrogate() && (!character.isPrint() || character == QChar::LineSeparator))
            character = QChar::ReplacementCharacter;
    }
    return shown;
}

bool isOnScreen(const QPainter &painter)
{
    return painter.device()->devType() == QInternal::Widget;
}

void paintLabel(QPainter &painter, const Label &label, const QColor &colour)
{
    const int size = pixelSizeOf(label.style);
    if (isOnScreen(painter) && size * painter.worldTransform().m11() < smallestLegibleSize)
        return;
    painter.setFont(fontOf(label.style));
    painter.setPen(colour);
    // Pictures are shifted by half a pixel, for their thin lines; this puts the baseline back on a whole one.
    painter.drawText(QPointF(label.anchor.x(), std::floor(label.anchor.y() + 0.35 * size) + 0.5), label.text);
}

} // namespace qmc
