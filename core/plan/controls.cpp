#include "core/plan/controls.h"

#include "core/graph/describe.h"
#include "core/plan/known_attributes.h"

#include <algorithm>

namespace qmc {
namespace {

/// In the order in which one limits the next.
constexpr QStringView timingControls[] = {u"horizontal_blanking", u"vertical_blanking", u"exposure", u"analogue_gain"};

bool needsSetting(const Entity &current, const Control &wanted)
{
    const Control *now = controlNamed(current.controls, wanted.name);
    return !now || !now->isRestorable() || now->value != wanted.value;
}

SetControl changeTo(const Entity &entity, const Control &control)
{
    return {entity.id, control.id, control.name, *control.value};
}

bool sameFormats(const Entity &a, const Entity &b)
{
    return std::ranges::equal(a.pads, b.pads, {}, &Pad::formats, &Pad::formats);
}

/// Those that can be restored, or none unless the controls of both were read.
QList<Control> restorableControls(const Entity &current, const Entity &wanted)
{
    QList<Control> controls = current.controls && wanted.controls ? *wanted.controls : QList<Control>();
    controls.removeIf([](const Control &control) { return !control.isRestorable(); });
    return controls;
}

Changes blankingAndExposure(const Entity &current, const Entity &wanted, bool reset)
{
    const std::optional<QList<Control>> controls = restorableControls(current, wanted);
    Changes changes;
    for (const QStringView name : timingControls) {
        const Control *control = controlNamed(controls, name.toString());
        // A change of blanking moves the range of the exposure, and with it the value.
        if (control && (needsSetting(current, *control) || (control->isSetting() && (reset || !changes.isEmpty()))))
            changes.append(changeTo(wanted, *control));
    }
    return changes;
}

std::optional<qint64> numberFor(const Control &control, const QString &text)
{
    bool isNumber = false;
    const qint64 number = text.toLongLong(&isNumber, 0);
    if (isNumber && (control.menu.isEmpty() || control.menu.contains(number)))
        return number;
    for (auto item = control.menu.cbegin(); item != control.menu.cend(); ++item) {
        if (!text.isEmpty() && controlNameFor(item.value()) == controlNameFor(text) && !text.startsWith(u'-'))
            return item.key();
    }
    const qsizetype word = QStringList{u"off"_s, u"on"_s, u"false"_s, u"true"_s}.indexOf(text.toLower());
    return control.type == Control::Type::Boolean && word >= 0 ? std::optional<qint64>(word % 2) : std::nullopt;
}

Result<ControlValue> valueFor(const Control &control, const QString &text)
{
    const QString excerpt = text.left(80);
    if (control.type == Control::Type::String) {
        const qsizetype length = text.toUtf8().size();
        if (length >= control.minimum && length <= control.maximum)
            return ControlValue(text);
        return badInput(
            Tr::tr("%1 takes a text of %2 to %3 bytes, not “%4”.")
                .arg(control.name, QString::number(control.minimum), QString::number(control.maximum), excerpt));
    }
    const std::optional<qint64> number = numberFor(control, text);
    if (number && control.type == Control::Type::Bitmask)
        return ControlValue(qint64{static_cast<quint32>(*number)});
    if (number && control.type == Control::Type::Boolean)
        return ControlValue(qint64{*number != 0 ? 1 : 0});
    if (number)
        return ControlValue(*number);
    if (control.menu.isEmpty())
        return badInput(Tr::tr("%1 needs a number, not “%2”.").arg(control.name, excerpt));
    QStringList items;
    for (auto item = control.menu.keyBegin(); item != control.menu.keyEnd(); ++item)
        items.append(valueText(control, *item));
    return badInput(Tr::tr("%1 has no item “%2”. It takes: %3.").arg(control.name, excerpt, items.join(u", ")));
}

} // namespace

MaybeFailure fetchControls(Entity &entity, const ControlReader &reader)
{
    if (!reader)
        return std::nullopt;
    const Result<QList<Control>> controls = reader(entity.id);
    if (!controls && controls.failure().cause != Cause::Unsupported)
        return controls.failure();
    entity.controls = controls ? std::optional(*controls) : std::nullopt;
    return std::nullopt;
}

Result<SetControl> planControl(const Topology &topology, EntityId entity, const QString &name, const QString &text)
{
    const Entity *owner = topology.entity(entity);
    const Control *control = owner ? controlNamed(owner->controls, name) : nullptr;
    if (!control)
        return badInput(Tr::tr("%1 has no control %2.").arg(describe(topology, entity), name.left(80)));
    if (!control->isWritable())
        return Failure{Cause::ReadOnly, Tr::tr("%1 can only be read.").arg(name)};
    const Result<ControlValue> value = valueFor(*control, text);
    return value ? Result(SetControl{entity, control->id, name, *value}) : value.failure();
}

Changes withFormatsRefreshed(const Topology &topology, const SetControl &change)
{
    Changes changes{change};
    const Entity *entity = topology.entity(change.entity);
    const Control *control = entity ? controlNamed(entity->controls, change.name) : nullptr;
    if (!control || !control->has(Control::ModifyLayout) || control->value == change.value)
        return changes;
    for (const Pad &pad : entity->pads) {
        for (const Format &format : pad.isSource() ? pad.formats : QList<Format>()) {
            if (format.hasKnownCode() && hasSize(format))
                changes.append(SetFormat{{entity->id, pad.index}, mbusFormatOf(format)});
        }
    }
    return changes.size() > 1 ? changes + blankingAndExposure(*entity, *entity, true) : changes;
}

ControlStage stageOf(const Control &control, const ControlValue &value)
{
    if (std::ranges::find(timingControls, control.name) != std::end(timingControls) ||
        (control.afterFormat && value != ControlValue(control.defaultValue)))
        return ControlStage::Late;
    return control.has(Control::Update) ? ControlStage::Mode : ControlStage::Early;
}

Changes earlyControlChanges(const Entity &current, const Entity &wanted)
{
    Changes changes;
    for (const ControlStage stage : {ControlStage::Mode, ControlStage::Early}) {
        for (Control control : restorableControls(current, wanted)) {
            // The format that it lags behind was set without it.
            if (control.afterFormat && !sameFormats(current, wanted))
                control.value = control.defaultValue;
            if (stageOf(control, *control.value) == stage && needsSetting(current, control))
                changes.append(changeTo(wanted, control));
        }
    }
    return changes;
}

Changes lateControlChanges(const Entity &current, const Entity &wanted, bool reset)
{
    Changes changes;
    for (const Control &control : restorableControls(current, wanted)) {
        if (control.afterFormat && (needsSetting(current, control) || !sameFormats(current, wanted)))
            changes.append(changeTo(wanted, control));
    }
    return changes + blankingAndExposure(current, wanted, reset);
}

} // namespace qmc
