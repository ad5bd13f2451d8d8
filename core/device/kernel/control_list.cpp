// The list is walked by asking for the control after an id. A webcam can fail to describe a control, and a failed call
// copies nothing back, not even which control that was. It fails for every id from the last good control up to the
// broken one, though, so the broken one is the first id after which the answer is no failure.

#include "core/device/kernel/control_list.h"

#include "core/device/kernel/node.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>

namespace qmc::kernel {
namespace {

/// The ids of a class are dense, and a leap could pass over good controls between two broken ones.
constexpr quint32 singleSteps = 64;
constexpr int maxUndescribed = 16;

int queryNext(const QueryControl &query, quint32 id, ControlQuery &next)
{
    next = {.id = id | V4L2_CTRL_FLAG_NEXT_CTRL | V4L2_CTRL_FLAG_NEXT_COMPOUND};
    return query(next);
}

/// A node without controls lacks the ioctl.
bool endsList(int error)
{
    return error == EINVAL || error == ENOTTY || error == ENODEV;
}

/// The id of the control after `id`, which fails. Empty if every query does.
std::optional<quint32> findUndescribed(const QueryControl &query, quint32 id)
{
    const auto failsAfter = [&](quint32 from) {
        ControlQuery next = {};
        const int error = queryNext(query, from, next);
        return error != 0 && !endsList(error);
    };
    quint32 failing = id;
    quint32 passing = id + 1;
    for (quint32 step = 1; failsAfter(passing); step *= passing - id < singleSteps ? 1 : 2) {
        if (passing >= V4L2_CTRL_ID_MASK)
            return std::nullopt;
        failing = passing;
        passing = std::min<quint32>(passing + step, V4L2_CTRL_ID_MASK);
    }
    while (passing - failing > 1) {
        const quint32 middle = failing + ((passing - failing) / 2);
        (failsAfter(middle) ? failing : passing) = middle;
    }
    return passing;
}

} // namespace

std::optional<std::vector<ControlQuery>> listControls(const QueryControl &query)
{
    std::vector<ControlQuery> controls;
    int undescribed = 0;
    for (quint32 id = 0, count = 0; count < maxListLength && undescribed < maxUndescribed; ++count) {
        ControlQuery next = {};
        const int error = queryNext(query, id, next);
        if (error == ENODEV)
            return std::nullopt;
        if (endsList(error))
            break;
        if (error != 0) {
            next = {.id = findUndescribed(query, id).value_or(0), .type = undescribedControl};
            std::snprintf(next.name, sizeof next.name, "0x%08x", next.id);
            ++undescribed;
        }
        if ((next.id & V4L2_CTRL_ID_MASK) <= id)
            break;
        id = next.id & V4L2_CTRL_ID_MASK;
        if (next.type != V4L2_CTRL_TYPE_CTRL_CLASS && (next.flags & V4L2_CTRL_FLAG_DISABLED) == 0)
            controls.push_back(next);
    }
    return controls;
}

} // namespace qmc::kernel
