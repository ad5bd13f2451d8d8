#include "core/text/commands/command_writer.h"

#include "core/text/commands/command_parts.h"

#include <QRegularExpression>

namespace qmc {
namespace {

/// What the media-ctl line does not show: who is behind an id, and what else it sets.
QStringList remarksOn(const Topology &topology, const Change &change)
{
    QStringList remarks;
    QList<EntityId> named{entityOf(change)};
    if (const auto *set = std::get_if<SetLink>(&change))
        named.prepend(set->link.source.entity);
    for (const EntityId id : std::as_const(named)) {
        const Entity *entity = topology.entity(id);
        if (entity && !isAddressableByName(topology, *entity))
            remarks.append(u"%1 is \"%2\""_s.arg(QString::number(id), entity->name));
    }
    if (const auto *set = std::get_if<SetFormat>(&change)) {
        for (const PadId sink : padsSetAlongWith(topology, set->pad)) {
            remarks.append(
                u"also sets \"%1\":%2"_s.arg(topology.entity(sink.entity)->name, QString::number(sink.index)));
        }
    }
    return remarks;
}

} // namespace

QString shellQuote(const QString &text)
{
    static const QRegularExpression plain(uR"(\A[A-Za-z0-9_/.,:=+@-]+\z)"_s);
    if (plain.match(text).hasMatch())
        return text;
    // No shell word can hold a NUL.
    return u'\'' + QString(text).remove(QChar::Null).replace(u'\'', uR"('\'')"_s) + u'\'';
}

QString commandLine(const Topology &topology, const Change &change)
{
    const Addressing addressing{.device = topology.info.path.isEmpty() ? QString() : shellQuote(topology.info.path)};
    const QString line = commandFor(topology, change, addressing);
    if (const MaybeFailure obstacle = checkExpressible(topology, change))
        return u"# "_s + commentText(obstacle->message);
    QStringList remarks = line.startsWith(u"media-ctl") ? remarksOn(topology, change) : QStringList();
    if (line != commandFor(topology, change, {.device = addressing.device, .spellsRaw = true}))
        remarks.append(u"without colorspace=raw, which v4l2-ctl 1.22 refuses"_s);
    return remarks.isEmpty() ? line : line + u"  # "_s + commentText(remarks.join(u", "));
}

} // namespace qmc
