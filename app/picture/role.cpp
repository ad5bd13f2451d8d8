#include "app/picture/role.h"

#include <QPainterPath>

#include <algorithm>

#include <linux/media.h>

namespace qmc {
namespace {

bool isNamedLikeBridge(const QString &name)
{
    for (const char *word : {"csi", "mux", "phy", "bridge", "mipi", "seninf", "ccp2"}) {
        if (name.contains(QLatin1StringView(word), Qt::CaseInsensitive))
            return true;
    }
    return false;
}

QPainterPath drawIcon(Role role)
{
    QPainterPath path;
    const auto line = [&](const QPolygonF &points) { path.addPolygon(points); };
    switch (role) {
    case Role::Sensor:
        path.addRoundedRect(1.5, 4, 13, 9.5, 2, 2);
        path.addEllipse(QPointF(8, 8.7), 2.4, 2.4);
        line({{5, 4}, {6, 2.2}, {10, 2.2}, {11, 4}});
        break;
    case Role::Bridge:
        line({{2, 5}, {13.5, 5}});
        line({{11, 2.5}, {13.5, 5}, {11, 7.5}});
        line({{2, 11}, {13.5, 11}});
        line({{11, 8.5}, {13.5, 11}, {11, 13.5}});
        break;
    case Role::Processing:
        path.addRoundedRect(4, 4, 8, 8, 1.2, 1.2);
        for (const qreal pin : {6.4, 9.6}) {
            for (const qreal from : {1.5, 12.0}) {
                line({{pin, from}, {pin, from + 2.5}});
                line({{from, pin}, {from + 2.5, pin}});
            }
        }
        break;
    case Role::Node:
        path.addRoundedRect(1.5, 3, 13, 10, 2, 2);
        line({{6.5, 5.8}, {10.3, 8}, {6.5, 10.2}, {6.5, 5.8}});
        break;
    case Role::Flash:
        line({{9.5, 1.5}, {3.5, 9}, {7.5, 9}, {6.5, 14.5}, {12.5, 7}, {8.5, 7}, {9.5, 1.5}});
        break;
    case Role::Lens:
        path.addEllipse(QPointF(8, 8), 6, 6);
        path.addEllipse(QPointF(8, 8), 2.3, 2.3);
        break;
    case Role::Group:
        for (const qreal x : {2.0, 9.0}) {
            for (const qreal y : {2.0, 9.0})
                path.addRoundedRect(x, y, 5, 5, 1, 1);
        }
        break;
    case Role::Other:
        path.addRoundedRect(3, 3, 10, 10, 2, 2);
        break;
    }
    return path;
}

} // namespace

Role roleOf(const Entity &entity)
{
    switch (entity.function) {
    case MEDIA_ENT_F_CAM_SENSOR:
    case MEDIA_ENT_F_TUNER:
    case MEDIA_ENT_F_ATV_DECODER:
    case MEDIA_ENT_F_DV_DECODER:
        return Role::Sensor;
    case MEDIA_ENT_F_LENS:
        return Role::Lens;
    case MEDIA_ENT_F_FLASH:
        return Role::Flash;
    case MEDIA_ENT_F_VID_MUX:
    case MEDIA_ENT_F_VID_IF_BRIDGE:
        return Role::Bridge;
    default:
        break;
    }
    const bool takes = std::ranges::any_of(entity.pads, &Pad::isSink);
    const bool gives = std::ranges::any_of(entity.pads, &Pad::isSource);
    if (entity.placeholder)
        return Role::Other;
    if (entity.isVideoNode() || (entity.kind == Entity::Kind::Node && !(takes && gives)))
        return Role::Node;
    if (!takes)
        return gives && entity.kind == Entity::Kind::Subdev ? Role::Sensor : Role::Other;
    const bool declaresProcessing =
        entity.function >= MEDIA_ENT_F_PROC_VIDEO_COMPOSER && entity.function <= MEDIA_ENT_F_PROC_VIDEO_ISP;
    return !declaresProcessing && isNamedLikeBridge(entity.name) ? Role::Bridge : Role::Processing;
}

const QPainterPath &roleIcon(Role role)
{
    static const QPainterPath icons[] = {drawIcon(Role::Sensor), drawIcon(Role::Bridge), drawIcon(Role::Processing),
                                         drawIcon(Role::Node),   drawIcon(Role::Lens),   drawIcon(Role::Flash),
                                         drawIcon(Role::Group),  drawIcon(Role::Other)};
    return icons[static_cast<int>(role)];
}

} // namespace qmc
