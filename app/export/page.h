#pragma once

#include "app/export/export.h"
#include "app/picture/legend.h"

namespace qmc {

/// A picture with its title, legend, caption and note, cropped to them.
class Page
{
public:
    Page(const Picture &picture, const ExportOptions &options);

    /// In the picture's own units.
    QSize size() const { return m_size; }
    /// What makes it fit the page size, if there is one: never more than 1.
    qreal reduction() const { return m_reduction; }
    /// In pixels of 1/96 inch.
    QSizeF printedSize() const { return QSizeF(m_size) * m_reduction; }
    qreal namePoints() const;
    /// Fails if the names would be too small to print.
    MaybeFailure fitError() const;
    /// With less, names would be too small to print.
    static qreal minReduction();
    /// What a page needs beside a picture's cards, on both sides together.
    static qreal margins();

    void paint(QPainter &painter) const;

private:
    const Picture &m_picture;
    const Theme &m_theme;
    bool m_transparent;
    QRect m_bounds;
    std::optional<Legend> m_legend;
    QList<QPointF> m_numbers;   ///< Where the caption has the number of each error.
    QList<QPointF> m_triangles; ///< And the sign of each warning.
    QList<Label> m_lines;
    qreal m_top = 0; ///< Of the picture, under its title.
    QSize m_size;
    qreal m_reduction = 1;
};

/// With `inMillimetres`, the file states the page's printed size rather than a number of pixels.
QByteArray svgOf(const Page &page, const QString &title, bool inMillimetres);

} // namespace qmc
