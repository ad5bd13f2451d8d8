#include "app/export/png.h"

#include <QBuffer>

namespace qmc {

QImage toQImage(const RgbImage &image)
{
    auto *owner = new QByteArray(image.bytes);
    return {
        reinterpret_cast<const uchar *>(owner->constData()),          image.width, image.height, QImage::Format_RGB32,
        [](void *bytes) { delete static_cast<QByteArray *>(bytes); }, owner};
}

Result<QByteArray> pngOf(const QImage &image)
{
    QBuffer png;
    if (!image.save(&png, "PNG"))
        return badInput(Tr::tr("The picture could not be encoded as PNG."));
    return png.data();
}

} // namespace qmc
