#include "app/document/comparison.h"

namespace qmc {
namespace {

/// Of several devices, the one to compare with is the one with the same driver.
Result<Topology> readComparedDevice(const QString &name, const DeviceInfo &like)
{
    const Result<Source> source = openSource(name);
    if (!source)
        return source.failure();
    const auto found = std::ranges::find(source->infos, like.driver, &DeviceInfo::driver);
    MediaDevice &device = *source->devices[found == source->infos.end() ? 0 : found - source->infos.begin()];
    const Result<Topology> topology = device.read();
    return topology ? device.readSetUp() : topology;
}

} // namespace

Comparison::Comparison(Document &document) : m_document(document)
{
    connect(&document, &Document::opened, this, &Comparison::stop);
    connect(&document, &Document::topologyChanged, this, &Comparison::update);
}

void Comparison::start(const QString &source)
{
    startWith(source, std::bind_front(readComparedDevice, source));
}

void Comparison::start(const QString &name, const Topology &state)
{
    startWith(name, [state](const DeviceInfo & /*like*/) { return state; });
}

void Comparison::startWith(const QString &name, const std::function<Result<Topology>(const DeviceInfo &)> &readOther)
{
    const auto job = [readOther](MediaDevice &device) {
        const Result<Topology> other = readOther(device.topology().info);
        const auto hasControls = [](const Entity &entity) { return entity.controls.has_value(); };
        if (other && std::ranges::any_of(other->entities, hasControls))
            static_cast<void>(device.readControls(entitiesWithSettings(device.topology())));
        return other;
    };
    m_document.ask(m_reading, this, job, [this, name](const Result<Topology> &other) {
        if (!other) {
            emit failed(other.failure());
            return;
        }
        m_name = name;
        m_other = *other;
        update();
        emit changed();
    });
}

void Comparison::stop()
{
    m_reading.cancel();
    m_differences.clear();
    if (std::exchange(m_name, std::nullopt))
        emit changed();
}

void Comparison::update()
{
    if (m_name)
        m_differences = diff(m_document.topology(), m_other);
}

} // namespace qmc
