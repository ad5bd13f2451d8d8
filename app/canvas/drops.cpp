// What the canvas does when a drag from a pad ends, and when a failing link's badge is clicked.

#include "app/canvas/canvas.h"

#include "app/canvas/hints.h"
#include "core/graph/describe.h"
#include "core/plan/new_route.h"

#include <QMenu>

namespace qmc {

void Canvas::dropLink(PadId from, const Hit &target)
{
    QList<LinkId> candidates;
    for (const Link &link : m_document.topology().links) {
        const PadId other = link.source == from ? link.sink : link.source;
        if ((link.source == from || link.sink == from) && target.card->entities.contains(other.entity) &&
            (!target.pad || target.pad->index == other.index) &&
            (!target.member || target.member->entity == other.entity))
            candidates.append(link.id());
    }
    if (candidates.size() == 1) {
        m_editor.setLink(candidates.first(), true);
    } else if (candidates.isEmpty()) {
        emit m_editor.failed({Cause::NoSuchObject, Tr::tr("%1 has no link to there. Only a driver can create links.")
                                                       .arg(describe(m_document.topology(), from))});
    } else if (target.card->isStack()) {
        m_presenter.unfold({}, candidates);
    } else if (target.card->isGroup()) {
        emit matrixRequested(candidates);
    }
}

void Canvas::dropRoute(PadId from, QPointF point)
{
    const Hit origin = hitFor(picture(), from);
    if (!origin.pad)
        return;
    // The pad's row counts as much as its dot, also where a compact card has no row.
    const QPointF local = point - origin.cardPosition;
    const auto isAimedAt = [&](const PadSpot &pad) {
        return pad.sink != origin.pad->sink &&
               (pad.area | QRectF(pad.point - QPointF(8, 8), QSizeF(16, 16))).contains(local);
    };
    const auto other = std::ranges::find_if(origin.card->pads, isAimedAt);
    if (other == origin.card->pads.end())
        return;
    // The plan replaces the whole table, so it would take back a route that is still on its way.
    if (m_editor.isBusy()) {
        emit m_editor.failed(badInput(Tr::tr("Another change is under way. Drag the route again when it is done.")));
        return;
    }
    const PadId sink{from.entity, other->sink ? other->index : from.index};
    const quint32 source = other->sink ? from.index : other->index;
    const Topology &topology = m_document.topology();
    if (const Result<Changes> changes = planNewRoute(topology, sink, source)) {
        m_editor.apply(*changes, Tr::tr("Route %1 to pad %2").arg(describe(topology, sink), QString::number(source)));
    } else {
        emit m_editor.failed(changes.failure());
    }
}

void Canvas::offerRemedies(const WireFace &wire)
{
    const LinkId link = wire.links.first();
    const QPoint place = viewport()->mapToGlobal(m_pointer.value_or(mapFromScene(wire.track.marker)));
    m_selection.select(link);
    const QList<Finding> findings = remediesFor(m_document.report(), link);
    if (findings.isEmpty())
        return;
    auto *menu = new QMenu(window());
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const Finding &finding : findings) {
        menu->addAction(QString(finding.remedy->title).replace(u'&', u"&&"_s), this,
                        [this, finding] { m_editor.applyRemedy(finding); })
            ->setEnabled(!m_editor.obstacle());
    }
    connect(&m_document, &Document::deviceReplaced, menu, &QMenu::close);
    menu->popup(place);
}

} // namespace qmc
