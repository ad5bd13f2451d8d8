#include "core/text/script/writer.h"

#include "core/drivers/drivers.h"
#include "core/graph/names.h"
#include "core/plan/controls.h"
#include "core/plan/known_attributes.h"
#include "core/text/commands/command_parts.h"
#include "core/text/commands/command_writer.h"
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

/// Whether the media-ctl of v4l-utils 1.18 has a name for it. Each kind of code is numbered in the order of its
/// arrival.
bool everyMediaCtlKnows(quint32 code)
{
    constexpr quint32 lastOfEachKind[] = {0x0001, 0x101a, 0x202c, 0x3020, 0x4001, 0x5001, 0x6001};
    return std::ranges::any_of(lastOfEachKind, [&](quint32 last) { return code >> 12 == last >> 12 && code <= last; });
}

/// media-ctl takes no numbers for bus codes. It passes a source pad's format on to the linked sink pads, also to one
/// that was never set, and cannot ask a source pad to convert colours.
bool needsV4l2Ctl(const Topology &topology, const SetFormat &set)
{
    const Format &format = set.format;
    const std::optional<quint32> code = busCodeValue(format.code);
    if (code && !everyMediaCtlKnows(*code))
        return true;
    if (!topology.pad(set.pad)->isSource() || !code)
        return false;
    const bool reachesUnsetPad = std::ranges::any_of(padsSetAlongWith(topology, set.pad), [&](PadId sink) {
        const Format *behind = topology.pad(sink) ? topology.pad(sink)->format(format.stream) : nullptr;
        return behind && !hasSize(*behind);
    });
    QList<Colorimetry> inputs;
    for (const Pad &pad : topology.entity(set.pad.entity)->pads) {
        for (const Format &input : pad.isSink() ? pad.formats : QList<Format>())
            inputs.append(input.colorimetry);
    }
    return reachesUnsetPad ||
           (format.colorimetry != Colorimetry() && !inputs.isEmpty() && !inputs.contains(format.colorimetry));
}

/// The parts of a script, in their order.
enum class ScriptPhase {
    Metadata,    ///< Only checked.
    Routes,      ///< Tools or kernels that cannot set them stop the script here, with nothing changed.
    BeforeLinks, ///< Controls that can forbid a link.
    AfterLinks,  ///< Controls that may exist only once their entity is linked.
    Formats,
};

bool controlsMayFollowLinks(const Topology &topology, EntityId id)
{
    return topology.entity(id)->isVideoNode() || hasTrait(topology, Trait::ControlsFollowLinks, id);
}

ScriptPhase phaseOf(const Topology &topology, const Change &step)
{
    if (std::holds_alternative<SetNodeFormat>(step) && checkExpressible(topology, step))
        return ScriptPhase::Metadata;
    if (std::holds_alternative<SetRoutes>(step))
        return ScriptPhase::Routes;
    if (!precedesLinks(topology, step))
        return ScriptPhase::Formats;
    return controlsMayFollowLinks(topology, entityOf(step)) ? ScriptPhase::AfterLinks : ScriptPhase::BeforeLinks;
}

class ScriptWriter
{
public:
    explicit ScriptWriter(const Topology &topology) : m_topology(topology)
    {
        m_addressing.device = u"\"$media\""_s;
        m_addressing.spellsRaw = true;
        m_addressing.startsFromAnyState = true;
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
        Changes steps = setupStepsOf(m_topology);
        // The sub-devices' own lines set these.
        steps.removeIf([&](const Change &step) {
            return std::holds_alternative<SetControl>(step) && m_topology.entity(entityOf(step))->isVideoNode() &&
                   hasTrait(m_topology, Trait::ControlsFollowLinks, entityOf(step));
        });
        const auto writePhase = [&](ScriptPhase phase) {
            Changes own = steps;
            own.removeIf([&](const Change &step) { return phaseOf(m_topology, step) != phase; });
            writeSteps(own);
        };
        writePhase(ScriptPhase::Metadata);
        writePhase(ScriptPhase::Routes);
        disableLinks();
        writePhase(ScriptPhase::BeforeLinks);
        enableLinks();
        writePhase(ScriptPhase::AfterLinks);
        writePhase(ScriptPhase::Formats);
        m_body = checksFor(steps) + m_body;
        return u"#!/bin/sh\n"
               "# Restores a media device's links, routes, formats and controls. Written by qmediactl.\n"
               "# Device: %1\n"
               "# Names are meant literally, whatever quotes, dollars and backslashes they hold:\n"
               "# shellcheck disable=SC1003,SC1111,SC1112,SC2016\n"
               "%2\n# The device, and the entities that a name alone does not find\n%3\n%4\n"_s.arg(
                   commentText(u"%1 (%2)"_s.arg(info.model, info.driver)), scriptHelperVersions().last(),
                   m_lookups.join(u'\n'), m_body.join(u'\n'));
    }

private:
    /// Gives the entity a variable if its name is not enough for media-ctl, or may be another after a reboot.
    void declareVariable(EntityId id)
    {
        const Entity *entity = m_topology.entity(id);
        if (!entity || m_declared.contains(id))
            return;
        m_declared.insert(id);
        const QString family = withoutBusNumber(entity->name);
        if (family == entity->name && isAddressableByName(m_topology, *entity))
            return;

        QString arguments = shellQuote(entity->name);
        const QList<EntityId> namesakes = sameNamedEntities(m_topology, entity->name);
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

    /// One line for each entity that the steps have named. It fails if they would not find what they need there.
    QStringList checksFor(const Changes &steps) const
    {
        const bool linksAreFixed = std::ranges::all_of(m_topology.links, &Link::isImmutable);
        QMap<EntityId, QStringList> controlsByNode;
        for (const Change &step : steps) {
            const auto *control = std::get_if<SetControl>(&step);
            if (!lineFor(step).startsWith(u"ensure v4l2-ctl"))
                continue;
            QStringList &names = controlsByNode[entityOf(step)];
            if (control && (linksAreFixed || !controlsMayFollowLinks(m_topology, control->entity)))
                names.append(control->name);
        }
        QStringList lines;
        for (const Entity &entity : m_topology.entities) {
            if (controlsByNode.contains(entity.id)) {
                const QString names = controlsByNode.value(entity.id).join(u',');
                lines.append(u"ensure v4l2-ctl -d %1 %2"_s.arg(
                    m_addressing.node(entity), names.isEmpty() ? u"--info"_s : u"--get-ctrl "_s + shellQuote(names)));
            } else if (m_declared.contains(entity.id) && !m_addressing.variables.contains(entity.id) &&
                       !entity.devnode.isEmpty()) {
                lines.append(u"ensure %1 -e %2"_s.arg(mediaCtl(m_addressing), shellQuote(entity.name)));
            }
        }
        if (!lines.isEmpty())
            lines.prepend(u"\n# Checks, which change nothing"_s);
        return lines;
    }

    void writeLink(const Link &link)
    {
        writeHeading(u"Links"_s);
        declareVariable(link.source.entity);
        declareVariable(link.sink.entity);
        m_body.append(commandFor(m_topology, SetLink{link.id(), link.isEnabled()}, m_addressing));
    }

    void writeHeading(const QString &heading)
    {
        if (heading != std::exchange(m_heading, heading))
            m_body.append(u"\n# "_s + commentText(heading));
    }

    void disableLinks()
    {
        writeHeading(u"Links"_s);
        // A reset would also turn off the links that a partial dump says nothing about.
        if (!m_topology.isPartial()) {
            m_body.append(mediaCtl(m_addressing) + u" -r"_s);
            return;
        }
        for (const Link &link : m_topology.links) {
            if (!link.isImmutable() && !link.isEnabled())
                writeLink(link);
        }
    }

    void enableLinks()
    {
        for (const Link &link : m_topology.links) {
            if (!link.isImmutable() && link.isEnabled())
                writeLink(link);
        }
    }

    QString headingOf(const Change &change) const
    {
        const Entity &entity = *m_topology.entity(entityOf(change));
        if (phaseOf(m_topology, change) == ScriptPhase::Metadata)
            return u"Metadata formats, which v4l2-ctl cannot set"_s;
        if (std::holds_alternative<SetRoutes>(change))
            return u"Routes"_s;
        if (precedesLinks(m_topology, change))
            return u"Controls"_s;
        return entity.isVideoNode() ? u"Video nodes"_s : u"Pads of "_s + entity.name;
    }

    /// The helper control_key may have to replace its name.
    static bool needsOwnLine(const Change &change)
    {
        const QString &name = std::get<SetControl>(change).name;
        return !name.isEmpty() && name.front().isDigit();
    }

    /// Controls of one entity and stage go in one line, unless their order matters.
    bool canShareLine(const Change &first, const Change &second) const
    {
        const auto stage = [&](const Change &change) {
            const auto &set = std::get<SetControl>(change);
            return stageOf(*controlNamed(m_topology.entity(set.entity)->controls, set.name), set.value);
        };
        return precedesLinks(m_topology, first) && precedesLinks(m_topology, second) &&
               entityOf(first) == entityOf(second) && stage(first) == stage(second) &&
               !checkExpressible(m_topology, second) && !needsOwnLine(first) && !needsOwnLine(second);
    }

    QString lineFor(const Change &change) const
    {
        const MaybeFailure obstacle = checkExpressible(m_topology, change);
        if (const auto *set = std::get_if<SetNodeFormat>(&change); set && obstacle) {
            const Entity &node = *m_topology.entity(set->entity);
            return u"expect_metadata %1 %2 %3 %4 %5"_s.arg(
                m_addressing.node(node), node.video->queue == VideoNode::Queue::MetaOutput ? u"meta-out"_s : u"meta"_s,
                shellQuote(set->format.pixelFormat.leftJustified(4)), QString::number(set->format.width),
                QString::number(set->format.height));
        }
        if (const auto *set = std::get_if<SetControl>(&change); set && obstacle)
            return u"warn "_s + shellQuote(commentText(set->name) + u" is left out: v4l2-ctl cannot take its value"_s);
        if (const auto *set = std::get_if<SetFormat>(&change); set && needsV4l2Ctl(m_topology, *set))
            return u"ensure "_s + subdevFormatCommand(m_topology, *set, m_addressing, u"--set-subdev-fmt"_s);
        return u"ensure "_s + commandFor(m_topology, change, m_addressing);
    }

    void writeSteps(Changes steps)
    {
        while (!steps.isEmpty()) {
            const Change step = steps.takeFirst();
            writeHeading(headingOf(step));
            declareVariable(entityOf(step));
            if (!precedesLinks(m_topology, step) || checkExpressible(m_topology, step)) {
                m_body.append(lineFor(step));
                continue;
            }
            QList<SetControl> controls{std::get<SetControl>(step)};
            while (!steps.isEmpty() && canShareLine(step, steps.first()))
                controls.append(std::get<SetControl>(steps.takeFirst()));
            m_body.append(u"ensure "_s + controlsCommand(m_topology, controls, m_addressing));
        }
    }

    const Topology &m_topology;
    Addressing m_addressing;
    QSet<EntityId> m_declared;
    QStringList m_lookups; ///< They come first, so that a missing entity stops the script before any change.
    QStringList m_body;
    QString m_heading;
};

} // namespace

QByteArray writeScript(const Topology &topology)
{
    return ScriptWriter(topology).write().toUtf8();
}

} // namespace qmc
