#pragma once

#include "app/picture/theme.h"

#include <QIcon>

class QStyle;

namespace qmc {

/// Gives all widgets the theme's colours.
void applyTheme(const Theme &theme);
const Theme &currentTheme();
/// For "light" or "dark"; any other setting follows the desktop.
const Theme &themeFor(const QString &setting);

/// One of resources/icons, in a colour of whichever theme is current when it is painted.
QIcon themedIcon(const QString &name, QColor Theme::*colour = &Theme::text);

enum class StatusKind { None, Error, Warning, Info, Ok, Idle, Streaming };

QColor Theme::*colourOf(StatusKind statusKind);
QIcon iconOf(StatusKind statusKind);

/// Fusion without its gradients and bevels, to match the canvas.
QStyle *createFlatStyle();

} // namespace qmc
