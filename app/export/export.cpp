#include "app/export/export.h"

#include "app/export/dot.h"
#include "app/export/page.h"
#include "core/graph/describe.h"
#include "core/graph/tr.h"
#include "core/text/commands/command_writer.h"
#include "core/text/snapshot/snapshot.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace qmc {
namespace {

using namespace std::chrono_literals;

/// Long, so that a busy machine does not change the picture.
constexpr std::chrono::milliseconds exportPatience = 20s;
constexpr int pixelsPerInch = 96;
constexpr int longestImageSide = 32767;
constexpr qreal mostImagePixels = 256e6;

/// Qt opens a group at every change of pen or brush, and leaves most of them empty.
QByteArray withoutEmptyGroups(const QByteArray &svg)
{
    constexpr QByteArrayView opening = "<g ";
    constexpr QByteArrayView emptyEnd = ">\n</g>\n";
    QByteArray kept;
    qsizetype copied = 0;
    for (qsizetype group = svg.indexOf(opening); group >= 0; group = svg.indexOf(opening, group + 1)) {
        const qsizetype end = svg.indexOf('>', group);
        if (QByteArrayView(svg).sliced(end).startsWith(emptyEnd)) {
            kept += QByteArrayView(svg).sliced(copied, group - copied).trimmed();
            copied = end + emptyEnd.size();
        }
    }
    return kept + svg.sliced(copied);
}

QByteArray svgOf(const Page &page, const QString &title)
{
    QByteArray svg;
    QBuffer buffer(&svg);
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(pixelsPerInch);
    generator.setViewBox(QRect(QPoint(), page.size()));
    // Later versions of Qt escape the title themselves and earlier ones do not, so it goes in afterwards.
    generator.setTitle(u"title"_s);
    generator.setDescription(u"Media Controller graph"_s);
    QPainter painter(&generator);
    page.paint(painter);
    painter.end();

    const QByteArray family = "font-family=\"" + QByteArray(pictureFontFamily.latin1());
    const QByteArray size = "<svg width=\"" + QByteArray::number(page.size().width()) + "\" height=\"" +
                            QByteArray::number(page.size().height()) + '"';
    return withoutEmptyGroups(svg)
        .replace(family, QByteArray(family + ", Arial, Helvetica, sans-serif"))
        .replace("<svg", size)
        .replace("<title>title<", QByteArray("<title>" + title.toHtmlEscaped().toUtf8() + '<'));
}

QByteArray pdfOf(const Page &page, const QString &title)
{
    QByteArray bytes;
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(title);
    writer.setCreator(u"qmediactl"_s);
    writer.setResolution(pixelsPerInch);
    writer.setPageSize(QPageSize(QSizeF(page.size()) / pixelsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    page.paint(painter);
    painter.end();
    return bytes;
}

Result<QByteArray> pngOf(const Picture &picture, const ExportOptions &options)
{
    const Result<QImage> image = renderImage(picture, options);
    if (!image)
        return image.failure();
    QByteArray bytes;
    QBuffer buffer(&bytes);
    if (!image->save(&buffer, "PNG"))
        return badInput(Tr::tr("The picture could not be encoded as PNG."));
    return bytes;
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
    const Sketch sketch =
        sketchOf(topology, options.problems ? check(topology) : Report(), options.view, options.style);
    const Placement fresh = layOut(sketch.graph, exportPatience);
    return pictureOf(sketch,
                     options.positions.isEmpty() ? fresh : adjustLayout(sketch.graph, options.positions, fresh));
}

Result<QImage> renderImage(const Picture &picture, const ExportOptions &options)
{
    const Page page(picture, options);
    const QSizeF size = QSizeF(page.size()) * options.scale;
    QImage image;
    if (std::max(size.width(), size.height()) <= longestImageSide && size.width() * size.height() <= mostImagePixels)
        image = QImage(size.toSize().expandedTo({1, 1}),
                       options.transparent ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    if (image.isNull()) {
        return badInput(
            Tr::tr("A picture of %1 pixels is too large. Choose a smaller scale, a view that shows less, or SVG.")
                .arg(describeSize(quint32(size.width()), quint32(size.height()))));
    }
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.scale(options.scale, options.scale);
    page.paint(painter);
    return image;
}

Result<QByteArray> exportAs(ExportFormat format, const Topology &topology, const ExportOptions &options)
{
    if (format == ExportFormat::Json)
        return writeSnapshot({topology});
    if (format == ExportFormat::Script)
        return writeScript(topology);
    if (format == ExportFormat::Dot)
        return dotOf(topology, options);
    const Picture picture = pictureFor(topology, options);
    if (format == ExportFormat::Png)
        return pngOf(picture, options);
    return (format == ExportFormat::Svg ? svgOf : pdfOf)(Page(picture, options), displayable(topology.info.model));
}

} // namespace qmc
