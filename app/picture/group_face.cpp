#include "app/picture/card_face.h"

#include <algorithm>
#include <cmath>

namespace qmc {
namespace {

constexpr qreal memberHeight = 22;

/// Without the words that all of them start with.
QStringList distinguishingParts(QStringList names)
{
    for (qsizetype length = 0; (length = names.first().indexOf(u' ') + 1) > 0;) {
        const QString word = names.first().first(length);
        if (!std::ranges::all_of(names, [&](const QString &name) { return name.startsWith(word); }))
            break;
        for (QString &name : names)
            name.remove(0, length);
    }
    return names;
}

} // namespace

CardFace groupFaceOf(const Topology &topology, const Card &card)
{
    CardFace face{
        .key = card.key, .entities = card.entities, .kind = card.kind, .role = Role::Group, .links = card.links};
    const QString subtitle = Tr::tr("%n link(s) through or past them", nullptr, int(card.links.size()));
    face.labels = {{card.title, TextStyle::Name, {nameInset, headerHeight / 2}},
                   {subtitle, TextStyle::MutedDetail, {nameInset, headerHeight + 2 + memberHeight / 2}}};
    QStringList names;
    qreal top = headerHeight + 2 + memberHeight;
    for (const EntityId id : card.entities) {
        const Entity &member = *topology.entity(id);
        names.append(displayable(member.name));
        face.labels.append({names.last(), TextStyle::Name, {nameInset, top + memberHeight / 2}});
        face.members.append({id, roleOf(member), {0, top, 0, memberHeight}});
        top += memberHeight;
    }
    qreal width = 0;
    for (const Label &label : std::as_const(face.labels))
        width = std::max(width, label.rect().right() + sidePadding);
    // Even, so that the trunks in the middle lie on whole points.
    face.size = {2 * std::ceil(width / 2), top + 6};
    face.header = {0, 0, face.size.width(), headerHeight};
    for (MemberSpot &member : face.members)
        member.area.setWidth(face.size.width());
    face.summaries = {Tr::tr("In any order: %1").arg(distinguishingParts(names).join(u", "_s)), card.title};
    return face;
}

} // namespace qmc
