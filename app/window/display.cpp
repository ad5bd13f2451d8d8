#include "app/window/display.h"

#include "core/graph/tr.h"

namespace qmc {

bool isForwardedDisplay(const QProcessEnvironment &environment)
{
    const QString display = environment.value(u"DISPLAY"_s);
    const QString host = display.left(std::max<qsizetype>(display.lastIndexOf(u':'), 0));
    return environment.contains(u"SSH_CONNECTION"_s) || (!host.isEmpty() && host != u"unix" && !host.startsWith(u'/'));
}

QString platformsToTry(const QProcessEnvironment &environment)
{
    QStringList platforms = environment.value(u"QT_QPA_PLATFORM"_s).split(u';', Qt::SkipEmptyParts);
    if (platforms.join(u';').contains(u"offscreen"))
        return {};
    if (platforms.isEmpty()) {
        if (!environment.value(u"WAYLAND_DISPLAY"_s).isEmpty() || environment.contains(u"WAYLAND_SOCKET"_s))
            platforms.append(u"wayland"_s);
        if (!environment.value(u"DISPLAY"_s).isEmpty())
            platforms.append(u"xcb"_s);
    }
    return (platforms << u"offscreen"_s).join(u';');
}

} // namespace qmc
