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

Change withControlIdIfNeeded(Change change)
{
    if (auto *set = std::get_if<SetControl>(&change);
        set && set->id != 0 && !set->name.isEmpty() && set->name.front().isDigit())
        set->name = u"0x%1"_s.arg(set->id, 8, 16, QChar(u'0'));
    return change;
}

QString commandLine(const Topology &topology, const Change &change)
{
    const Change spelled = withControlIdIfNeeded(change);
    const Addressing addressing{.device = topology.info.path.isEmpty() ? QString() : shellQuote(topology.info.path)};
    const QString line = commandFor(topology, spelled, addressing);
    if (const MaybeFailure obstacle = checkExpressible(topology, change))
        return u"# "_s + commentText(obstacle->message);
    QStringList remarks = line.startsWith(u"media-ctl") ? remarksOn(topology, change) : QStringList();
    if (spelled != change)
        remarks.append(std::get<SetControl>(change).name);
    if (line != commandFor(topology, spelled, {.device = addressing.device, .spellsRaw = true}))
        remarks.append(u"without colorspace=raw, which v4l2-ctl 1.22 refuses"_s);
    return remarks.isEmpty() ? line : line + u"  # "_s + commentText(remarks.join(u", "));
}

} // namespace qmc
