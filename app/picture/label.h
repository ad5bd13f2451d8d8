#pragma once

#include <QRectF>
#include <QString>

class QColor;
class QPainter;

namespace qmc {

/// Liberation Sans has Arial's and Helvetica's metrics, so an SVG keeps its shape on nearly any reader's machine.
inline constexpr QLatin1StringView pictureFontFamily("Liberation Sans");

enum class TextStyle { Name, Body, Detail, MutedDetail, Tiny, Index, Badge };

/// One line of plain text, placed.
struct Label {
    QString text;
    TextStyle style = TextStyle::Body;
    QPointF anchor; ///< The left end, at half the text's height.

    QRectF rect() const;
    bool operator==(const Label &) const = default;
};

int pixelSizeOf(TextStyle style);
qreal widthOf(const QString &text, TextStyle style);

/// Text from a device or file, fit to be shown: on one line, with control characters made visible.
QString displayable(const QString &text);

/// Rather than in an export, where speed counts for less.
bool isOnScreen(const QPainter &painter);

void paintLabel(QPainter &painter, const Label &label, const QColor &colour);

} // namespace qmc
