#include "core/text/script/writer.h"

#include "core/graph/tr.h"
#include "core/text/commands/command_parts.h"
#include "core/text/commands/command_writer.h"
#include "core/text/commands/setup_steps.h"
#include "core/text/script/helpers.h"

#include <QRegularExpression>

#include <algorithm>

namespace qmc {
namespace {

QString withoutBusNumber(const QString &name)
{
    static const QRegularExpression busNumber(u"[0-9]+(?=-[0-9a-f]{4})"_s);
    return QString(name).remove(busNumber);
}

class ScriptWriter
{
public:
    explicit ScriptWriter(const Topology &topology) : m_topology(topology)
    {
        m_addressing.device = u"\"$media\""_s;
        m_addressing.node = [this](const Entity &entity) {
            if (m_addressing.variables.contains(entity.id))
                return u"\"$(find_node \"$%1\")\""_s.arg(m_addressing.variables.value(entity.id));
            return u"\"$(%1 -e %2)\""_s.arg(mediaCtl(m_addressing), shellQuote(entity.name));
        };
    }

    QString write()
    {
        const DeviceInfo &info = m_topology.info;
        m_lookups.append(u"media=$(find_device %1 %2 %3)"_s.arg(
            shellQuote(info.driver.trimmed()), shellQuote(info.busInfo.trimmed()), shellQuote(info.model.trimmed())));
        writeLinks();
        writeSteps();
        return u"#!/bin/sh\n"
               "# Restores a media device's links, routes and formats. Written by qmediactl; needs only v4l-utils.\n"
               "# Device: %1\n"
               "# Names are meant literally, whatever quotes, dollars and backslashes they hold:\n"
               "# shellcheck disable=SC1003,SC1111,SC1112,SC2016\n"
               "%2\n# The device, and the entities that a name alone does not find\n%3\n%4\n"_s.arg(
                   commentText(u"%1 (%2)"_s.arg(info.model, info.driver)), scriptHelpers(), m_lookups.join(u'\n'),
                   m_body.join(u'\n'));
    }

private:
    /// Gives the entity a variable if its name is not enough for media-ctl, or may be another after a reboot.
    void introduce(EntityId id)
    {
        const Entity *entity = m_topology.entity(id);
        if (!entity || m_introduced.contains(id))
            return;
        m_introduced.insert(id);
        const QString family = withoutBusNumber(entity->name);
        if (family == entity->name && goesByName(m_topology, *entity))
            return;

        QString arguments = shellQuote(entity->name);
        const QList<EntityId> namesakes = namesakesOf(m_topology, entity->name);
        const auto relatives = std::ranges::count(m_topology.entities, family,
                                                  [](const Entity &other) { return withoutBusNumber(other.name); });
        if (namesakes.size() > 1 || relatives > 1)
            arguments += u" %1 %2"_s.arg(QString::number(namesakes.indexOf(id) + 1), QString::number(namesakes.size()));

        static const QRegularExpression other(u"[^a-z0-9]+"_s);
        const QString stem = family.toLower().replace(other, u" "_s).left(24).trimmed().replace(u' ', u'_');
        const QString variable = u"e%1_%2"_s.arg(QString::number(m_lookups.size()), stem);
        m_addressing.variables.insert(id, variable);
        m_lookups.append(u"%1=$(find_entity %2)"_s.arg(variable, arguments));
    }

    void writeLink(const Link &link)
    {
        introduce(link.source.entity);
        introduce(link.sink.entity);
        m_body.append(commandFor(m_topology, SetLink{link.id(), link.isEnabled()}, m_addressing));
    }

    void writeLinks()
    {
        m_body.append(u"\n# Links"_s);
        // A reset would also turn off the links that a partial dump says nothing about.
        const bool partial = m_topology.isPartial();
        if (!partial)
            m_body.append(mediaCtl(m_addressing) + u" -r"_s);
        for (const bool enabled : {false, true}) {
            for (const Link &link : m_topology.links) {
                if (!link.isImmutable() && link.isEnabled() == enabled && (enabled || partial))
                    writeLink(link);
            }
        }
    }

    QString headingOf(const Change &change) const
    {
        if (std::holds_alternative<SetRoutes>(change))
            return u"Routes"_s;
        if (std::holds_alternative<SetNodeFormat>(change))
            return u"Video nodes"_s;
        return u"Pads of "_s + commentText(m_topology.entity(entityOf(change))->name);
    }

    void writeSteps()
    {
        QString heading;
        for (const Change &change : setupStepsOf(m_topology)) {
            if (const QString next = headingOf(change); next != std::exchange(heading, next))
                m_body.append(u"\n# "_s + heading);
            introduce(entityOf(change));
            m_body.append(u"ensure "_s + commandFor(m_topology, change, m_addressing));
        }
    }

    const Topology &m_topology;
    Addressing m_addressing;
    QSet<EntityId> m_introduced;
    QStringList m_lookups; ///< They come first, so that a missing entity stops the script before any change.
    QStringList m_body;
};

} // namespace

QByteArray writeScript(const Topology &topology)
{
    return ScriptWriter(topology).write().toUtf8();
}

} // namespace qmc
