#include "core/device/kernel/node.h"

#include "core/device/kernel/uapi.h"
#include "core/graph/name_table.h"

#include <linux/media.h>

namespace qmc::kernel {

QString ioctlName(unsigned long request)
{
#define QMC_NAMED(name)                                                                                                \
    NamedValue                                                                                                         \
    {                                                                                                                  \
        name, #name                                                                                                    \
    }
    static constexpr NamedValue names[] = {
        QMC_NAMED(MEDIA_IOC_DEVICE_INFO),
        QMC_NAMED(MEDIA_IOC_ENUM_ENTITIES),
        QMC_NAMED(MEDIA_IOC_ENUM_LINKS),
        QMC_NAMED(MEDIA_IOC_SETUP_LINK),
        QMC_NAMED(MEDIA_IOC_G_TOPOLOGY),
        QMC_NAMED(VIDIOC_QUERYCAP),
        QMC_NAMED(VIDIOC_ENUM_FMT),
        QMC_NAMED(VIDIOC_G_FMT),
        QMC_NAMED(VIDIOC_S_FMT),
        QMC_NAMED(VIDIOC_TRY_FMT),
        QMC_NAMED(VIDIOC_G_SELECTION),
        QMC_NAMED(VIDIOC_S_SELECTION),
        QMC_NAMED(VIDIOC_REQBUFS),
        QMC_NAMED(VIDIOC_QUERYBUF),
        QMC_NAMED(VIDIOC_QBUF),
        QMC_NAMED(VIDIOC_DQBUF),
        QMC_NAMED(VIDIOC_STREAMON),
        QMC_NAMED(VIDIOC_STREAMOFF),
        QMC_NAMED(VIDIOC_G_PARM),
        QMC_NAMED(VIDIOC_QUERYCTRL),
        QMC_NAMED(VIDIOC_QUERY_EXT_CTRL),
        QMC_NAMED(VIDIOC_QUERYMENU),
        QMC_NAMED(VIDIOC_G_CTRL),
        QMC_NAMED(VIDIOC_S_CTRL),
        QMC_NAMED(VIDIOC_G_EXT_CTRLS),
        QMC_NAMED(VIDIOC_S_EXT_CTRLS),
        QMC_NAMED(VIDIOC_SUBDEV_QUERYCAP),
        QMC_NAMED(VIDIOC_SUBDEV_G_FMT),
        QMC_NAMED(VIDIOC_SUBDEV_S_FMT),
        QMC_NAMED(VIDIOC_SUBDEV_G_FRAME_INTERVAL),
        QMC_NAMED(VIDIOC_SUBDEV_S_FRAME_INTERVAL),
        QMC_NAMED(VIDIOC_SUBDEV_ENUM_MBUS_CODE),
        QMC_NAMED(VIDIOC_SUBDEV_ENUM_FRAME_SIZE),
        QMC_NAMED(VIDIOC_SUBDEV_ENUM_FRAME_INTERVAL),
        QMC_NAMED(VIDIOC_SUBDEV_G_SELECTION),
        QMC_NAMED(VIDIOC_SUBDEV_S_SELECTION),
        QMC_NAMED(VIDIOC_SUBDEV_G_DV_TIMINGS),
        QMC_NAMED(VIDIOC_SUBDEV_S_DV_TIMINGS),
        QMC_NAMED(VIDIOC_SUBDEV_ENUM_DV_TIMINGS),
        QMC_NAMED(VIDIOC_SUBDEV_QUERY_DV_TIMINGS),
        QMC_NAMED(VIDIOC_SUBDEV_DV_TIMINGS_CAP),
        {uapi::setClientCap, "VIDIOC_SUBDEV_S_CLIENT_CAP"},
        {uapi::getRouting<uapi::Routing>, "VIDIOC_SUBDEV_G_ROUTING"},
        {uapi::setRouting<uapi::Routing>, "VIDIOC_SUBDEV_S_ROUTING"},
        {uapi::getRouting<uapi::OldRouting>, "VIDIOC_SUBDEV_G_ROUTING (before 6.10)"},
        {uapi::setRouting<uapi::OldRouting>, "VIDIOC_SUBDEV_S_ROUTING (before 6.10)"},
    };
#undef QMC_NAMED
    return nameIn(names, static_cast<quint32>(request));
}

} // namespace qmc::kernel
