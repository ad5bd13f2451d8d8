#include "app/document/restorer.h"

#include "core/plan/match.h"
#include "core/text/snapshot/snapshot.h"

namespace qmc {
namespace {

QString restoreTitle()
{
    return Tr::tr("Restore the set-up from before the reload");
}

} // namespace

Result<Plan> planRestore(Topology state, MediaDevice &device, const QList<EntityId> &stoppedNodes)
{
    state.warnings.clear();
    return device.planApply(writeSnapshot({state}), stoppedNodes);
}

Restorer::Restorer(Document &document, Editor &editor) : m_document(document), m_editor(editor)
{
    connect(&document, &Document::opened, this, [this] { m_planning.cancel(); });
    connect(&document, &Document::driverReturned, this, [this](const Topology &setUp) {
        if (!m_editor.isReadOnly())
            m_isAutomatic ? restore(setUp) : offer(setUp);
    });
    connect(&editor, &Editor::succeeded, this, &Restorer::confirm, Qt::QueuedConnection);
    connect(&editor, &Editor::adjusted, this, [this](const QString &message) { m_notes.append(message); });
}

void Restorer::setAutomatic(bool on)
{
    const bool automatic = on && !m_editor.isReadOnly();
    if (std::exchange(m_isAutomatic, automatic) != automatic)
        emit automaticChanged(automatic);
}

void Restorer::plan(const Topology &setUp, const std::function<void(const Plan &)> &then)
{
    const auto job = [setUp, streams = m_editor.ownStreams()](MediaDevice &device) {
        return planRestore(setUp, device, streams);
    };
    m_document.ask(m_planning, this, job, [this, then](const Result<Plan> &plan) {
        // A driver that has gone again has its own message.
        if (plan && !m_document.staleness()) {
            then(*plan);
        } else if (!m_document.staleness()) {
            emit failed(
                {plan.failure().cause,
                 Tr::tr("The set-up from before the reload cannot be restored. %1").arg(plan.failure().message)});
        }
    });
}

void Restorer::offer(const Topology &setUp)
{
    // Planning for a lens opens it, which can move it. That has to wait for the user.
    Topology withoutLenses = setUp;
    for (Entity &entity : withoutLenses.entities) {
        if (entity.pads.isEmpty())
            entity.controls.reset();
    }
    plan(withoutLenses, [this, setUp](const Plan &plan) {
        if (plan.changes.isEmpty())
            return;
        // Planned again when it is accepted, since the device may have changed by then.
        const auto accept = [this, setUp, offered = m_planning.token()] {
            if (!offered.stop_requested())
                restore(setUp);
        };
        emit reported(Tr::tr("The device is back, but without the set-up that it had."),
                      Offer{Tr::tr("Restore the set-up"), accept});
    });
}

void Restorer::restore(const Topology &setUp)
{
    plan(setUp, [this, setUp](const Plan &plan) {
        // Other ids are to be expected after a reload.
        const QStringList matches = matchEntities(setUp, m_document.topology()).notes;
        m_notes = plan.notes;
        m_notes.removeIf([&](const QString &note) { return matches.contains(note); });
        m_editor.apply(plan.changes, restoreTitle());
    });
}

void Restorer::confirm(const QString &title)
{
    const QStringList notes = std::exchange(m_notes, {});
    if (title != restoreTitle())
        return;
    const QString done = notes.isEmpty() ? Tr::tr("The set-up from before the reload is restored.")
                                         : Tr::tr("The set-up from before the reload is restored, with these remarks:");
    const Offer always{Tr::tr("Do so after each reload"), [this] { setAutomatic(true); }};
    emit reported((QStringList(done) + notes).join(u'\n'), m_isAutomatic ? std::nullopt : std::optional(always));
}

} // namespace qmc
