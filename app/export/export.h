#pragma once

#include "app/picture/picture.h"
#include "app/picture/theme.h"
#include "core/graph/result.h"

#include <QImage>
#include <QSizeF>
#include <QString>
#include <chrono>
#include <optional>

namespace qmc {

enum class ExportFormat { Svg, Png, Pdf, Dot, Json, Script };

/// As on the command line, and as a file's extension.
QString exportFormatName(ExportFormat format);
std::optional<ExportFormat> exportFormatNamed(const QString &name);

constexpr int pixelsPerInch = 96;
constexpr qreal millimetresPerInch = 25.4;
constexpr qreal minPageSide = 20;
constexpr qreal maxPageSide = 5000;
/// In points, on a page.
constexpr qreal minPrintedNameSize = 7;

/// The area available for the picture on a page.
struct PageSize {
    QSizeF millimetres;

    QSizeF pixels() const { return millimetres * pixelsPerInch / millimetresPerInch; }
};

/// "a4" and "letter" stand for the text on such a sheet, within its margins. Otherwise "WxH" in millimetres.
std::optional<PageSize> pageSizeNamed(const QString &name);

struct ExportOptions {
    ViewOptions view;
    PictureStyle style;
    Theme::Kind theme = Theme::Kind::Light;
    bool transparent = false;
    bool legend = true;
    bool problems = true; ///< Mark what fails a check.
    bool switches = false;
    qreal scale = 1;                   ///< Of a PNG.
    Positions positions;               ///< Where the window has its cards; empty to lay them out afresh.
    std::optional<PageSize> page;      ///< With one, the positions play no part.
    bool anyDirection = true;          ///< A page may turn the flow if the picture then fits better.
    QString title;                     ///< Above the picture.
    std::optional<EntityId> highlight; ///< Its ways stand out, and the rest recedes.
    bool omissions = true;             ///< Say under the picture what it hides.
};

/// Lays the picture out on the calling thread. If nothing fits the page, this is what comes nearest.
Picture pictureFor(const Topology &topology, const ExportOptions &options);

/// One under the other, each with its name. They share a page evenly.
Picture pictureOfAll(const QList<Topology> &devices, const ExportOptions &options);

Result<QImage> renderImage(const Picture &picture, const ExportOptions &options);

/// The contents of an SVG, PNG or PDF file. Fails if the picture does not fit its page.
Result<QByteArray> encode(ExportFormat format, const Picture &picture, const QString &title,
                          const ExportOptions &options);

/// The file's contents. SVG, PNG and PDF need a QGuiApplication, which may be offscreen.
Result<QByteArray> exportAs(ExportFormat format, const Topology &topology, const ExportOptions &options);

/// The same view as the pictures, for Graphviz to lay out and for people to edit.
QByteArray dotOf(const Topology &topology, const ExportOptions &options);

/// The most complete picture that can be read on the options' page, or else the one that comes nearest to it.
Picture fitToPage(const Topology &topology, const Report &report, const ExportOptions &options,
                  std::chrono::milliseconds timeout);

} // namespace qmc
