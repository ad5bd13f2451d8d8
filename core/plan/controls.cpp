#include "core/plan/controls.h"

#include "core/graph/describe.h"
#include "core/plan/known_attributes.h"

#include <QRegularExpression>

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

/// Decimal, or hexadecimal after "0x".
std::optional<qint64> numberIn(const QString &text)
{
    bool isNumber = false;
    const qint64 number = text.toLongLong(&isNumber, text.contains(u"0x", Qt::CaseInsensitive) ? 16 : 10);
    return isNumber ? std::optional(number) : std::nullopt;
}

/// v4l2-ctl reads it as octal, and people mean it as decimal.
bool hasAmbiguousBase(const QString &text)
{
    static const QRegularExpression leadingZero(uR"(\A\s*[-+]?0\d+\s*\z)"_s);
    const qint64 number = numberIn(text).value_or(0);
    return leadingZero.match(text).hasMatch() && (number > 7 || number < -7);
}

/// The least and the greatest number that reach the driver unchanged. A bit mask may be written signed.
std::pair<qint64, qint64> widthOf(const Control &control)
{
    if (control.type == Control::Type::Bitmask)
        return {INT32_MIN, UINT32_MAX};
    if (std::in_range<qint32>(control.minimum) && std::in_range<qint32>(control.maximum))
        return {INT32_MIN, INT32_MAX};
    return {INT64_MIN, INT64_MAX};
}

/// By its label, or else by the label's words alone. A sign is no mere punctuation.
std::optional<qint64> itemNamed(const Control &control, const QString &text)
{
    const auto loosely = [](const QString &label) -> QString {
        return (label.trimmed().startsWith(u'-') ? u"-"_s : QString()) + controlNameFor(label);
    };
    std::optional<qint64> similar;
    for (const auto &[index, label] : control.menu.asKeyValueRange()) {
        if (label.compare(text, Qt::CaseInsensitive) == 0)
            return index;
        if (!similar && !controlNameFor(text).isEmpty() && loosely(label) == loosely(text))
            similar = index;
    }
    return similar;
}

std::optional<qint64> numberFor(const Control &control, const QString &text)
{
    const std::optional<qint64> number = numberIn(text);
    if (number && (control.menu.isEmpty() || control.menu.contains(*number)))
        return number;
    if (const std::optional<qint64> item = itemNamed(control, text))
        return item;
    const qsizetype word = QStringList{u"off"_s, u"on"_s, u"false"_s, u"true"_s}.indexOf(text.toLower());
    return control.type == Control::Type::Boolean && word >= 0 ? std::optional<qint64>(word % 2) : std::nullopt;
}

/// v4l2-ctl takes an id in the place of a name.
const Control *controlNamedOrNumbered(const Entity &entity, const QString &name)
{
    const std::optional<qint64> id = numberIn(name);
    if (const Control *named = controlNamed(entity.controls, name); named || !entity.controls || id.value_or(0) == 0)
        return named;
    const auto found = std::ranges::find(*entity.controls, *id, &Control::id);
    return found == entity.controls->end() ? nullptr : &*found;
}

/// uvcvideo flags none of its switches, so the name counts too.
bool isAutomaticSwitch(const Control &control)
{
    static const QRegularExpression word(uR"((\A|_)(auto|automatic|agc)(_|\z))"_s);
    const bool isSwitch = control.type == Control::Type::Boolean || control.type == Control::Type::Menu;
    return control.has(Control::Update) || (isSwitch && word.match(control.name).hasMatch());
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
    if (hasAmbiguousBase(text) && !control.menu.values().contains(text)) {
        return badInput(Tr::tr("Write the value of %1 without a leading zero: v4l2-ctl would read “%2” as octal.")
                            .arg(control.name, excerpt));
    }
    const std::optional<qint64> number = numberFor(control, text);
    if (const auto [least, greatest] = widthOf(control); number && (*number < least || *number > greatest))
        return badInput(Tr::tr("%1 takes a number of 32 bits, and %2 needs more.").arg(control.name, excerpt));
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
    const Control *control = owner ? controlNamedOrNumbered(*owner, name) : nullptr;
    if (!control)
        return badInput(Tr::tr("%1 has no control %2.").arg(describe(topology, entity), name.left(80)));
    if (!control->isWritable())
        return Failure{Cause::ReadOnly, Tr::tr("%1 can only be read.").arg(name)};
    const Result<ControlValue> value = valueFor(*control, text);
    return value ? Result(SetControl{entity, control->id, control->name, *value}) : value.failure();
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
    return isAutomaticSwitch(control) ? ControlStage::Mode : ControlStage::Early;
}

QList<SetControl> withSwitchesFirst(const Entity &entity, QList<SetControl> changes)
{
    const auto controlOf = [&](const SetControl &change) { return controlNamed(entity.controls, change.name); };
    const auto inactive = std::ranges::find_if(
        changes, [&](const SetControl &change) { return controlOf(change)->has(Control::Inactive); });
    std::stable_partition(inactive, changes.end(),
                          [&](const SetControl &change) { return isAutomaticSwitch(*controlOf(change)); });
    return changes;
}

Changes earlyControlChanges(const Entity &current, const Entity &wanted)
{
    Changes changes;
    qsizetype beforeSwitches = 0;
    for (const ControlStage stage : {ControlStage::Mode, ControlStage::Early}) {
        for (Control control : restorableControls(current, wanted)) {
            // The format that it lags behind was set without it.
            if (control.afterFormat && !sameFormats(current, wanted))
                control.value = control.defaultValue;
            if (stageOf(control, *control.value) != stage || !needsSetting(current, control))
                continue;
            // uvcvideo refuses a value once its switch is back on.
            const Control *now = controlNamed(current.controls, control.name);
            const bool becomesInactive = control.has(Control::Inactive) && now && !now->has(Control::Inactive);
            changes.insert(becomesInactive ? beforeSwitches++ : changes.size(), changeTo(wanted, control));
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
