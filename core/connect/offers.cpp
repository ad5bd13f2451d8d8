#include "core/connect/offers.h"

#include "core/connect/candidates.h"
#include "core/connect/connect.h"

namespace qmc {

Offers offersAlong(Device &device, const Topology &topology, const Path &path, const std::optional<QString> &code)
{
    const PadId source = path.links.first().source;
    const auto fails = [&](const Wishes &wishes) { return !forecastConnect(device, topology, path, wishes); };
    Offers offers{device.busCodes(source, 0).valueOr({})};
    offers.codes.removeIf([&](const QString &each) { return fails({.code = each}); });

    const Result<Forecast> usual = forecastConnect(device, topology, path, {.code = code});
    if (const Format *format = usual ? usual->after.pad(source)->format() : nullptr)
        offers.sizes = largestFirst(device.frameSizes(source, 0, format->code).valueOr({}));
    offers.sizes.removeIf([&](Size size) { return fails({size, code}); });

    offers.pixelFormats = device.pixelFormats(path.links.last().sink.entity, {}).valueOr({});
    offers.pixelFormats.removeIf([&](const QString &each) { return fails({.code = code, .pixelFormat = each}); });
    return offers;
}

} // namespace qmc
