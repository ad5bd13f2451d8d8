#pragma once

#include "app/picture/card_painting.h"
#include "app/picture/wire_painting.h"

namespace qmc {

void paintPicture(QPainter &painter, const Picture &picture, const Theme &theme);

} // namespace qmc
