#include "tests/gui/support/drawn_links.h"

#include "app/window/device_bar.h"
#include "tests/support/guest.h"

namespace qmc::test {
namespace {

/// The links as the canvas draws them, in the form in which media-ctl's are read.
QList<Link> linksDrawn(TestWindow &ui)
{
    QList<Link> links;
    for (const WireFace &wire : ui.presenter().picture().wires) {
        if (wire.style == WireFace::Style::Ancillary)
            continue;
        const quint32 state = wire.style == WireFace::Style::Immutable ? Link::Enabled | Link::Immutable
                              : wire.style == WireFace::Style::Enabled ? quint32{Link::Enabled}
                                                                       : 0;
        links.append(
            {wire.links.first().source, wire.links.first().sink, state | (wire.dynamic ? quint32{Link::Dynamic} : 0)});
    }
    return links;
}

} // namespace

bool isStale(TestWindow &ui)
{
    return ui.find<DeviceBar>()->tags().join(' ').contains("Stale");
}

bool agreesWithMediaCtl(TestWindow &ui, const QString &driver)
{
    return eventually(
        [&] { return ui.settle() && !isStale(ui) && linksDrawn(ui) == linksByMediaCtl(mediaNodeOf(driver)); });
}

} // namespace qmc::test
