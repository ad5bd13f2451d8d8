#pragma once

#include "app/document/editor.h"

namespace qmc {

/// When a driver comes back, offers to give the device the set-up that it had, or does so if the user has asked for
/// that. Under --read-only it does nothing.
class Restorer : public QObject
{
    Q_OBJECT

public:
    Restorer(Document &document, Editor &editor);

    /// It is never saved: a new window does not change a device by itself.
    bool isAutomatic() const { return m_isAutomatic; }
    void setAutomatic(bool on);

signals:
    void automaticChanged(bool on);
    void reported(const QString &message, const std::optional<qmc::Offer> &offer);
    void failed(const qmc::Failure &failure);

private:
    void offer(const Topology &setUp);
    void restore(const Topology &setUp);
    void plan(const Topology &setUp, const std::function<void(const Plan &)> &then);
    void confirm(const QString &title);

    Document &m_document;
    Editor &m_editor;
    LatestJob m_planning;
    bool m_isAutomatic = false;
    QStringList m_notes; ///< Of the plan that is being applied.
};

/// The changes that give the device an earlier state again, or that of a file, whatever ids it has now. Streams of
/// `stoppedNodes` count as stopped.
Result<Plan> planRestore(Topology state, MediaDevice &device, const QList<EntityId> &stoppedNodes);

} // namespace qmc
