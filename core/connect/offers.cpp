#include "core/connect/offers.h"

#include "core/connect/candidates.h"
#include "core/connect/connect.h"

namespace qmc {

QList<FormatRequest> possibleRequests(Device &device, const Topology &topology, const Path &path,
                                      const std::optional<QString> &code)
{
    const PadId source = path.links.first().source;
    QList<FormatRequest> request;
    const Result<Forecast> usual = forecastConnect(device, topology, path, {.code = code});
    if (const Format *format = usual ? usual->after.pad(source)->format() : nullptr) {
        for (const Size size : largestFirst(device.frameSizes(source, 0, format->code).valueOr({})))
            request.append({size, code});
    }
    for (const QString &each : device.pixelFormats(path.links.last().sink.entity, {}).valueOr({}))
        request.append({.code = code, .pixelFormat = each});
    for (const QString &each : device.busCodes(source, 0).valueOr({}))
        request.append({.code = each});
    return request;
}

} // namespace qmc
