#pragma once

#include "app/picture/emphasis.h"
#include "app/picture/picture.h"
#include "app/picture/shapes.h"

namespace qmc {

void paintWireLine(QPainter &painter, const WireFace &wire, const Theme &theme, const Emphasis &emphasis = {});
void paintWireMarker(QPainter &painter, const WireFace &wire, const Theme &theme, const Emphasis &emphasis = {});

} // namespace qmc
