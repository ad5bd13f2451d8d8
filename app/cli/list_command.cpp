#include "app/cli/cli.h"

#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "core/device/kernel/locator.h"
#include "core/text/topology_file.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace qmc {
namespace {

QByteArray deviceListJson(const QList<FoundDevice> &devices)
{
    QJsonArray list;
    for (const auto &[info, failure] : devices) {
        list.append(QJsonObject{{u"path"_s, info.path},
                                {u"driver"_s, info.driver},
                                {u"model"_s, info.model},
                                {u"serial"_s, info.serial},
                                {u"busInfo"_s, info.busInfo},
                                {u"error"_s, failure ? QJsonValue(failure->message) : QJsonValue()}});
    }
    return QJsonDocument(QJsonObject{{u"devices"_s, list}}).toJson();
}

void printDeviceTable(const QList<FoundDevice> &devices)
{
    QList<QStringList> rows;
    QList<qsizetype> widths(4, 0);
    for (const auto &[info, failure] : devices) {
        rows.append(
            {info.path.isEmpty() ? QString::number(rows.size()) : info.path, info.driver, info.model, info.busInfo});
        for (qsizetype column = 0; column < widths.size(); ++column)
            widths[column] = std::max(widths[column], rows.last()[column].size());
    }
    for (QStringList &row : rows) {
        for (qsizetype column = 0; column < widths.size(); ++column)
            row[column] = row[column].leftJustified(widths[column]);
        printLine(row.join(u"  "_s).trimmed());
    }
}

} // namespace

int runList(const QStringList &arguments)
{
    Arguments parser(u"list"_s);
    parser.addOption({u"json"_s, Tr::tr("Print JSON.")});
    if (const std::optional<int> status = parser.read(arguments, 0, 1))
        return *status;

    QList<FoundDevice> devices;
    if (parser.positionalArguments().isEmpty()) {
        devices = kernel::findMediaDevices();
    } else {
        const Result<Source> source = openSource(parser.positional(0));
        if (!source)
            return failUnreadable(source.failure());
        for (const DeviceInfo &info : source->infos)
            devices.append({info});
    }
    for (const FoundDevice &device : std::as_const(devices)) {
        if (device.failure)
            printWarning(device.failure->message);
    }
    if (parser.isSet(u"json"_s)) {
        const MaybeFailure failure = writeOutput(u"-"_s, deviceListJson(devices));
        return failure ? fail(*failure) : Done;
    }
    if (devices.isEmpty())
        printNote(Tr::tr("This machine has no media devices. \"qmediactl demo\" opens a simulated board."));
    printDeviceTable(devices);
    return Done;
}

} // namespace qmc
