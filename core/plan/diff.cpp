#include "core/plan/diff.h"

#include "core/graph/describe.h"
#include "core/graph/names.h"
#include "core/graph/routing.h"
#include "core/plan/known_attributes.h"
#include "core/plan/match.h"

#include <algorithm>

namespace qmc {
namespace {

class Differ
{
public:
    Differ(const Topology &a, const Topology &b)
        : m_a(a), m_b(b), m_aCoverage(knownAttributesOf(a)), m_bCoverage(knownAttributesOf(b)),
          m_aToB(matchEntities(a, b))
    {
        for (auto match = m_aToB.ids.cbegin(); match != m_aToB.ids.cend(); ++match)
            m_bToA.ids.insert(match.value(), match.key());
    }

    QList<Difference> run()
    {
        for (const Entity &entity : m_a.entities) {
            const QString name = describe(m_a, entity.id);
            if (m_aToB.ids.contains(entity.id))
                compareEntities(entity, *m_b.entity(m_aToB.ids.value(entity.id)));
            else if (m_aToB.ambiguous.contains(entity.id))
                m_found.append({Tr::tr("%1 fits more than one entity, so it is not compared.").arg(name), entity.id});
            else if (m_bCoverage.allEntities)
                addOnlyInFirst(name).entity = entity.id;
        }
        for (const Entity &entity : m_b.entities) {
            if (!m_bToA.ids.contains(entity.id) && m_aCoverage.allEntities)
                addOnlyInSecond(Tr::tr("%1 has no match in the first."), describe(m_b, entity.id));
        }
        compareLinks();
        return m_found;
    }

private:
    Difference &add(std::optional<EntityId> entity, const QString &subject, const QString &first, const QString &second)
    {
        const QString text = Tr::tr("%1: %2 in the first, %3 in the second.").arg(subject, first, second);
        return m_found.emplaceBack(Difference{text, entity, {}, subject, first, second});
    }

    Difference &addOnlyInFirst(const QString &subject)
    {
        const QString text = Tr::tr("%1 is only in the first.").arg(subject);
        return m_found.emplaceBack(Difference{text, {}, {}, subject, Tr::tr("present"), Tr::tr("not found")});
    }

    void addOnlyInSecond(const QString &text, const QString &subject)
    {
        m_found.append({text.arg(subject), {}, {}, subject, Tr::tr("not found"), Tr::tr("present")});
    }

    template <typename Value>
    void compareIfBothHave(EntityId entity, const QString &subject, const std::optional<Value> &a,
                           const std::optional<Value> &b)
    {
        if (a && b && describe(*a) != describe(*b))
            add(entity, subject, describe(*a), describe(*b));
    }

    void compareFormats(PadId pad, const Format &first, const Format &second)
    {
        const Format a = completed(first, m_aCoverage, second);
        const Format b = completed(second, m_bCoverage, a);
        const QString name = describeStream(m_a, pad, a.stream);
        if (mbusFormatOf(a) != mbusFormatOf(b))
            add(pad.entity, name, describeAgainst(a, b), describeAgainst(b, a));
        compareIfBothHave(pad.entity, Tr::tr("The crop of %1").arg(name), a.crop, b.crop);
        compareIfBothHave(pad.entity, Tr::tr("The compose of %1").arg(name), a.compose, b.compose);
        compareIfBothHave(pad.entity, Tr::tr("The frame interval of %1").arg(name), a.interval, b.interval);
    }

    void comparePads(EntityId entity, const Pad &a, const Pad &b)
    {
        const PadId id{entity, a.index};
        const auto side = [](const Pad &pad) { return pad.isSink() ? Tr::tr("a sink") : Tr::tr("a source"); };
        if (a.isSink() != b.isSink())
            add(entity, describe(m_a, id), side(a), side(b));
        // A stream that only one side has shows in the routes.
        for (const Format &format : a.formats) {
            if (const Format *other = b.format(format.stream))
                compareFormats(id, format, *other);
        }
        if (a.dv && b.dv)
            compareIfBothHave(entity, Tr::tr("The DV timings of %1").arg(describe(m_a, id)), a.dv->current,
                              b.dv->current);
    }

    /// A control that is in effect on one side only shows in the switch that decides this.
    void compareControls(const Entity &a, const Entity &b)
    {
        if (!a.controls || !b.controls)
            return;
        for (const Control &first : *a.controls) {
            const Control *second = counterpartOf(first, *b.controls);
            if (second && first.isSetting() && second->isSetting() && first.value != second->value) {
                add(a.id, Tr::tr("%1 of %2").arg(first.name, describe(m_a, a.id)), valueText(first, *first.value),
                    valueText(*second, *second->value))
                    .control = first.id;
            }
        }
    }

    void compareEntities(const Entity &a, const Entity &b)
    {
        if (a.placeholder || b.placeholder)
            return;
        const QString name = describe(m_a, a.id);
        if (a.pads.size() != b.pads.size() && (a.pads.size() < b.pads.size() ? m_aCoverage : m_bCoverage).allEntities) {
            add(a.id, Tr::tr("The number of pads of %1").arg(name), QString::number(a.pads.size()),
                QString::number(b.pads.size()));
        }
        if (!a.routes.isEmpty() && !b.routes.isEmpty() && activeRoutes(a.routes) != activeRoutes(b.routes)) {
            add(a.id, Tr::tr("The routes of %1").arg(name), describeActive(a.routes), describeActive(b.routes));
        }
        for (const Pad &pad : a.pads) {
            if (const Pad *other = b.pad(pad.index))
                comparePads(a.id, pad, *other);
        }
        compareControls(a, b);
        if (!a.video || !b.video || !a.video->format || !b.video->format)
            return;
        const NodeFormat first = completed(*a.video->format, b.video->format);
        const NodeFormat second = completed(*b.video->format, first);
        if (first != second)
            add(a.id, name, describeAgainst(first, second), describeAgainst(second, first));
        compareIfBothHave(a.id, Tr::tr("The crop of %1").arg(name), a.video->crop, b.video->crop);
        compareIfBothHave(a.id, Tr::tr("The compose of %1").arg(name), a.video->compose, b.video->compose);
    }

    static bool definitelyLacks(const Topology &topology, std::optional<LinkId> link)
    {
        if (!link || topology.link(*link))
            return false;
        const Entity &source = *topology.entity(link->source.entity);
        const Entity &sink = *topology.entity(link->sink.entity);
        return !source.placeholder && !sink.placeholder && !(source.partial && sink.partial);
    }

    static QString stateOf(const Link &link)
    {
        const QStringList state{link.isEnabled() ? Tr::tr("enabled") : Tr::tr("disabled")};
        return (state + flagNames(FlagsOf::Link, link.flags & ~quint32{Link::Enabled})).join(u'+');
    }

    void compareLinks()
    {
        for (const Link &link : m_a.links) {
            const std::optional<LinkId> id = matchedLink(m_aToB, link.id());
            const Link *other = id ? m_b.link(*id) : nullptr;
            if (other && other->flags != link.flags)
                add({}, describe(m_a, link.id()), stateOf(link), stateOf(*other)).link = link.id();
            else if (definitelyLacks(m_b, id))
                addOnlyInFirst(describe(m_a, link.id())).link = link.id();
        }
        for (const Link &link : m_b.links) {
            if (definitelyLacks(m_a, matchedLink(m_bToA, link.id())))
                addOnlyInSecond(Tr::tr("%1 is only in the second."), describe(m_b, link.id()));
        }
    }

    const Topology &m_a;
    const Topology &m_b;
    const KnownAttributes m_aCoverage;
    const KnownAttributes m_bCoverage;
    const Matching m_aToB;
    Matching m_bToA;
    QList<Difference> m_found;
};

} // namespace

QList<Difference> diff(const Topology &a, const Topology &b)
{
    return Differ(a, b).run();
}

} // namespace qmc
