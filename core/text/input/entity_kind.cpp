#include "core/text/input/input.h"

#include <linux/media.h>

namespace qmc {

void inferKindFromDevnode(Entity &entity)
{
    const QStringView node = QStringView(entity.devnode).sliced(entity.devnode.lastIndexOf(u'/') + 1);
    // The old type numbers have only one value for all V4L2 nodes, and some drivers give it to sub-devices.
    const bool vague = entity.function == MEDIA_ENT_F_UNKNOWN || entity.function == MEDIA_ENT_F_IO_V4L;
    if (!vague || entity.kind == Entity::Kind::Subdev)
        return;
    if (node.startsWith(u"v4l-subdev") || node.startsWith(u"subdev")) {
        entity.kind = Entity::Kind::Subdev;
        entity.function = MEDIA_ENT_F_V4L2_SUBDEV_UNKNOWN;
        return;
    }
    static constexpr std::pair<QStringView, quint32> functionsByNode[] = {
        {u"video", MEDIA_ENT_F_IO_V4L},       {u"v4l-touch", MEDIA_ENT_F_IO_V4L},   {u"vbi", MEDIA_ENT_F_IO_VBI},
        {u"swradio", MEDIA_ENT_F_IO_SWRADIO}, {u"frontend", MEDIA_ENT_F_DTV_DEMOD}, {u"demux", MEDIA_ENT_F_TS_DEMUX},
        {u"dvr", MEDIA_ENT_F_IO_DTV},
    };
    for (const auto &[stem, function] : functionsByNode) {
        if (node.startsWith(stem)) {
            entity.kind = Entity::Kind::Node;
            entity.function = function;
        }
    }
}

} // namespace qmc
