#include "core/device/kernel/subdev.h"

#include "core/device/kernel/attributes.h"
#include "core/device/kernel/uapi.h"
#include "core/graph/describe.h"

#include <cerrno>

namespace qmc::kernel {
namespace {

/// `names` goes by bit, from the lowest.
QString dvBitNames(quint32 bits, std::initializer_list<const char *> names)
{
    QStringList words;
    quint32 bit = 1;
    for (const char *name : names) {
        if ((bits & bit) != 0)
            words.append(QString::fromLatin1(name));
        bits &= ~bit;
        bit <<= 1U;
    }
    if (bits != 0)
        words.append(u"0x"_s + QString::number(bits, 16));
    return words.join(u',');
}

QString dvStandardNames(quint32 bits)
{
    return dvBitNames(bits, {"CEA-861", "DMT", "CVT", "GTF", "SDI"});
}

QString dvCapabilityText(const v4l2_bt_timings_cap &cap)
{
    const auto limit = [](quint32 width, quint32 height, quint64 clock) {
        return u"%1x%2@%3"_s.arg(QString::number(width), QString::number(height), QString::number(clock));
    };
    return u"BT.656/1120 min:%1 max:%2 stds:%3 caps:%4"_s.arg(
        limit(cap.min_width, cap.min_height, cap.min_pixelclock),
        limit(cap.max_width, cap.max_height, cap.max_pixelclock), dvStandardNames(cap.standards),
        dvBitNames(cap.capabilities, {"interlaced", "progressive", "reduced-blanking", "custom"}));
}

DvTimings dvTimingsOf(const v4l2_dv_timings &raw)
{
    const v4l2_bt_timings bt = raw.bt;
    const quint32 totalWidth = V4L2_DV_BT_FRAME_WIDTH(&bt);
    const quint32 totalHeight = V4L2_DV_BT_FRAME_HEIGHT(&bt);
    const quint64 pixels = quint64{totalWidth} * totalHeight;
    return {bt.width,
            bt.height,
            bt.interlaced != 0,
            pixels == 0 ? 0 : static_cast<quint32>(bt.pixelclock / pixels),
            totalWidth,
            totalHeight,
            dvStandardNames(bt.standards),
            dvBitNames(bt.flags, {"reduced-blanking", "can-reduce-fps", "reduced-fps", "half-line", "CE-video",
                                  "first-field-extra-line", "has-picture-aspect", "has-cea861-vic", "has-hdmi-vic",
                                  "can-detect-reduced-fps"}),
            DvDetail{bt.pixelclock, bt.polarities, bt.hfrontporch, bt.hsync, bt.hbackporch, bt.vfrontporch, bt.vsync,
                     bt.vbackporch, bt.il_vfrontporch, bt.il_vsync, bt.il_vbackporch, bt.standards, bt.flags}};
}

v4l2_dv_timings rawDvTimings(const DvTimings &timings, const DvDetail &detail)
{
    v4l2_dv_timings raw = {};
    raw.type = V4L2_DV_BT_656_1120;
    raw.bt = {timings.width,     timings.height,      timings.interlaced ? 1U : 0U,
              detail.polarities, detail.pixelClock,   detail.hFrontPorch,
              detail.hSync,      detail.hBackPorch,   detail.vFrontPorch,
              detail.vSync,      detail.vBackPorch,   detail.ilVFrontPorch,
              detail.ilVSync,    detail.ilVBackPorch, detail.standards,
              detail.flags};
    return raw;
}

/// The driver's own entry also has the porches that a dump leaves out, and the video codes that we do not keep.
std::optional<v4l2_dv_timings> listedDvTimings(const Node &subdev, quint32 pad, const DvTimings &wanted)
{
    const auto outline = [](const DvTimings &timings) {
        return std::tuple(timings.width, timings.height, timings.interlaced, timings.rate, timings.totalWidth,
                          timings.totalHeight);
    };
    for (quint32 index = 0; index < maxListLength; ++index) {
        v4l2_enum_dv_timings entry = {.index = index, .pad = pad};
        if (subdev.call(VIDIOC_SUBDEV_ENUM_DV_TIMINGS, entry) != 0)
            break;
        const DvTimings listed = dvTimingsOf(entry.timings);
        if (outline(listed) == outline(wanted) && (!wanted.detail || listed.detail == wanted.detail))
            return entry.timings;
    }
    return std::nullopt;
}

QString dvQueryStatus(int errorNumber)
{
    switch (errorNumber) {
    case ENOLINK:
        return u"no-link"_s;
    case ENOLCK:
        return u"no-lock"_s;
    case ERANGE:
        return u"out-of-range"_s;
    default:
        return {};
    }
}

} // namespace

std::optional<DvState> readDvState(const Node &subdev, const Pad &pad)
{
    DvState state;
    v4l2_dv_timings_cap cap = {.pad = pad.index};
    if (subdev.call(VIDIOC_SUBDEV_DV_TIMINGS_CAP, cap) == 0 && cap.type == V4L2_DV_BT_656_1120)
        state.capabilities = dvCapabilityText(cap.bt);
    if (pad.isSource()) {
        v4l2_dv_timings raw = {};
        const int error = subdev.call(VIDIOC_SUBDEV_QUERY_DV_TIMINGS, raw);
        if (error == 0)
            state.detected = dvTimingsOf(raw);
        state.queryStatus = dvQueryStatus(error);
        raw = {};
        if (subdev.call(VIDIOC_SUBDEV_G_DV_TIMINGS, raw) == 0)
            state.current = dvTimingsOf(raw);
    }
    return state == DvState() ? std::nullopt : std::optional(state);
}

MaybeFailure sendDvTimings(const Node &subdev, const SetDvTimings &change)
{
    v4l2_dv_timings raw = {};
    if (!change.timings) {
        const int error = subdev.call(VIDIOC_SUBDEV_QUERY_DV_TIMINGS, raw);
        if (const QString status = dvQueryStatus(error); !status.isEmpty())
            return Failure{Cause::Refused, Tr::tr("No usable signal is detected (%1).").arg(status), error};
        if (error != 0)
            return failureFromErrno(error);
    } else if (const auto listed = listedDvTimings(subdev, change.pad.index, *change.timings)) {
        raw = *listed;
    } else if (change.timings->detail) {
        raw = rawDvTimings(*change.timings, *change.timings->detail);
    } else {
        return badInput(Tr::tr("The driver does not list the timings %1, and their porches and syncs are not known.")
                            .arg(describe(*change.timings)));
    }
    return failureFromErrno(subdev.call(VIDIOC_SUBDEV_S_DV_TIMINGS, raw));
}

} // namespace qmc::kernel
