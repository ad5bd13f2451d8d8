#pragma once

#include "app/picture/picture.h"
#include "app/picture/theme.h"
#include "core/graph/result.h"

#include <QImage>

namespace qmc {

enum class ExportFormat { Svg, Png, Pdf, Dot, Json, Script };

/// As on the command line, and as a file's extension.
QString exportFormatName(ExportFormat format);
std::optional<ExportFormat> exportFormatNamed(const QString &name);

struct ExportOptions {
    ViewOptions view;
    PictureStyle style;
    Theme::Kind theme = Theme::Kind::Light;
    bool transparent = false;
    bool legend = true;
    bool problems = true; ///< Mark what fails a check.
    qreal scale = 1;      ///< Of a PNG.
    Positions positions;  ///< Where the window has its cards; empty to lay them out afresh.
};

/// Lays the picture out on the calling thread.
Picture pictureFor(const Topology &topology, const ExportOptions &options);

Result<QImage> renderImage(const Picture &picture, const ExportOptions &options);

/// The file's contents. SVG, PNG and PDF need a QGuiApplication, which may be offscreen.
Result<QByteArray> exportAs(ExportFormat format, const Topology &topology, const ExportOptions &options);

} // namespace qmc
