#include "app/cli/cli.h"

#include "app/cli/change_arguments.h"
#include "app/cli/console.h"
#include "app/cli/interruption.h"
#include "core/graph/control_names.h"
#include "core/graph/describe.h"
#include "core/plan/match.h"
#include "core/plan/simulate.h"
#include "core/text/commands/command_parts.h"
#include "core/text/topology_file.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <limits>

namespace qmc {
namespace {

QJsonObject controlJson(const Entity &entity, const Control &control)
{
    QJsonObject menu;
    for (auto item = control.menu.cbegin(); item != control.menu.cend(); ++item)
        menu.insert(QString::number(item.key()), item.value());
    const auto toJson = [](const auto &value) { return QJsonValue(value); };
    return {{u"entity"_s, qint64{entity.id}},
            {u"entityName"_s, entity.name},
            {u"name"_s, control.name},
            {u"id"_s, qint64{control.id}},
            {u"label"_s, control.label},
            {u"type"_s, nameIn(controlTypeNames, static_cast<quint32>(control.type))},
            {u"flags"_s, QJsonArray::fromStringList(controlFlagWords(control.flags))},
            {u"minimum"_s, control.minimum},
            {u"maximum"_s, control.maximum},
            {u"step"_s, control.step},
            {u"default"_s, control.defaultValue},
            {u"menu"_s, menu},
            {u"value"_s, control.value ? std::visit(toJson, *control.value) : QJsonValue()}};
}

QString shownValue(const Control &control)
{
    if (control.type == Control::Type::Button || control.has(Control::WriteOnly))
        return u"-"_s;
    if (!control.value)
        return control.has(Control::Volatile) ? Tr::tr("not known") : Tr::tr("cannot be read");
    const QString text = commentText(valueText(control, *control.value));
    return control.type == Control::Type::String ? u'"' + text + u'"' : text;
}

/// The control's range and flags.
QString controlRemarks(const Control &control)
{
    using enum Control::Type;
    const QString minimum = QString::number(control.minimum);
    const QString maximum = QString::number(control.maximum);
    QStringList remarks;
    if (control.type == Compound)
        remarks.append(Tr::tr("shown only"));
    else if (control.has(Control::ReadOnly))
        remarks.append(Tr::tr("read-only"));
    else if (control.type == Button)
        remarks.append(Tr::tr("button"));
    else if (control.type == String)
        remarks.append(Tr::tr("%1 to %2 bytes").arg(minimum, maximum));
    else if (control.type == Bitmask)
        remarks.append(Tr::tr("bits %1").arg(valueText(control, control.maximum)));
    else if (control.step > 1)
        remarks.append(Tr::tr("%1 to %2 in steps of %3").arg(minimum, maximum, QString::number(control.step)));
    else
        remarks.append(Tr::tr("%1 to %2").arg(minimum, maximum));
    if (control.isWritable() && control.type != Button && control.type != String)
        remarks.append(Tr::tr("default %1").arg(control.defaultValue));
    if (control.has(Control::Inactive))
        remarks.append(Tr::tr("inactive"));
    if (control.has(Control::Grabbed))
        remarks.append(Tr::tr("grabbed"));
    if (control.has(Control::Volatile))
        remarks.append(Tr::tr("volatile"));
    if (control.has(Control::ModifyLayout))
        remarks.append(Tr::tr("changes the format"));
    return remarks.join(u", "_s);
}

void printControlTable(const Topology &topology, const Entity &entity, bool withMenus)
{
    constexpr qsizetype maxValueWidth = 24;
    qsizetype nameWidth = 0;
    qsizetype valueWidth = 0;
    for (const Control &control : *entity.controls) {
        nameWidth = std::max(nameWidth, control.name.size());
        valueWidth = std::max(valueWidth, std::min(maxValueWidth, shownValue(control).size()));
    }
    printLine(u"%1 (%2)"_s.arg(describe(topology, entity.id), entity.devnode));
    for (const Control &control : essentialsFirst(*entity.controls)) {
        printLine(u"  %1  %2  %3"_s.arg(control.name.leftJustified(nameWidth),
                                        shownValue(control).leftJustified(valueWidth), controlRemarks(control)));
        for (const qint64 item : withMenus &&control.isWritable() ? control.menu.keys() : QList<qint64>())
            printLine(u"      %1: %2"_s.arg(QString::number(item), commentText(control.menu.value(item))));
    }
}

int showControls(const Arguments &parser, const Topology &topology, const QList<EntityId> &ids)
{
    QJsonArray list;
    for (const EntityId id : ids) {
        const Entity &entity = *topology.entity(id);
        if (!entity.controls || entity.controls->isEmpty())
            continue;
        for (const Control &control : essentialsFirst(*entity.controls))
            list.append(controlJson(entity, control));
        if (!parser.isSet(u"json"_s))
            printControlTable(topology, entity, parser.positionalArguments().size() == 2);
    }
    if (parser.isSet(u"json"_s)) {
        const MaybeFailure failure = writeOutput(u"-"_s, QJsonDocument(QJsonObject{{u"controls"_s, list}}).toJson());
        return failure ? fail(*failure) : Done;
    }
    if (list.isEmpty())
        printNote(Tr::tr("There are no controls."));
    return Done;
}

Failure controlsNotKnown(const OpenDevice &open)
{
    if (open.source.kind == Source::Kind::Ssh)
        return {Cause::Unsupported, Tr::tr("Controls need a device node, and v4l2-ctl on the board.")};
    return {Cause::Unsupported, open.source.kind == Source::Kind::File
                                    ? Tr::tr("The file does not have these controls. No dump has any.")
                                    : Tr::tr("Controls need a V4L2 device node.")};
}

int listAllControls(const Arguments &parser, const OpenDevice &open)
{
    const bool isLive = open.device->capabilities().isLive;
    QList<EntityId> ids;
    for (const Entity &entity : open.topology().entities) {
        if (!isLive || !entity.pads.isEmpty())
            ids.append(entity.id);
        else if (!entity.devnode.isEmpty())
            printNote(Tr::tr("%1 is left out, because opening it powers it up. Name it to see its controls.")
                          .arg(describe(open.topology(), entity.id)));
    }
    const Result<Topology> topology = open.device->readControls(ids);
    if (!topology)
        return fail(topology.failure());
    const QStringList warnings = topology->warnings.mid(open.topology().warnings.size());
    for (const QString &warning : warnings)
        printWarning(warning);
    if (std::ranges::any_of(topology->entities, [](const Entity &entity) { return entity.controls.has_value(); }))
        return showControls(parser, *topology, ids);
    return warnings.isEmpty() ? fail(controlsNotKnown(open)) : Refused;
}

void noteChangedFormats(const Topology &before, const Entity &after)
{
    for (const Pad &pad : after.pads) {
        for (const Format &format : pad.formats) {
            const Pad *was = before.pad({after.id, pad.index});
            if (const Format *old = was ? was->format(format.stream) : nullptr;
                old && mbusFormatOf(*old) != mbusFormatOf(format))
                printNote(Tr::tr("%1 changed from %2 to %3. The downstream pads must be set to match.")
                              .arg(describeStream(before, {after.id, pad.index}, format.stream),
                                   describeAgainst(*old, format), describeAgainst(format, *old)));
        }
    }
}

int setControls(const Arguments &parser, const OpenDevice &open, EntityId id)
{
    QList<SetControl> asked;
    QStringList names;
    for (const QString &assignment : parser.positionalArguments().mid(2)) {
        if (!assignment.contains(u'='))
            return fail(badInput(Tr::tr("Write a control as NAME=VALUE, not \"%1\".").arg(assignment)));
        const Result<SetControl> change =
            planControl(open.topology(), id, assignment.section(u'=', 0, 0), assignment.section(u'=', 1));
        if (!change)
            return fail(change.failure());
        asked.append(*change);
        names.append(change->name);
    }
    Changes changes;
    // Each builds on the values that the ones before it leave.
    for (const SetControl &change : withSwitchesFirst(*open.topology().entity(id), asked))
        changes.append(withFormatsRefreshed(simulatedAfter(open.topology(), changes), change));
    if (parser.readOnly())
        return fail({Cause::ReadOnly, Tr::tr("--read-only forbids changes.")});
    ConsoleProgress progress;
    Outcome outcome = open.device->apply(changes, &progress);
    if (outcome.failure)
        return fail(asRefusal(*outcome.failure));
    Entity *entity = outcome.after ? outcome.after->entity(id) : nullptr;
    if (!entity || !entity->controls)
        return fail({Cause::DeviceGone, Tr::tr("The changes were accepted, but the device cannot be read back.")});
    changes.removeIf([](const Change &change) { return !std::holds_alternative<SetControl>(change); });
    for (const QString &adjustment : adjustmentsIn(*outcome.after, changes))
        printWarning(adjustment);
    noteChangedFormats(outcome.before, *entity);
    if (!open.device->capabilities().isLive)
        printNote(Tr::tr("The source is not a live device, so the changes were made in memory only."));
    entity->controls->removeIf([&](const Control &control) { return !names.contains(control.name); });
    return showControls(parser, *outcome.after, {id});
}

} // namespace

int runControls(const QStringList &arguments)
{
    Arguments parser(u"controls"_s);
    parser.addOption({u"json"_s, Tr::tr("Print JSON.")});
    if (const std::optional<int> status = parser.read(arguments, 1, std::numeric_limits<qsizetype>::max()))
        return *status;
    const Result<OpenDevice> open = openDevice(parser.positional(0), parser.deviceIndex());
    if (!open)
        return failUnreadable(open.failure());
    if (parser.positionalArguments().size() == 1)
        return listAllControls(parser, *open);

    const Result<EntityId> id = findEntity(open->topology(), parser.positional(1));
    if (!id)
        return failUnreadable(id.failure());
    const Result<QList<Control>> controls = open->device->readControls(*id);
    if (!controls)
        return fail(controls.failure().cause == Cause::Unsupported ? controlsNotKnown(*open) : controls.failure());

    return parser.positionalArguments().size() == 2 ? showControls(parser, open->topology(), {*id})
                                                    : setControls(parser, *open, *id);
}

} // namespace qmc
