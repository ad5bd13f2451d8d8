#include "app/preview/histogram_view.h"

#include "app/widgets/appearance.h"

#include <QPainter>

#include <cmath>

namespace qmc {
namespace {

constexpr int maxHistogramHeight = 84;
constexpr size_t levelsPerBin = 4;

using Bins = std::array<quint32, std::tuple_size_v<Histogram::Counts> / levelsPerBin>;

/// Otherwise an image with few levels, stretched to 256, would leave gaps in the histogram.
Bins binsOf(const Histogram::Counts &counts)
{
    Bins bins{};
    for (size_t level = 0; level < counts.size(); ++level)
        bins[level / levelsPerBin] += counts[level];
    return bins;
}

} // namespace

HistogramView::HistogramView()
{
    setAccessibleName(Tr::tr("Histogram"));
    setToolTip(Tr::tr("Red, green and blue of the picture as it is shown, from black to white."));
    setMaximumHeight(maxHistogramHeight);
}

void HistogramView::setHistogram(const std::optional<Histogram> &histogram)
{
    if (std::exchange(m_histogram, histogram) || histogram)
        update();
}

void HistogramView::paintEvent(QPaintEvent * /*event*/)
{
    if (!m_histogram)
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(palette().mid().color());
    painter.setBrush(palette().base());
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);

    const std::pair<Bins, QColor> channels[] = {{binsOf(m_histogram->red), {226, 68, 68}},
                                                {binsOf(m_histogram->green), {44, 168, 84}},
                                                {binsOf(m_histogram->blue), {58, 122, 240}}};
    quint32 highest = 1;
    for (const auto &channel : channels)
        highest = std::max(highest, std::ranges::max(channel.first));
    const QRectF plot = QRectF(rect()).adjusted(5, 5, -5, -3);
    for (const auto &[counts, colour] : channels) {
        QPolygonF outline{plot.bottomLeft()};
        // By the square root, so that one flat area does not dwarf the rest.
        for (size_t level = 0; level < counts.size(); ++level)
            outline.append({plot.left() + plot.width() * qreal(level) / qreal(counts.size() - 1),
                            plot.bottom() - plot.height() * std::sqrt(qreal(counts[level]) / highest)});
        outline.append(plot.bottomRight());
        painter.setPen(QColor(colour.red(), colour.green(), colour.blue(), 190));
        painter.setBrush(QColor(colour.red(), colour.green(), colour.blue(), 60));
        painter.drawPolygon(outline);
    }
}

} // namespace qmc
