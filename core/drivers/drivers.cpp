#include "core/drivers/drivers.h"

#include <QRegularExpression>

#include <algorithm>

namespace qmc {
namespace {

using enum Trait;

constexpr DriverRow rows[] = {
    {"vimc", ComparesNodeField, "", "vimc_vdev_link_validate"},
    {"vimc", ComparesNodeColorimetry, "", "vimc_vdev_link_validate"},
    {"rp1-cfe", WaitsForAllNodes, "", "cfe_start_streaming"},
};

} // namespace

std::span<const DriverRow> driverTable()
{
    return rows;
}

bool hasTrait(const Topology &topology, Trait trait, EntityId entity)
{
    return std::ranges::any_of(rows, [&](const DriverRow &row) {
        if (row.trait != trait || topology.info.driver != QLatin1StringView(row.driver))
            return false;
        const Entity *found = topology.entity(entity);
        return *row.entities == 0 ||
               (found && QRegularExpression(QString::fromLatin1(row.entities)).match(found->name).hasMatch());
    });
}

} // namespace qmc
