#include "app/export/export.h"

#include "app/export/page.h"
#include "app/export/png.h"
#include "core/graph/describe.h"
#include "core/text/script/writer.h"
#include "core/text/snapshot/snapshot.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QStringList>
#include <QtMath>

namespace qmc {
namespace {

using namespace std::chrono_literals;

/// Long, so that a busy machine does not change the picture.
constexpr std::chrono::milliseconds exportLayoutTimeout = 20s;
constexpr int maxImageSide = 32767;
constexpr qreal maxImagePixels = 256e6;

QByteArray pdfOf(const Page &page, const QString &title)
{
    QByteArray bytes;
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(title);
    writer.setCreator(u"qmediactl"_s);
    writer.setResolution(pixelsPerInch);
    writer.setPageSize(QPageSize(page.printedSize() / pixelsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    painter.scale(page.reduction(), page.reduction());
    page.paint(painter);
    painter.end();
    return bytes;
}

void appendBelow(Picture &all, Picture part, const QString &heading)
{
    constexpr qreal headingHeight = 28;
    const qreal top = all.headings.isEmpty() ? 0 : std::ceil(all.bounds().bottom()) + headingHeight / 2;
    all.headings.append({heading, TextStyle::Name, {cardOverhang, top + headingHeight / 2}});
    const QPointF shift = QPointF(0, top + headingHeight) - part.bounds().toAlignedRect().topLeft();
    const auto renumber = [&](QList<int> &numbers) {
        for (int &number : numbers)
            number += int(all.errors.size());
    };
    for (WireFace &wire : part.wires) {
        wire.from += all.cards.size();
        wire.to += all.cards.size();
        wire.track.spline = QPolygonF(wire.track.spline).translated(shift);
        wire.track.marker += shift;
        renumber(wire.errorNumbers);
    }
    for (CardFace &card : part.cards)
        renumber(card.errorNumbers);
    all.cards += part.cards;
    all.positions += QPolygonF(part.positions).translated(shift);
    all.wires += part.wires;
    all.errors += part.errors;
    all.warnings += part.warnings;
    all.simplified |= part.simplified;
    if (!part.omissions.isEmpty())
        all.omissions += (all.omissions.isEmpty() ? QString() : u" · "_s) + heading + u": "_s + part.omissions;
}

} // namespace

QString exportFormatName(ExportFormat format)
{
    constexpr const char *names[] = {"svg", "png", "pdf", "dot", "json", "sh"};
    return QString::fromLatin1(names[static_cast<int>(format)]);
}

std::optional<ExportFormat> exportFormatNamed(const QString &name)
{
    using enum ExportFormat;
    for (const ExportFormat format : {Svg, Png, Pdf, Dot, Json, Script}) {
        if (name.toLower() == exportFormatName(format))
            return format;
    }
    return name == u"gv" ? std::optional(Dot) : std::nullopt;
}

Picture pictureFor(const Topology &topology, const ExportOptions &options)
{
    const Report report = options.problems ? check(topology) : Report();

    ExportOptions styled = options;
    styled.style.switches = options.switches;
    styled.style.numbered = true;
    Picture picture;
    if (options.page) {
        picture = fitToPage(topology, report, styled, exportLayoutTimeout);
    } else {
        const UnplacedPicture sketch = unplacedPictureOf(topology, report, options.view, styled.style);
        const Placement fresh = layOut(sketch.graph, exportLayoutTimeout);
        picture = pictureOf(sketch,
                            options.positions.isEmpty() ? fresh : adjustLayout(sketch.graph, options.positions, fresh));
    }
    if (options.highlight)
        picture.highlight = waysThrough(topology, *options.highlight);
    return picture;
}

Picture pictureOfAll(const QList<Topology> &devices, const ExportOptions &options)
{
    ExportOptions each = options;
    each.title.clear();
    if (each.page)
        each.page->millimetres.rheight() /= qreal(devices.size());
    Picture all;
    for (const Topology &device : devices) {
        QStringList names{device.info.model, device.info.path};
        names.removeAll(QString());
        const QString heading = names.isEmpty() ? Tr::tr("Device %1").arg(all.headings.size()) : names.join(u" · "_s);
        appendBelow(all, pictureFor(device, each), displayable(heading));
    }
    return all;
}

Result<QImage> renderImage(const Picture &picture, const ExportOptions &options)
{
    const Page page(picture, options);
    const QSizeF size = page.printedSize() * options.scale;
    QImage image;
    if (std::max(size.width(), size.height()) <= maxImageSide && size.width() * size.height() <= maxImagePixels)
        image = QImage(size.toSize().expandedTo({1, 1}),
                       options.transparent ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    if (image.isNull()) {
        return badInput(
            Tr::tr("A picture of %1 pixels is too large. Choose a smaller scale, a view that shows less, or SVG.")
                .arg(describeSize(quint32(size.width()), quint32(size.height()))));
    }
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.scale(options.scale * page.reduction(), options.scale * page.reduction());
    page.paint(painter);
    painter.end();
    if (options.page) {
        const int dotsPerMeter = qCeil(options.scale * pixelsPerInch * 1000 / millimetresPerInch);
        image.setDotsPerMeterX(dotsPerMeter);
        image.setDotsPerMeterY(dotsPerMeter);
    }
    return image;
}

Result<QByteArray> encode(ExportFormat format, const Picture &picture, const QString &title,
                          const ExportOptions &options)
{
    const Page page(picture, options);
    if (const MaybeFailure fitError = page.fitError())
        return *fitError;
    if (format == ExportFormat::Png) {
        const Result<QImage> image = renderImage(picture, options);
        return image ? pngOf(*image) : image.failure();
    }
    const QString name = displayable(options.title.isEmpty() ? title : options.title);
    return format == ExportFormat::Svg ? svgOf(page, name, options.page.has_value()) : pdfOf(page, name);
}

Result<QByteArray> exportAs(ExportFormat format, const Topology &topology, const ExportOptions &options)
{
    if (format == ExportFormat::Json)
        return writeSnapshot({topology});
    if (format == ExportFormat::Script)
        return writeScript(topology);
    if (format == ExportFormat::Dot)
        return dotOf(topology, options);
    return encode(format, pictureFor(topology, options), topology.info.model, options);
}

std::optional<PageSize> pageSizeNamed(const QString &name)
{
    const QString lower = name.trimmed().toLower();
    if (lower == u"a4")
        return PageSize{{160, 240}};
    if (lower == u"letter")
        return PageSize{{165, 228}};
    const QStringList sides = lower.split(u'x');
    const QSizeF size(sides.value(0).toDouble(), sides.value(1).toDouble());
    const auto isSide = [](qreal length) { return length >= minPageSide && length <= maxPageSide; };
    if (sides.size() != 2 || !isSide(size.width()) || !isSide(size.height()))
        return std::nullopt;
    return PageSize{size};
}

} // namespace qmc
