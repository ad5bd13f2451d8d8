#include "core/pixels/image_writer.h"

#include <libyuv/planar_functions.h>

#include <algorithm>

namespace qmc::pixels {

ImageWriter::ImageWriter(const Raster &raster, int reduction, bool swapRedBlue)
    : m_completeLines(raster.completeLines()), m_swapRedBlue(swapRedBlue)
{
    m_image.reduction = std::clamp(reduction, 1, std::min(raster.width(), raster.height()));
    m_image.width = raster.width() / m_image.reduction;
    m_image.height = raster.height() / m_image.reduction;
    m_image.bytes = QByteArray(qsizetype{m_image.width} * m_image.height * 4, Qt::Uninitialized);
}

std::optional<int> ImageWriter::nextLine() const
{
    const int y = m_added * m_image.reduction;
    return m_added < m_image.height && y + m_image.reduction <= m_completeLines ? std::optional(y) : std::nullopt;
}

void ImageWriter::add(const Lines &rgb)
{
    libyuv::MergeARGBPlane(rgb[m_swapRedBlue ? 2 : 0], 0, rgb[1], 0, rgb[m_swapRedBlue ? 0 : 2], 0, nullptr, 0,
                           reinterpret_cast<quint8 *>(m_image.line(m_added++)), 0, m_image.width, 1);
}

RgbImage ImageWriter::finish()
{
    std::fill(m_image.line(m_added), m_image.line(m_image.height), 0xff000000);
    return std::move(m_image);
}

} // namespace qmc::pixels
