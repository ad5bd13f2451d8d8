#include "app/cli/cameras_command.h"

#include "app/cli/cli.h"
#include "app/cli/console.h"
#include "core/connect/cameras.h"
#include "core/connect/sensor_modes.h"
#include "core/graph/describe.h"
#include "core/text/commands/command_writer.h"
#include "core/text/topology_file.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace qmc {
namespace {

QJsonObject cameraJson(int device, const Topology &topology, const Camera &camera, const QList<SensorMode> &modes)
{
    const auto nodesJson = [&](const QList<EntityId> &nodes) {
        QJsonArray array;
        for (const EntityId id : nodes) {
            const Entity &node = *topology.entity(id);
            array.append(node.devnode.isEmpty() ? node.name : node.devnode);
        }
        return array;
    };
    QJsonArray modesJson;
    for (const SensorMode &mode : modes) {
        QJsonArray rates;
        for (const double rate : mode.rates)
            rates.append(describeRate(rate).toDouble());
        modesJson.append(QJsonObject{{u"code"_s, mode.code},
                                     {u"width"_s, qint64{mode.size.width}},
                                     {u"height"_s, qint64{mode.size.height}},
                                     {u"rates"_s, rates},
                                     {u"current"_s, mode.isCurrent}});
    }
    return {{u"device"_s, device},
            {u"entity"_s, qint64{camera.entity}},
            {u"name"_s, topology.entity(camera.entity)->name},
            {u"generator"_s, camera.isGenerator},
            {u"nodes"_s, nodesJson(camera.nodes)},
            {u"reachable"_s, nodesJson(camera.reachable)},
            {u"modes"_s, modesJson}};
}

void printCamera(int device, const Topology &topology, const Camera &camera, const QList<SensorMode> &modes)
{
    const QString place = topology.info.path.isEmpty() ? Tr::tr("device %1").arg(device) : topology.info.path;
    printLine((camera.isGenerator ? Tr::tr("%1, a pattern generator on %2") : Tr::tr("%1 on %2"))
                  .arg(describe(topology, camera.entity), place));
    printLine(u"  "_s + (camera.nodes.isEmpty() ? Tr::tr("Feeds no node.")
                                                : Tr::tr("Feeds %1.").arg(nodeNames(topology, camera.nodes))));
    printLine(u"  "_s + (camera.reachable.isEmpty()
                             ? Tr::tr("Can reach no node.")
                             : Tr::tr("Can reach %1.").arg(nodeNames(topology, camera.reachable))));
    for (const SensorMode &mode : modes) {
        QStringList rates;
        for (const double rate : mode.rates)
            rates.append(describeRate(rate));
        const QString line = u"  %1 %2 %3"_s.arg(mode.isCurrent ? u"*"_s : u" "_s, mode.code,
                                                 describeSize(mode.size.width, mode.size.height));
        printLine(rates.isEmpty() ? line : Tr::tr("%1 at %2 fps").arg(line, rates.join(u", "_s)));
    }
}

QString adviceOn(const QString &command, const Topology &topology, const Camera &camera,
                 const QList<Connection> &working)
{
    const QString name = describe(topology, camera.entity);
    for (const EntityId node : camera.nodes) {
        if (camera.reachable.contains(node) && working.contains(Connection{camera.entity, node}))
            return Tr::tr("%1 is at %2.").arg(name, nodeName(topology, node));
    }
    if (camera.reachable.isEmpty())
        return Tr::tr("%1 can reach no node.").arg(name);
    const auto isFree = [&](EntityId node) {
        return std::ranges::find(working, node, &Connection::node) == working.end();
    };
    const auto free = std::ranges::find_if(camera.reachable, isFree);
    const Entity &node = *topology.entity(free != camera.reachable.end() ? *free : camera.reachable.first());
    return Tr::tr("%1 can reach %2:").arg(name, nodeName(topology, node.id)) +
           u"\n    %1 %2 %3"_s.arg(command, shellQuote(topology.entity(camera.entity)->name),
                                   shellQuote(node.devnode.isEmpty() ? node.name : node.devnode));
}

} // namespace

QStringList adviceOnCameras(const Arguments &parser, const OpenDevice &open)
{
    const auto &devices = open.source.devices;
    const bool hasOwn = !camerasOf(open.topology()).isEmpty();
    QStringList lines;
    for (size_t index = 0; index < devices.size(); ++index) {
        // Another device is read only to say where the cameras are instead.
        const bool isOpen = devices.at(index).get() == open.device;
        const Result<Topology> topology = isOpen ? open.topology() : hasOwn ? Topology() : devices.at(index)->read();
        if (!topology)
            continue;
        const QString option = devices.size() > 1 ? u" --device %1"_s.arg(index) : QString();
        const QString command = u"qmediactl connect "_s + shellQuote(parser.positional(0)) + option;
        const QList<Connection> working = workingConnections(*topology);
        for (const Camera &camera : camerasOf(*topology)) {
            const QString advice = adviceOn(command, *topology, camera, working);
            lines.append(isOpen ? advice : Tr::tr("On device %1: %2").arg(QString::number(index), advice));
        }
    }
    return lines;
}

int runCameras(const QStringList &arguments)
{
    Arguments parser(u"cameras"_s);
    parser.addOption({u"json"_s, Tr::tr("Print JSON.")});
    if (const std::optional<int> status = parser.read(arguments, 1, 1))
        return *status;
    const Result<Source> source = openSource(parser.positional(0));
    const Result<QList<int>> indexes = source ? readEachDevice(*source, parser.deviceIndex()) : source.failure();
    if (!indexes)
        return failUnreadable(indexes.failure());
    QJsonArray list;
    for (const int index : *indexes) {
        MediaDevice &device = **source->device(index);
        device.check();
        for (const Camera &camera : camerasOf(device.topology())) {
            const Result<QList<SensorMode>> modes = modesOf(device.device(), device.topology(), camera.entity);
            if (!modes)
                return fail(modes.failure());
            list.append(cameraJson(index, device.topology(), camera, *modes));
            if (!parser.isSet(u"json"_s))
                printCamera(index, device.topology(), camera, *modes);
        }
    }
    if (list.isEmpty())
        printNote(Tr::tr("The source has no camera. \"qmediactl check\" says whether a driver did not bind."));
    const MaybeFailure failure = parser.isSet(u"json"_s)
                                     ? writeOutput(u"-"_s, QJsonDocument(QJsonObject{{u"cameras"_s, list}}).toJson())
                                     : std::nullopt;
    return failure ? fail(*failure) : Done;
}

} // namespace qmc
