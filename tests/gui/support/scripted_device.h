#pragma once

#include "app/document/document.h"

#include <QMutex>
#include <QSemaphore>

namespace qmc::test {

/// Controls a simulated device from the test's thread, and records what reaches it.
class DeviceScript
{
public:
    /// The script must outlive the window that opens this.
    Document::Opener opener(const Topology &topology);

    Changes received() const;
    void refuse(const Change &change, int errorNumber);
    void refuseWhileEnabled(const Change &change, LinkId competitor, int errorNumber);
    /// Calls block from hold() until resume(), like a slow driver.
    void hold() { m_gate.acquire(); }
    void resume() { m_gate.release(); }
    void setGone(bool gone);
    /// The next change is made, and the device is gone before it answers.
    void cutAfterNextChange() { m_cutting = true; }
    /// What the driver answers when it is asked for bus codes; without it, that it cannot be asked.
    void answerBusCodes(const Result<QStringList> &answer);
    void changeFromOutside(const Change &change);

private:
    friend class ScriptedDevice;

    struct Refusal {
        Change change;
        int errorNumber = 0;
        std::optional<LinkId> competitor;
    };

    mutable QMutex m_mutex;
    QSemaphore m_gate{1};
    Changes m_received;
    QList<Refusal> m_refusals;
    Result<QStringList> m_busCodes = unsupported();
    std::atomic<bool> m_gone = false;
    std::atomic<bool> m_cutting = false;
    std::atomic<Device *> m_device = nullptr;
};

} // namespace qmc::test
