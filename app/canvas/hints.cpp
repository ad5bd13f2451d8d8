#include "app/canvas/hints.h"

#include "core/check/link_rules.h"
#include "core/graph/describe.h"
#include "core/plan/new_route.h"

namespace qmc {
namespace {

template <typename Predicate>
QString withFindings(const QString &text, const Report &report, Predicate isAbout)
{
    QStringList lines{text};
    for (const Finding &finding : report.findings) {
        if (isAbout(finding))
            lines.append(finding.message);
    }
    return lines.join(u'\n');
}

} // namespace

QList<Finding> remediesFor(const Report &report, LinkId link)
{
    QList<Finding> findings = report.findings;
    findings.removeIf([&](const Finding &finding) { return finding.link != link || !finding.remedy; });
    return findings;
}

Hint hintFor(const Document &document, const Editor &editor, LinkId link)
{
    const Topology &topology = document.topology();
    const QString name = describe(topology, link);
    if (const MaybeFailure obstacle = editor.obstacle())
        return {name + u'\n' + obstacle->message, Qt::ForbiddenCursor};
    const Result<Changes> plan = planToggle(editor.withoutOwnStreams(), link);
    if (!plan)
        return {plan.failure().message, Qt::ForbiddenCursor};

    Hint hint{.cursor = Qt::PointingHandCursor};
    QStringList rivals;
    for (const Change &change : plan->first(plan->size() - 1)) {
        const LinkId rival = std::get<SetLink>(change).link;
        hint.leaving.insert(rival);
        rivals.append(rival.sink == link.sink       ? Tr::tr("the link from %1").arg(describe(topology, rival.source))
                      : rival.source == link.source ? Tr::tr("the link to %1").arg(describe(topology, rival.sink))
                                                    : describe(topology, rival));
    }
    if (!rivals.isEmpty())
        hint.text = Tr::tr("Click to switch over to %1. This first turns off %2.").arg(name, rivals.join(u", "_s));
    else
        hint.text =
            (topology.link(link)->isEnabled() ? Tr::tr("Click to disable %1") : Tr::tr("Click to enable %1")).arg(name);
    return hint;
}

Hint hintFor(const Document &document, const Editor &editor, const Hit &hit)
{
    const Topology &topology = document.topology();
    if (hit.wire && hit.wire->links.size() > 1)
        return {Tr::tr("Click to open this bundle of %n idle link(s)", nullptr, int(hit.wire->links.size())),
                Qt::PointingHandCursor};
    if (hit.wire) {
        const LinkId link = hit.wire->links.first();
        Hint hint{describe(topology, link)};
        if (!hit.onBadge)
            hint = hintFor(document, editor, link);
        else if (const QList<Finding> fixable = remediesFor(document.report(), link); !fixable.isEmpty())
            hint = {Tr::tr("Click for the remedy: %1").arg(fixable.first().remedy->title), Qt::PointingHandCursor};
        hint.text =
            withFindings(hint.text, document.report(), [&](const Finding &finding) { return finding.link == link; });
        return hint;
    }
    if (!hit.card)
        return {};
    if (hit.card->isStack())
        return {Tr::tr("Click to open this stack of %n idle entity(s)", nullptr, int(hit.card->entities.size())),
                Qt::PointingHandCursor};
    const EntityId entity = hit.card->entities.first();
    if (hit.onPadDot && hit.pad->sink && topology.entity(entity) && takesRoutes(topology, *topology.entity(entity)))
        return {Tr::tr("Drag from %1 to a source pad of this card to add a route, or to another card to enable a link")
                    .arg(describe(topology, PadId{entity, hit.pad->index})),
                Qt::CrossCursor};
    if (hit.onPadDot)
        return {Tr::tr("Drag from %1 to another pad to enable their link")
                    .arg(describe(topology, PadId{entity, hit.pad->index})),
                Qt::CrossCursor};
    return {withFindings({}, document.report(), [&](const Finding &finding) {
                return finding.entities.contains(entity);
            }).trimmed()};
}

} // namespace qmc
