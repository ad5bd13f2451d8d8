#include "core/text/script/run.h"

#include "core/graph/describe.h"
#include "core/plan/inherited.h"
#include "core/plan/simulate.h"

#include <QRegularExpression>

namespace qmc {
namespace {

/// Scripts often spell out the sink format that media-ctl has just passed on.
bool spellsOut(const Change &change, const Change &earlier)
{
    const auto *set = std::get_if<SetFormat>(&change);
    const auto *passed = std::get_if<SetFormat>(&earlier);
    return set && passed && passed->inherited.source && !waitsForAnswers(change) && set->pad == passed->pad &&
           set->format.stream == passed->format.stream && satisfiesRequest(passed->format, set->format);
}

/// A mailer breaks a line at a space, and a terminal anywhere.
QString unwrapped(const Topology &device, const QString &name)
{
    static const QRegularExpression lineBreak(uR"([ \t]*\n\s*)"_s);
    const auto exists = [&](const QString &text) {
        return std::ranges::count(device.entities, text, &Entity::name) > 0;
    };
    if (!name.contains(u'\n') || exists(name))
        return name;
    const QString joined = QString(name).remove(lineBreak);
    return exists(joined) ? joined : QString(name).replace(lineBreak, u" "_s);
}

} // namespace

ScriptRun::ScriptRun(const Topology &device, EntityLookup lookUp, ControlReader readControls)
    : m_device(device), m_state(device), m_lookUp(std::move(lookUp)), m_readControls(std::move(readControls))
{
}

/// Only the driver knows what a change resets, so after one to an entity little of its state is certain.
bool ScriptRun::isAlreadySet(const Change &change) const
{
    const Entity &entity = *m_state.entity(entityOf(change));
    if (const auto *set = std::get_if<SetControl>(&change)) {
        const Control *control = controlNamed(entity.controls, set->name);
        return control && control->isSetting() && control->value == set->value &&
               (stageOf(*control, set->value) != ControlStage::Late || !m_changed.contains(entity.id));
    }
    if (m_changed.contains(entity.id))
        return false;
    if (const auto *set = std::get_if<SetFormat>(&change))
        return format(set->pad, set->format.stream) == set->format;
    return isInEffect(m_state, change);
}

void ScriptRun::add(const Change &change)
{
    if (ensuring && isAlreadySet(change))
        return;
    if (!std::holds_alternative<SetLink>(change))
        m_changed.insert(entityOf(change));
    const qsizetype last = m_lastChange.value(entityOf(change), -1);
    if (last >= 0 && m_changes.at(last) == change && !waitsForAnswers(change))
        return;
    if (last >= 0 && spellsOut(change, m_changes.at(last))) {
        m_changes[last] = change;
    } else {
        m_lastChange.insert(entityOf(change), m_changes.size());
        m_changes.append(change);
    }
    // Whether it is accepted is for the real driver to say.
    simulate(m_state, change);
}

void ScriptRun::warn(const ShellWord &where, const QString &message)
{
    if (!m_warned.contains(message))
        warnOfLine(where, message);
    m_warned.insert(message);
}

void ScriptRun::warnOfLine(const ShellWord &where, const QString &message)
{
    m_warnings.append(atScriptLine(where.line, message));
}

void ScriptRun::finish() const
{
    if (!m_partialFormats.isEmpty()) {
        m_partialFormats.first().first.refuse(
            Tr::tr("The present format of %1 is not known, so width, height and pixelformat are all needed.")
                .arg(describe(m_state, m_partialFormats.firstKey())));
    }
}

NodeFormat ScriptRun::nodeFormat(EntityId node) const
{
    const std::optional<VideoNode> &video = m_state.entity(node)->video;
    if (m_partialFormats.contains(node) || !video || !video->format)
        return m_partialFormats.value(node).second;
    return *video->format;
}

void ScriptRun::addNodeFormat(const ShellWord &where, const SetNodeFormat &change, bool needsSize)
{
    const NodeFormat &format = change.format;
    if (format.pixelFormat.isEmpty() || (needsSize && (format.width == 0 || format.height == 0))) {
        m_partialFormats.insert(change.entity, {where, format});
        return;
    }
    m_partialFormats.remove(change.entity);
    add(change);
}

bool ScriptRun::knowsControlsOf(const ShellWord &where, EntityId entity)
{
    if (!m_askedForControls.contains(entity)) {
        m_askedForControls.insert(entity);
        if (const MaybeFailure failure = fetchControls(*m_state.entity(entity), m_readControls))
            where.refuse(failure->message, failure->cause);
    }
    return m_state.entity(entity)->controls.has_value();
}

EntityId ScriptRun::entity(const ShellWord &name) const
{
    if (m_nodes.contains(name.known()))
        return m_nodes.value(name.text);
    const Result<EntityId> found = m_lookUp(unwrapped(m_state, name.text));
    if (!found)
        name.refuse(found.failure().message, found.failure().cause);
    return *found;
}

PadId ScriptRun::pad(const ShellWord &where, EntityId entity, quint32 index) const
{
    if (!m_state.pad({entity, index})) {
        where.refuse(Tr::tr("%1 has no pad %2.").arg(describe(m_state, entity), QString::number(index)),
                     Cause::NoSuchObject);
    }
    return {entity, index};
}

PadId ScriptRun::subdevPad(const ShellWord &where, EntityId entity, quint32 index) const
{
    const PadId id = pad(where, entity, index);
    if (m_state.entity(entity)->kind == Entity::Kind::Node) {
        where.refuse(Tr::tr("%1 is not a sub-device, so its pads have no format. A video node takes "
                            "v4l2-ctl --set-fmt-video.")
                         .arg(describe(m_state, entity)),
                     Cause::Unsupported);
    }
    return id;
}

Format ScriptRun::format(PadId pad, quint32 stream) const
{
    const Format *format = m_state.pad(pad)->format(stream);
    return format ? mbusFormatOf(*format) : Format{stream};
}

QString ScriptRun::nodeOf(const ShellWord &where, EntityId entity)
{
    const Entity *found = m_state.entity(entity);
    if (!found || found->devnode.isEmpty())
        where.refuse(Tr::tr("%1 has no device node.").arg(describe(m_state, entity)), Cause::NoSuchObject);
    m_nodes.insert(found->devnode, entity);
    return found->devnode;
}

void ScriptRun::useMediaDevice(const ShellWord &device)
{
    if (!device.undefined.isEmpty()) {
        warn(device, Tr::tr("The variable $%1 has no value; it is taken to name this device.").arg(device.undefined));
        return;
    }
    const DeviceInfo &info = m_state.info;
    QString path = device.text;
    if (path.isEmpty() || path == info.busInfo)
        path = info.path;
    else if (path.front().isDigit())
        path.prepend(u"/dev/media"_s);
    if (path.isEmpty())
        return;
    if (!m_mediaDevice.isEmpty() && m_mediaDevice != path) {
        device.refuse(Tr::tr("This line is for %1 and earlier ones are for %2. A script is applied to one device: "
                             "split it.")
                          .arg(path, m_mediaDevice));
    }
    m_mediaDevice = path;
    if (!info.path.isEmpty() && path != info.path)
        warn(device, Tr::tr("The script names %1; it is applied to %2.").arg(path, info.path));
}

QString atScriptLine(qsizetype line, const QString &message)
{
    return Tr::tr("Line %1: %2").arg(QString::number(line), message);
}

QString attributeWord(const ShellWord &where, Attribute attribute, const QString &word)
{
    const QString spelled = attribute == Attribute::Xfer && word == u"rec709" ? u"709"_s : word;
    const std::optional<quint32> value = attributeValue(attribute, QString(spelled).replace(u'_', u'-'));
    if (!value || word.isEmpty()) {
        where.refuse(Tr::tr("“%1” is not one of: %2.").arg(word.left(80), attributeNames(attribute).join(u", ")));
    }
    return attributeName(attribute, *value);
}

} // namespace qmc
