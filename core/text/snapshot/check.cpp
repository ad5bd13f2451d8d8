#include "core/text/snapshot/document.h"

namespace qmc::snapshot {
namespace {

template <typename T>
bool insertNew(QSet<T> &set, const T &value)
{
    const qsizetype before = set.size();
    set.insert(value);
    return set.size() > before;
}

class ReferenceCheck
{
public:
    MaybeFailure run(const Topology &device, const QString &place)
    {
        m_place = place;
        each("entities", device.entities, [&](const Entity &entity) { addEntity(entity); });
        // A link may stand twice: some drivers create one twice.
        each("links", device.links, [&](const Link &link) {
            needPad(link.source);
            needPad(link.sink);
        });
        each("ancillaryLinks", device.ancillaryLinks, [&](const AncillaryLink &link) {
            needEntity(link.source);
            needEntity(link.sink);
        });
        each("interfaces", device.interfaces, [&](const Interface &interface) {
            for (const EntityId entity : interface.entities)
                needEntity(entity);
        });
        each("streams", device.streams, [&](const Stream &stream) {
            if (stream.node != 0)
                needEntity(stream.node);
            for (const PadId pad : stream.pads)
                needPad(pad);
        });
        return m_reason ? invalidAt(m_place, *m_reason) : MaybeFailure();
    }

private:
    void each(const char *key, const auto &items, auto check)
    {
        for (qsizetype i = 0; i < items.size() && !m_reason; ++i) {
            check(items[i]);
            if (m_reason)
                m_place += u".%1[%2]"_s.arg(QLatin1StringView(key), QString::number(i));
        }
    }

    void addEntity(const Entity &entity)
    {
        if (!insertNew(m_entities, entity.id)) {
            m_reason = Tr::tr("Another entity has the id %1 too.").arg(entity.id);
            return;
        }
        for (const Pad &pad : entity.pads) {
            if (!insertNew(m_pads, {entity.id, pad.index}))
                m_reason = Tr::tr("Pad %1 is listed twice.").arg(pad.index);
            QSet<quint32> streams;
            for (const Format &format : pad.formats) {
                if (!insertNew(streams, format.stream))
                    m_reason = Tr::tr("Pad %1 has two formats for one stream.").arg(pad.index);
            }
        }
    }

    void needEntity(EntityId id)
    {
        if (!m_entities.contains(id))
            m_reason = Tr::tr("There is no entity with the id %1.").arg(id);
    }

    void needPad(PadId pad)
    {
        if (m_pads.contains(pad))
            return;
        m_reason = Tr::tr("Entity %1 has no pad %2.").arg(QString::number(pad.entity), QString::number(pad.index));
        needEntity(pad.entity);
    }

    QSet<EntityId> m_entities;
    PadSet m_pads;
    QString m_place;
    std::optional<QString> m_reason;
};

} // namespace

Failure invalidAt(const QString &place, const QString &reason)
{
    return badInput(Tr::tr("The snapshot is invalid at %1. %2").arg(place, reason));
}

MaybeFailure checkReferences(const Topology &device, const QString &place)
{
    return ReferenceCheck().run(device, place);
}

Stream streamLocking(const Topology &device, const QSet<LinkId> &locked)
{
    // One streaming pad locks a link, so a pad that also has a free link cannot be the one.
    PadSet idle;
    for (const Link &link : device.links) {
        if (!locked.contains(link.id()) && !link.isImmutable() && !link.isDynamic())
            idle << link.source << link.sink;
    }
    Stream stream;
    for (const LinkId link : locked) {
        const bool contradictory = idle.contains(link.source) && idle.contains(link.sink);
        for (const PadId pad : {link.source, link.sink}) {
            if (contradictory || !idle.contains(pad))
                stream.pads.insert(pad);
        }
    }
    return stream;
}

} // namespace qmc::snapshot
