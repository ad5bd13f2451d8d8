#pragma once

#include "core/pixels/measure.h"

#include <QWidget>

#include <optional>

namespace qmc {

/// Red, green and blue of the picture as it is shown, from black on the left to white on the right.
class HistogramView : public QWidget
{
public:
    HistogramView();

    void setHistogram(const std::optional<Histogram> &histogram);
    const std::optional<Histogram> &histogram() const { return m_histogram; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    std::optional<Histogram> m_histogram;
};

} // namespace qmc
