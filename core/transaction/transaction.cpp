// Assumptions
// - The kernel has no transactions. A call that is refused has changed nothing, but one that is accepted may reset
//   more than it names: a sensor's format resets its blanking and exposure, even if the format stays the same.
// - Other programs may change other pipelines of the device meanwhile.
// - A change that got no answer may have been made, so nothing is sent after it.
//
// Algorithm
// 1. Before the first change to an entity, save its controls. The topology has everything else.
// 2. Send the changes, and look for a cancellation before each.
// 3. After a failure or a cancellation, compare the device with the saved state, within the footprint of what was
//    sent. Send the difference and compare again, since putting one thing back can reset another.
// 4. Say "as it was" only if the last comparison found no difference.

#include "core/transaction/transaction.h"

#include "core/check/link_rules.h"
#include "core/device/with_controls.h"
#include "core/graph/describe.h"
#include "core/graph/payload.h"
#include "core/plan/footprint.h"
#include "core/plan/inherited.h"
#include "core/plan/known_attributes.h"
#include "core/plan/restore.h"
#include "core/plan/simulate.h"

#include <algorithm>
#include <cerrno>

namespace qmc {
namespace {

constexpr int rollbackRounds = 3;
/// Each is a few calls to a driver, and on a board a round trip.
constexpr int maxLiveSends = 300;
constexpr int maxSimulatedSends = 2000;

bool isRecoverable(const Failure &failure)
{
    const bool isAboutValue =
        failure.errorNumber == 0 || failure.errorNumber == EINVAL || failure.errorNumber == ERANGE;
    return failure.cause == Cause::CompetingLink || failure.cause == Cause::Unsupported ||
           failure.cause == Cause::ReadOnly || (failure.cause == Cause::Refused && isAboutValue);
}

bool isUsersChoice(const Failure &failure)
{
    return failure.cause == Cause::Cancelled || failure.cause == Cause::NeedsApproval;
}

/// Many sensors report a crop or an interval that follows from their format, and have no call to set it.
bool wasAlreadyInEffect(const Delivery &delivery, const Change &change)
{
    const bool isDerived = std::holds_alternative<SetSelection>(change) || std::holds_alternative<SetInterval>(change);
    const Cause cause = delivery.failure->cause;
    const bool ioctlUnsupported = cause == Cause::Unsupported || (cause == Cause::Refused && isDerived);
    return ioctlUnsupported && delivery.readBack && isInEffect(*delivery.readBack, change);
}

/// Whether the change sets a control that is inactive before and after. The device may move such a value by itself,
/// and uvcvideo refuses to set it.
bool staysAutomatic(const Topology &now, const Topology &wanted, const Change &change)
{
    const auto *set = std::get_if<SetControl>(&change);
    const auto isInactiveIn = [&](const Topology &topology) {
        const Control *control = controlNamed(topology.entity(set->entity)->controls, set->name);
        return control && control->has(Control::Inactive);
    };
    return set && isInactiveIn(now) && isInactiveIn(wanted);
}

bool setsSameControl(const Changes &changes, const SetControl &set)
{
    return std::ranges::any_of(changes, [&](const Change &change) {
        const auto *other = std::get_if<SetControl>(&change);
        return other && other->entity == set.entity && other->name == set.name;
    });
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

QString describeRollback(const Topology &before, const Topology &after)
{
    if (const QStringList pads = padsNoLongerUnset(before, after); !pads.isEmpty()) {
        return Tr::tr("The earlier steps were rolled back, except that a pad cannot return to having no format: %1.")
            .arg(pads.join(u", "_s));
    }
    const Changes left = changesBetween(after, before);
    if (left.isEmpty())
        return Tr::tr("The earlier steps were rolled back: the device is as it was.");
    if (std::ranges::all_of(left, [&](const Change &change) { return isInEffect(after, change); })) {
        return Tr::tr("The earlier steps were rolled back, and the driver filled in a field order or colorimetry that "
                      "had been left open.");
    }
    return Tr::tr("The earlier steps were rolled back. What changed meanwhile in other pipelines was left alone.");
}

QString describeFailedStep(const Topology &topology, const Changes &changes, qsizetype index, const Failure &failure)
{
    const QString step = describe(topology, changes.at(index));
    const bool unknown = failure.cause == Cause::OutcomeUnknown;
    const auto *set = std::get_if<SetLink>(&changes.at(index));
    if (changes.size() == 1 && set && failure.errorNumber != 0 && failure.link == set->link)
        return Tr::tr("The change was sent, and failed. %1").arg(failure.message);
    if (changes.size() == 1)
        return (unknown ? Tr::tr("No answer to: %1. %2") : Tr::tr("Failed: %1. %2")).arg(step, failure.message);
    return (unknown ? Tr::tr("No answer to step %1 of %2: %3. %4") : Tr::tr("Failed at step %1 of %2: %3. %4"))
        .arg(QString::number(index + 1), QString::number(changes.size()), step, failure.message);
}

} // namespace

Transaction::Transaction(Device &device, const Topology &before, Progress *progress)
    : m_device(device), m_before(before), m_progress(progress), m_rewind(device.savepoint()), m_now(before),
      m_answer(before), m_sendsLeft(device.capabilities().isLive ? maxLiveSends : maxSimulatedSends)
{
}

Transaction::~Transaction()
{
    if (m_isSearching)
        m_device.setSearching(false);
}

void Transaction::beginSearch()
{
    if (!std::exchange(m_isSearching, true))
        m_device.setSearching(true);
}

Outcome Transaction::run(const Changes &planned)
{
    Changes changes = planned;
    QStringList refusals;
    const Delivery delivery = deliverInheriting(changes, refusals);
    const MaybeFailure failure = delivery.failure ? delivery.failure : cancellation();
    Outcome outcome{.sent = changes, .accepted = delivery.accepted, .failure = failure};
    if (!failure) {
        outcome = conclude(outcome);
        outcome.adjustments = refusals + (outcome.after ? adjustmentsIn(*outcome.after, changes) : QStringList());
        return outcome;
    }
    outcome.reason = failure->message;
    if (isUsersChoice(*failure)) {
        outcome.sent = changes.first(delivery.accepted);
    } else if (m_touched.size() > delivery.accepted) {
        outcome.failure->step = delivery.accepted;
        outcome.failure->entity = entityOf(changes.at(delivery.accepted));
        outcome.failure->message = describeFailedStep(m_before, changes, delivery.accepted, *failure);
        if (delivery.accepted == 0 && changes.size() > 1 && !isLost(*failure))
            outcome.failure->message += u' ' + Tr::tr("Nothing was changed.");
    }
    return conclude(outcome);
}

MaybeFailure Transaction::send(const Changes &changes)
{
    beginSearch();
    MaybeFailure obstacle = m_guard && !m_abortReason ? m_guard(changes) : std::nullopt;
    for (const Change &change : changes)
        obstacle = obstacle ? obstacle : checkNotStreaming(m_now, change);
    if (obstacle)
        abort(*obstacle);
    if (--m_sendsLeft < 0)
        abort({Cause::Refused, Tr::tr("No format was found that the whole pipeline takes, after many tries.")});
    if (m_abortReason || changes.isEmpty())
        return m_abortReason;

    const Topology earlier = m_now;
    const Delivery delivery = deliver(changes, 0);
    for (const Change &change : changes.first(delivery.accepted))
        record(change, earlier);
    MaybeFailure failure = delivery.failure;
    if (failure && delivery.accepted < changes.size() && !isUsersChoice(*failure)) {
        failure->step = delivery.accepted;
        if (!isRecoverable(*failure))
            m_failedStep = changes.at(delivery.accepted);
    }
    if (!delivery.readBack)
        abort(failure.value_or(delivery.readBack.failure()));
    else if (!sameStructure(m_before, *delivery.readBack))
        abort(failure.value_or(Failure{Cause::NoSuchObject, Tr::tr("The device no longer has this path.")}));
    else if (failure && !isRecoverable(*failure))
        abort(*failure);
    return m_abortReason ? m_abortReason : failure;
}

void Transaction::setAgain(const SetFormat &change)
{
    const auto isSet = [&](const Change &each) {
        return std::holds_alternative<SetFormat>(each) && entityOf(each) == change.pad.entity;
    };
    if (!capabilities().isLive || m_now.holder || std::ranges::any_of(m_touched, isSet) ||
        checkNotStreaming(m_now, change))
        return;
    const Topology earlier = m_now;
    const Changes steps = m_steps;
    // The driver may take the occasion to reset the frame interval, the crop and the blanking.
    if (send(change) || !sameCodeAndSize(change.format, *m_now.pad(change.pad)->format(change.format.stream)))
        return;
    Changes back = changesBetween(m_now, earlier);
    back.removeIf([&](const Change &each) { return entityOf(each) != change.pad.entity || isSet(each); });
    send(back);
    restoreControls(change.pad.entity);
    if (!m_abortReason)
        m_steps = steps;
}

Outcome Transaction::finish(const MaybeFailure &failure)
{
    if (const MaybeFailure reason = failure ? failure : cancellation())
        abort(*reason);
    if (!m_abortReason)
        restoreControlsOfUnchangedEntities();
    Outcome outcome{.sent = m_steps, .accepted = m_steps.size(), .failure = m_abortReason};
    if (m_abortReason) {
        outcome.reason = m_abortReason->message;
        outcome.failure->step.reset();
    }
    if (m_failedStep && !m_rewind) {
        outcome.sent.append(*m_failedStep);
        outcome.failure->step = outcome.accepted;
        outcome.failure->message = Tr::tr("Failed: %1. %2").arg(describe(m_before, *m_failedStep), outcome.reason);
    }
    return conclude(outcome);
}

std::function<void()> Transaction::savepoint()
{
    if (!m_rewind)
        return [] {};
    return [this, rewind = m_device.savepoint(), now = m_now, steps = m_steps] {
        rewind();
        m_answer = m_now = now;
        m_steps = steps;
    };
}

MaybeFailure Transaction::cancellation() const
{
    if (m_progress && m_progress->isCancelled())
        return Failure{Cause::Cancelled, Tr::tr("Cancelled.")};
    return std::nullopt;
}

/// Fails only if the device is lost.
MaybeFailure Transaction::saveControls(const Changes &changes)
{
    // A device that can be rewound needs none.
    for (const Change &change : m_rewind ? Changes() : changes) {
        const Entity *entity = m_before.entity(entityOf(change));
        if (!entity || m_savedControls.contains(entity->id) || std::holds_alternative<SetLink>(change) ||
            (entity->isVideoNode() && !std::holds_alternative<SetControl>(change)))
            continue;
        const Result<Topology> read = withControls(m_device, m_now, {entity->id});
        if (!read)
            return read.failure();
        m_savedControls.insert(entity->id, read->entity(entity->id)->controls);
    }
    return std::nullopt;
}

Topology Transaction::savedState() const
{
    Topology saved = m_before;
    for (const auto &[id, controls] : m_savedControls.asKeyValueRange())
        saved.entity(id)->controls = controls;
    return saved;
}

Delivery Transaction::deliver(const Changes &changes, qsizetype total)
{
    if (const MaybeFailure lost = saveControls(changes)) {
        m_answer.reset();
        return {0, lost, *lost};
    }
    const auto announce = [&, saved = savedState()](qsizetype index, qsizetype inFlight) {
        const auto changesBack = [saved, touched = m_touched, changes, inFlight] {
            const Changes sent = touched + changes.first(inFlight);
            return changesBetween(simulatedAfter(saved, sent), saved);
        };
        if (m_progress && !changes.isEmpty())
            m_progress->setStep({{m_before, changes.at(index), m_accepted + index + 1, total, false, changesBack}});
    };
    if (const MaybeFailure cancelled = cancellation())
        return {0, cancelled, m_now};
    announce(0, changes.size());
    const Delivery delivery = deliverSkippingNeedless(m_now, changes, [&](qsizetype index) {
        announce(index, index + 1);
        return cancellation();
    });
    const bool oneWasRefused = delivery.failure && !isUsersChoice(*delivery.failure);
    m_touched.append(changes.mid(0, delivery.accepted + (oneWasRefused ? 1 : 0)));
    m_accepted += delivery.accepted;
    m_answer = delivery.readBack ? std::optional(*delivery.readBack) : std::nullopt;
    if (m_answer && sameStructure(m_before, *m_answer))
        m_now = *m_answer;
    return delivery;
}

/// Completes each change that inherits from the answers to those before it. Like media-ctl, it goes on if a sink pad
/// refuses what is passed on to it; that change moves from `changes` to `refusals`.
Delivery Transaction::deliverInheriting(Changes &changes, QStringList &refusals)
{
    if (std::ranges::none_of(std::as_const(changes), waitsForAnswers))
        return deliver(changes, changes.size());
    Delivery delivery;
    while (delivery.accepted < changes.size() && !delivery.failure) {
        const qsizetype done = delivery.accepted;
        const bool isPassedOn = waitsForAnswers(changes.at(done)) && inheritedBy(changes.at(done))->source;
        changes[done] = withInheritedValues(m_now, changes.at(done));
        const auto end = std::find_if(changes.cbegin() + done, changes.cend(), waitsForAnswers);
        delivery = deliver(Changes(changes.cbegin() + done, end), changes.size());
        if (isPassedOn && delivery.accepted == 0 && delivery.failure && isRecoverable(*delivery.failure)) {
            refusals.append(Tr::tr("Refused and passed over, as by media-ctl: %1. %2")
                                .arg(describe(m_now, changes.takeAt(done)), delivery.failure->message));
            m_touched.removeLast();
            delivery.failure.reset();
        }
        delivery.accepted += done;
        if (!delivery.failure && !delivery.readBack && delivery.accepted < changes.size())
            delivery.failure = delivery.readBack.failure();
    }
    return delivery;
}

/// Device::deliver(), but a step that the driver has no call for is passed over if it is in effect already.
Delivery Transaction::deliverSkippingNeedless(const Topology &known, const Changes &changes, const StepCheck &check)
{
    Delivery delivery = m_device.deliver(known, changes, check);
    while (delivery.failure && delivery.accepted < changes.size() &&
           wasAlreadyInEffect(delivery, changes.at(delivery.accepted))) {
        const qsizetype done = delivery.accepted + 1;
        if (done == changes.size())
            return {done, std::nullopt, delivery.readBack};
        delivery = m_device.deliver(*delivery.readBack, changes.mid(done),
                                    [&](qsizetype index) { return check(done + index); });
        delivery.accepted += done;
    }
    return delivery;
}

void Transaction::record(Change change, const Topology &earlier)
{
    auto *set = std::get_if<SetFormat>(&change);
    const Format *answer = set ? now().pad(set->pad)->format(set->format.stream) : nullptr;
    if (answer && answer->hasKnownCode() && !satisfiesRequest(*answer, set->format)) {
        // The driver kept what it had.
        if (*now().entity(set->pad.entity) == *earlier.entity(set->pad.entity))
            return;
        set->format = mbusFormatOf(*answer);
    }
    m_steps.append(change);
}

void Transaction::readControlsBack()
{
    QList<EntityId> ids;
    for (const auto &[id, controls] : m_savedControls.asKeyValueRange()) {
        Entity *entity = m_answer ? m_answer->entity(id) : nullptr;
        // Most sub-devices have none, and each costs a round trip.
        if (entity && controls && controls->isEmpty())
            entity->controls = controls;
        else if (entity && controls)
            ids.append(id);
    }
    if (!ids.isEmpty()) {
        const Result<Topology> read = withControls(m_device, *m_answer, ids);
        m_answer = read ? std::optional(*read) : std::nullopt;
    }
}

void Transaction::restoreControls(EntityId id)
{
    const Entity was = *savedState().entity(id);
    if (!was.controls || was.controls->isEmpty())
        return;
    if (const Result<Topology> read = withControls(m_device, m_now, {id}))
        send(lateControlChanges(*read->entity(id), was, false));
}

/// A search may have tried other formats on a sensor, and come back to the one that it had.
void Transaction::restoreControlsOfUnchangedEntities()
{
    for (const EntityId id : m_savedControls.keys()) {
        Changes own = m_steps;
        own.removeIf([&](const Change &step) { return entityOf(step) != id; });
        const auto setsControl = [](const Change &step) { return std::holds_alternative<SetControl>(step); };
        if (now().entity(id)->pads == m_before.entity(id)->pads && std::ranges::none_of(own, setsControl))
            restoreControls(id);
    }
}

Outcome Transaction::conclude(Outcome outcome)
{
    outcome.before = savedState();
    if (!outcome.failure) {
        readControlsBack();
    } else if (m_rewind) {
        m_rewind();
        m_answer = m_before;
    } else if (m_accepted > 0) {
        const QString sentences = rollBack(outcome);
        outcome.failure->message += u' ' + sentences;
    } else if (isUsersChoice(*outcome.failure)) {
        outcome.failure->message += u' ' + Tr::tr("Nothing was changed.");
    }
    outcome.after = m_answer;
    if (m_progress)
        m_progress->setStep(std::nullopt);
    return outcome;
}

/// Returns the sentences that say what came of it.
QString Transaction::rollBack(Outcome &outcome)
{
    outcome.rollbackFailed = true;
    if (isLost(*outcome.failure))
        return Tr::tr("Nothing more was sent, so no earlier step was rolled back.");
    readControlsBack();
    if (!m_answer || !sameStructure(m_before, *m_answer))
        return Tr::tr("The rollback failed: the device cannot be read, or is no longer the same.");
    const Footprint footprint(m_before, m_touched);
    const auto changesBack = [&] {
        Changes back = footprint.within(changesBetween(*m_answer, outcome.before));
        back.removeIf([&](const Change &change) {
            return staysAutomatic(*m_answer, outcome.before, change) &&
                   (!outcome.rollback.isEmpty() || !setsSameControl(m_touched, std::get<SetControl>(change)));
        });
        return back;
    };
    Changes left = changesBack();
    MaybeFailure failure;
    for (int round = 0; round < rollbackRounds && !left.isEmpty(); ++round) {
        failure = sendRollback(left, outcome);
        if (!failure || !isLost(*failure))
            readControlsBack();
        if (!m_answer || (failure && isLost(*failure))) {
            return Tr::tr("The rollback failed too, and the state of the device is not known. %1")
                .arg(failure ? failure->message : QString())
                .trimmed();
        }
        if (const Changes tried = std::exchange(left, changesBack()); tried == left)
            break;
    }
    QStringList steps;
    for (const Change &change : std::as_const(left)) {
        if (!isInEffect(*m_answer, change))
            steps.append(describe(m_before, change));
    }
    steps.removeDuplicates();
    outcome.rollbackFailed = !steps.isEmpty();
    if (steps.isEmpty())
        return describeRollback(outcome.before, *m_answer);
    return Tr::tr("The rollback failed too. %1 Still to be put back: %2.")
        .arg(failure ? failure->message : Tr::tr("The driver does not return to the earlier values."),
             steps.join(u"; "_s));
}

/// Sends every change, also those after one that fails. Returns the first failure, or the one that ended it.
MaybeFailure Transaction::sendRollback(Changes changes, Outcome &outcome)
{
    MaybeFailure first;
    while (!changes.isEmpty()) {
        const auto announce = [&](qsizetype index) -> MaybeFailure {
            if (m_progress)
                m_progress->setStep({{m_before, changes.at(index), 0, 0, true, [=] { return changes.mid(index); }}});
            return std::nullopt;
        };
        announce(0);
        const Delivery delivery = deliverSkippingNeedless(*m_answer, changes, announce);
        for (const Change &change : changes.mid(0, delivery.accepted + (delivery.failure ? 1 : 0))) {
            outcome.rollback.resize(outcome.rollback.size() + 1);
            outcome.rollback.last().first = change;
        }
        if (delivery.failure && delivery.accepted < changes.size())
            outcome.rollback.last().second = delivery.failure;
        m_answer = delivery.readBack ? std::optional(*delivery.readBack) : std::nullopt;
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

} // namespace qmc
