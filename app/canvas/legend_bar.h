#pragma once

#include "app/canvas/scene.h"
#include "app/picture/legend.h"

#include <QWidget>

namespace qmc {

/// The legend, under the canvas rather than over it: an overlay would have to be sent again at each step of a pan.
class LegendBar : public QWidget
{
public:
    explicit LegendBar(const Scene &scene, QWidget *parent = nullptr);

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    const Legend::Kinds &kinds() const { return m_kinds; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void follow(const Picture &picture);

    const Scene &m_scene;
    Legend::Kinds m_kinds;
};

} // namespace qmc
