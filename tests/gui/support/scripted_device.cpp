#include "tests/gui/support/scripted_device.h"

#include "core/check/link_rules.h"
#include "core/device/offline/demo_device.h"

namespace qmc::test {

class ScriptedDevice : public DemoDevice
{
public:
    ScriptedDevice(const Topology &topology, DeviceScript &script) : DemoDevice(topology), m_script(script) {}

    Result<Topology> read() override
    {
        if (m_script.m_gone)
            return Failure{Cause::DeviceGone, "The device is gone."};
        return OfflineDevice::read();
    }

    Delivery deliver(const Topology &known, const Changes &changes, const StepCheck & /*check*/ = {}) override
    {
        m_script.m_gate.acquire();
        m_script.m_gate.release();
        const QMutexLocker lock(&m_script.m_mutex);
        Delivery delivery;
        for (const Change &change : changes) {
            m_script.m_received.append(change);
            const auto refusal = std::ranges::find_if(m_script.m_refusals, [&](const DeviceScript::Refusal &each) {
                return each.change == change && (!each.competitor || read()->link(*each.competitor)->isEnabled());
            });
            delivery.failure = refusal != m_script.m_refusals.end()
                                   ? explainRefusal(*read(), change, refusal->errorNumber)
                                   : OfflineDevice::deliver(known, {change}).failure;
            if (m_script.m_cutting.exchange(false)) {
                m_script.m_gone = true;
                delivery.failure = {Cause::OutcomeUnknown, "It may or may not have been made."};
            }
            if (delivery.failure)
                break;
            ++delivery.accepted;
        }
        delivery.readBack = read();
        return delivery;
    }

    Result<QStringList> busCodes(PadId /*pad*/, quint32 /*stream*/) override
    {
        const QMutexLocker lock(&m_script.m_mutex);
        return m_script.m_busCodes;
    }

private:
    DeviceScript &m_script;
};

Document::Opener DeviceScript::opener(const Topology &topology)
{
    return [this, topology] {
        Source source{.kind = Source::Kind::Demo};
        source.add(std::make_unique<ScriptedDevice>(topology, *this), topology.info);
        m_device = &source.devices.front()->device();
        return source;
    };
}

Changes DeviceScript::received() const
{
    const QMutexLocker lock(&m_mutex);
    return m_received;
}

void DeviceScript::refuse(const Change &change, int errorNumber)
{
    const QMutexLocker lock(&m_mutex);
    m_refusals.append({change, errorNumber});
}

void DeviceScript::refuseWhileEnabled(const Change &change, LinkId competitor, int errorNumber)
{
    const QMutexLocker lock(&m_mutex);
    m_refusals.append({change, errorNumber, competitor});
}

void DeviceScript::answerBusCodes(const Result<QStringList> &answer)
{
    const QMutexLocker lock(&m_mutex);
    m_busCodes = answer;
}

void DeviceScript::setGone(bool gone)
{
    m_gone = gone;
    emit m_device.load()->mayHaveChanged();
}

void DeviceScript::changeFromOutside(const Change &change)
{
    auto *device = static_cast<OfflineDevice *>(m_device.load());
    QMetaObject::invokeMethod(device, [device, change] {
        device->OfflineDevice::deliver(*device->read(), {change});
        emit device->mayHaveChanged();
    });
}

} // namespace qmc::test
