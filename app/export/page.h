#pragma once

#include "app/export/export.h"
#include "app/picture/legend.h"

namespace qmc {

/// A picture with its legend and note, cropped to them.
class Page
{
public:
    Page(const Picture &picture, const ExportOptions &options);

    QSize size() const { return m_size; }
    void paint(QPainter &painter) const;

private:
    const Picture &m_picture;
    const Theme &m_theme;
    bool m_transparent;
    QRect m_bounds;
    std::optional<Legend> m_legend;
    Label m_note;
    QSize m_size;
};

} // namespace qmc
