#pragma once

#include <QRectF>
#include <QStringList>

class QColor;
class QPainter;

namespace qmc {

/// Liberation Sans has Arial's and Helvetica's metrics, so an SVG keeps its shape on nearly any reader's machine.
inline constexpr QLatin1StringView pictureFontFamily("Liberation Sans");

/// Name is bold, and so are all from Index on.
enum class TextStyle { Name, Body, Detail, MutedDetail, Index, Badge, CompactName };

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

enum class Breaks {
    InName,       ///< After a space or punctuation, even if a line is then too wide.
    InNameOrWord, ///< The same, but a piece that is too wide is cut.
    InSentence,   ///< After a space, and a word that is too wide is cut.
};

QStringList wrapped(const QString &text, TextStyle style, qreal width, Breaks breaks);
qreal widthOf(const QStringList &lines, TextStyle style);

/// The kernel's names have 63 bytes at most; only a file can hold more.
constexpr qsizetype maxNameLength = 120;

/// Text from a device or file, fit to be shown: on one line, with control characters made visible.
QString displayable(const QString &text, qsizetype longest = maxNameLength);

/// True for a widget, or a pixmap that stands in for one. False for an export, where speed matters less.
bool isOnScreen(const QPainter &painter);

void paintLabel(QPainter &painter, const Label &label, const QColor &colour);

} // namespace qmc
