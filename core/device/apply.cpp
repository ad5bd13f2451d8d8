#include "core/device/apply.h"

#include "core/device/with_controls.h"
#include "core/graph/describe.h"
#include "core/graph/tr.h"
#include "core/plan/adjustments.h"
#include "core/plan/footprint.h"
#include "core/plan/known_attributes.h"
#include "core/plan/restore.h"

namespace qmc {
namespace {

/// Putting one thing back can make a driver reset another, so a rollback looks again.
constexpr int rollbackRounds = 3;

/// Many sensors report a crop or an interval that follows from their format, and have no call to set it.
bool wasAlreadyInEffect(const Delivery &delivery, const Change &change)
{
    const bool isDerived = std::holds_alternative<SetSelection>(change) || std::holds_alternative<SetInterval>(change);
    const Cause cause = delivery.failure->cause;
    const bool ioctlUnsupported = cause == Cause::Unsupported || (cause == Cause::Refused && isDerived);
    return ioctlUnsupported && delivery.readBack && isInEffect(*delivery.readBack, change);
}

/// Those that are given a control, and those whose controls the caller has read, since a format can reset them.
QList<EntityId> entitiesWithAffectedControls(const Topology &before, const Changes &changes)
{
    QList<EntityId> ids;
    for (const Change &change : changes) {
        const Entity *entity = before.entity(entityOf(change));
        if (entity && !ids.contains(entity->id) && !std::holds_alternative<SetLink>(change) &&
            (entity->controls || std::holds_alternative<SetControl>(change)))
            ids.append(entity->id);
    }
    return ids;
}

void readControlsBack(Device &device, Outcome &outcome)
{
    if (!outcome.after)
        return;
    const Result<Topology> after =
        withControls(device, *outcome.after, entitiesWithAffectedControls(outcome.before, outcome.sent));
    outcome.after = after ? std::optional(*after) : std::nullopt;
}

/// No call takes a format away again.
QStringList padsNoLongerUnset(const Topology &before, const Topology &after)
{
    QStringList pads;
    for (const Entity &entity : before.entities) {
        for (const Pad &pad : entity.pads) {
            const Pad *same = after.pad({entity.id, pad.index});
            const Format *now = same ? same->format() : nullptr;
            if (pad.format() && !hasSize(*pad.format()) && now && hasSize(*now))
                pads.append(describe(before, PadId{entity.id, pad.index}));
        }
    }
    return pads;
}

/// Sends every change, also those after one that fails. Returns the first failure, or the one that ended it.
MaybeFailure sendRollback(Device &device, Changes changes, Outcome &outcome)
{
    MaybeFailure first;
    while (!changes.isEmpty()) {
        const Delivery delivery = deliverAll(device, *outcome.after, changes);
        for (const Change &change : changes.mid(0, delivery.accepted + (delivery.failure ? 1 : 0))) {
            outcome.rollback.resize(outcome.rollback.size() + 1);
            outcome.rollback.last().first = change;
        }
        if (delivery.failure && delivery.accepted < changes.size())
            outcome.rollback.last().second = delivery.failure;
        outcome.after = delivery.readBack ? std::optional(*delivery.readBack) : std::nullopt;
        if (delivery.failure && isLost(*delivery.failure))
            return delivery.failure;
        if (!delivery.readBack)
            return delivery.readBack.failure();
        if (!first)
            first = delivery.failure;
        changes = changes.mid(delivery.accepted + 1);
    }
    return first;
}

/// Returns the sentences that say what came of it.
QString restoreBefore(Device &device, Outcome &outcome)
{
    outcome.rollbackFailed = true;
    if (isLost(*outcome.failure))
        return Tr::tr("Nothing more was sent, so no earlier step was rolled back.");
    readControlsBack(device, outcome);
    if (!outcome.after || !sameStructure(outcome.before, *outcome.after))
        return Tr::tr("The rollback failed: the device cannot be read, or is no longer the same.");
    const Footprint footprint(outcome.before, outcome.sent.mid(0, outcome.accepted + 1));
    const auto changesBack = [&] { return footprint.within(changesBetween(*outcome.after, outcome.before)); };
    Changes left = changesBack();
    MaybeFailure failure;
    for (int round = 0; round < rollbackRounds && !left.isEmpty(); ++round) {
        failure = sendRollback(device, left, outcome);
        if (!failure || !isLost(*failure))
            readControlsBack(device, outcome);
        if (!outcome.after || (failure && isLost(*failure))) {
            return Tr::tr("The rollback failed too, and the state of the device is not known. %1")
                .arg(failure ? failure->message : QString())
                .trimmed();
        }
        if (const Changes tried = std::exchange(left, changesBack()); tried == left)
            break;
    }
    QStringList steps;
    for (const Change &change : std::as_const(left)) {
        if (!isInEffect(*outcome.after, change))
            steps.append(describe(outcome.before, change));
    }
    steps.removeDuplicates();
    if (steps.isEmpty()) {
        outcome.rollbackFailed = false;
        if (const QStringList pads = padsNoLongerUnset(outcome.before, *outcome.after); !pads.isEmpty()) {
            return Tr::tr(
                       "The earlier steps were rolled back, except that a pad cannot return to having no format: %1.")
                .arg(pads.join(u", "_s));
        }
        return left.isEmpty() ? Tr::tr("The earlier steps were rolled back: the device is as it was.")
                              : Tr::tr("The earlier steps were rolled back, and the driver filled in a field order or "
                                       "colorimetry that had been left open.");
    }
    return Tr::tr("The rollback failed too. %1 Still to be put back: %2.")
        .arg(failure ? failure->message : Tr::tr("The driver does not return to the earlier values."),
             steps.join(u"; "_s));
}

QString describeFailedStep(const Outcome &outcome)
{
    const Changes &changes = outcome.sent;
    if (outcome.accepted >= changes.size())
        return outcome.failure->message;
    const QString step = describe(outcome.before, changes.at(outcome.accepted));
    const bool unknown = outcome.failure->cause == Cause::OutcomeUnknown;
    const auto *set = std::get_if<SetLink>(&changes.at(outcome.accepted));
    if (changes.size() == 1 && set && outcome.failure->errorNumber != 0 && outcome.failure->link == set->link)
        return Tr::tr("The change was sent, and failed. %1").arg(outcome.reason);
    if (changes.size() == 1)
        return (unknown ? Tr::tr("No answer to: %1. %2") : Tr::tr("Failed: %1. %2"))
            .arg(step, outcome.failure->message);
    return (unknown ? Tr::tr("No answer to step %1 of %2: %3. %4") : Tr::tr("Failed at step %1 of %2: %3. %4"))
        .arg(QString::number(outcome.accepted + 1), QString::number(changes.size()), step, outcome.failure->message);
}

} // namespace

Delivery deliverAll(Device &device, const Topology &known, const Changes &changes)
{
    Delivery delivery = device.deliver(known, changes);
    while (delivery.failure && delivery.accepted < changes.size() &&
           wasAlreadyInEffect(delivery, changes.at(delivery.accepted))) {
        const qsizetype done = delivery.accepted + 1;
        if (done == changes.size())
            return {done, std::nullopt, delivery.readBack};
        delivery = device.deliver(*delivery.readBack, changes.mid(done));
        delivery.accepted += done;
    }
    return delivery;
}

void rollBack(Device &device, Outcome &outcome)
{
    if (outcome.accepted > 0) {
        const QString sentences = restoreBefore(device, outcome);
        outcome.failure->message += u' ' + sentences;
    } else if (outcome.sent.size() != 1 && !isLost(*outcome.failure)) {
        outcome.failure->message += u' ' + Tr::tr("Nothing was changed.");
    }
}

Outcome applyChanges(Device &device, const Topology &before, const Changes &changes)
{
    const Result<Topology> known = withControls(device, before, entitiesWithAffectedControls(before, changes));
    if (!known)
        return {.before = before, .sent = changes, .failure = known.failure(), .reason = known.failure().message};
    const Delivery delivery = deliverAll(device, *known, changes);
    Outcome outcome{.before = *known, .sent = changes, .accepted = delivery.accepted, .failure = delivery.failure};
    if (delivery.readBack)
        outcome.after = *delivery.readBack;
    if (!outcome.failure) {
        readControlsBack(device, outcome);
        if (outcome.after)
            outcome.adjustments = adjustmentsIn(*outcome.after, changes);
        return outcome;
    }
    outcome.reason = outcome.failure->message;
    if (outcome.accepted < changes.size()) {
        outcome.failure->step = outcome.accepted;
        outcome.failure->entity = entityOf(changes.at(outcome.accepted));
    }
    outcome.failure->message = describeFailedStep(outcome);
    rollBack(device, outcome);
    return outcome;
}

} // namespace qmc
