#include "app/picture/label.h"

#include <QFontMetricsF>
#include <QHash>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace qmc {
namespace {

constexpr qreal minLegibleSize = 3.5;
constexpr qsizetype maxWidthsCached = 50000;

const QFont &fontOf(TextStyle style)
{
    thread_local QHash<int, QFont> fonts;
    auto found = fonts.find(static_cast<int>(style));
    if (found == fonts.end()) {
        QFont font{QString(pictureFontFamily)};
        font.setStyleHint(QFont::SansSerif, QFont::StyleStrategy(QFont::NoSubpixelAntialias | QFont::PreferNoShaping));
        font.setPixelSize(pixelSizeOf(style));
        font.setBold(style == TextStyle::Name || style >= TextStyle::Index);
        // Unhinted widths are the same at every zoom and in every export.
        font.setHintingPreference(QFont::PreferNoHinting);
        found = fonts.insert(static_cast<int>(style), font);
    }
    return *found;
}

QStringList splitAfter(const QString &text, QStringView separators)
{
    QStringList pieces{QString()};
    for (const QChar character : text) {
        if (!pieces.last().isEmpty() && separators.contains(pieces.last().back()) && character != u' ')
            pieces.append(QString());
        pieces.last().append(character);
    }
    return pieces;
}

QStringList linesOf(const QStringList &pieces, TextStyle style, qreal width)
{
    QStringList lines{QString()};
    for (const QString &piece : pieces) {
        if (!lines.last().isEmpty() && widthOf(QString(lines.last() + piece).trimmed(), style) > width)
            lines.append(QString());
        lines.last() += piece;
    }
    for (QString &line : lines)
        line = line.trimmed();
    return lines;
}

} // namespace

QRectF Label::rect() const
{
    const qreal height = pixelSizeOf(style);
    return {anchor.x(), anchor.y() - height / 2, widthOf(text, style), height};
}

int pixelSizeOf(TextStyle style)
{
    constexpr int sizes[] = {14, 12, 11, 11, 11, 10, 11};
    return sizes[static_cast<int>(style)];
}

qreal widthOf(const QString &text, TextStyle style)
{
    thread_local QHash<std::pair<QString, int>, qreal> widths;
    const std::pair key{text, static_cast<int>(style)};
    if (const auto found = widths.constFind(key); found != widths.cend())
        return *found;
    if (widths.size() > maxWidthsCached)
        widths.clear();
    return *widths.insert(key, std::ceil(QFontMetricsF(fontOf(style)).horizontalAdvance(text)));
}

QStringList wrapped(const QString &text, TextStyle style, qreal width, Breaks breaks)
{
    const auto fits = [&](const QString &line) { return widthOf(line.trimmed(), style) <= width; };
    if (fits(text))
        return {text};
    // A piece is taken further apart only if it cannot have a line to itself.
    QStringList pieces;
    for (const QString &word : splitAfter(text, u" ")) {
        for (const QString &part :
             fits(word) || breaks == Breaks::InSentence ? QStringList{word} : splitAfter(word, u"_-.:/@")) {
            if (fits(part) || breaks == Breaks::InName) {
                pieces.append(part);
                continue;
            }
            for (const char32_t character : part.toUcs4())
                pieces.append(QString::fromUcs4(&character, 1));
        }
    }
    QStringList lines = linesOf(pieces, style, width);
    // A name looks better in even lines than with one short word left over.
    for (int percent = 85; percent > 50 && breaks != Breaks::InSentence; percent -= 15) {
        if (QStringList narrower = linesOf(pieces, style, width * percent / 100); narrower.size() == lines.size())
            lines = std::move(narrower);
    }
    return lines;
}

qreal widthOf(const QStringList &lines, TextStyle style)
{
    qreal widest = 0;
    for (const QString &line : lines)
        widest = std::max(widest, widthOf(line, style));
    return widest;
}

QString displayable(const QString &text, qsizetype longest)
{
    constexpr char16_t controlPictures = 0x2400;
    QString shown = text.size() > longest ? text.left(longest) + u'…' : text;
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
    const int type = painter.device()->devType();
    return type == QInternal::Widget || type == QInternal::Pixmap;
}

void paintLabel(QPainter &painter, const Label &label, const QColor &colour)
{
    const int size = pixelSizeOf(label.style);
    if (isOnScreen(painter) && size * painter.worldTransform().m11() < minLegibleSize)
        return;
    painter.setFont(fontOf(label.style));
    painter.setPen(colour);
    // Pictures are shifted by half a pixel, for their thin lines; this puts the baseline back on a whole one.
    painter.drawText(QPointF(label.anchor.x(), std::floor(label.anchor.y() + 0.35 * size) + 0.5), label.text);
}

} // namespace qmc
