#include "tests/support/random_topology.h"

#include "core/graph/names.h"
#include "core/graph/tr.h"

#include <QRandomGenerator>

#include <algorithm>

#include <linux/media.h>

namespace qmc::test {
namespace {

class TopologyDice
{
public:
    TopologyDice(quint32 seed, const RandomShape &shape) : m_random(seed), m_shape(shape) {}

    Topology roll()
    {
        Topology device;
        device.info = {.driver = u"acme-isp"_s,
                       .model = oneOf<QString>({"Acme Video Composite Device", "acme,cam-2", "USB 2.0 Camera: HD"}),
                       .serial = oneOf<QString>({"", "00A1"}),
                       .busInfo = oneOf<QString>({"", "platform:1f00110000.csi"}),
                       .hardwareRevision = m_random.generate(),
                       .driverVersion = u"6.12.%1"_s.arg(below(200)),
                       .mediaVersion = u"6.1.%1"_s.arg(below(200))};
        for (EntityId id = 1; device.entities.size() < m_shape.entities; id += 1 + below(5))
            device.entities.append(entity(id));
        addLinks(device);
        if (m_shape.beyondDumps)
            addLiveState(device);
        device.sort();
        return device;
    }

private:
    quint32 below(qsizetype limit) { return m_random.bounded(static_cast<quint32>(limit)); }
    bool oneIn(int odds) { return below(odds) == 0; }

    template <typename T>
    T oneOf(const QList<T> &choices)
    {
        return choices[below(choices.size())];
    }

    QString word(Attribute attribute) { return oneIn(3) ? QString() : oneOf(attributeNames(attribute)); }

    std::optional<Rect> rect()
    {
        const Rect value{qint32(below(40)) - 8, qint32(below(40)), below(5000), below(5000)};
        return oneIn(3) ? std::optional(value) : std::nullopt;
    }

    Colorimetry colorimetry()
    {
        if (oneIn(2))
            return {};
        return {oneOf(attributeNames(Attribute::Colorspace)), word(Attribute::Xfer), word(Attribute::Ycbcr),
                word(Attribute::Quantization)};
    }

    Format format(quint32 stream)
    {
        const Fraction interval{1 + below(1001), below(60000)};
        return {stream,
                oneIn(10) ? u"unknown"_s : oneOf(m_codes),
                below(5000),
                below(5000),
                word(Attribute::Field),
                colorimetry(),
                oneIn(3) ? std::optional(interval) : std::nullopt,
                rect(),
                rect(),
                rect(),
                rect()};
    }

    DvTimings timings()
    {
        DvTimings value{below(4000),
                        below(3000),
                        oneIn(2),
                        below(120),
                        below(5000),
                        below(4000),
                        oneOf<QString>({"", "CEA-861,DMT"}),
                        oneOf<QString>({"", "CE-video,has-cea861-vic"})};
        if (m_shape.beyondDumps && oneIn(2))
            value.detail = DvDetail{m_random.generate64() >> 30U, 1, 2, 3, 4, 5, 6, 7, below(2), 9, 10, 11, 12};
        return value;
    }

    DvState dv()
    {
        DvState state{u"BT.656/1120 min:640x350@13000000 max:1920x1200@165000000 stds:DMT caps:custom"_s, timings()};
        if (oneIn(2))
            state.detected = timings();
        else
            state.queryStatus = u"no-link"_s;
        return state;
    }

    Entity entity(EntityId id)
    {
        QStringList stems{"cam 4-00",   "csi2_rx.",     "Acme ISP resizer ", "/soc/isp@4200/port@",
                          "usb: HD, #", "a \"b\" <&> ", "50% (raw) it's ",   "x"};
        if (m_shape.beyondDumps)
            stems << "\\ %1 \t\n\x01" << "Kamera für 摄像头 📷";
        Entity made{.id = id, .name = oneOf(stems) + QString::number(id), .flags = oneIn(8) ? 1U : 0U};
        if (oneIn(3)) {
            made.kind = Entity::Kind::Node;
            made.function = MEDIA_ENT_F_IO_V4L;
            made.devnode = u"/dev/video%1"_s.arg(id);
            made.pads = {{0, oneIn(4) ? Pad::Source : Pad::Sink}};
            return made;
        }
        made.kind = Entity::Kind::Subdev;
        made.function = oneOf<quint32>({MEDIA_ENT_F_V4L2_SUBDEV_UNKNOWN, MEDIA_ENT_F_CAM_SENSOR, MEDIA_ENT_F_LENS});
        made.devnode = oneIn(6) ? QString() : u"/dev/v4l-subdev%1"_s.arg(id);
        const bool routed = oneIn(4);
        for (quint32 index = 0, count = below(6); index < count; ++index) {
            const quint32 direction = index < count / 2 ? Pad::Sink : Pad::Source;
            Pad pad{index, direction | oneOf<quint32>({0, 0, 0, Pad::MustConnect, 0x8, 0x14})};
            for (quint32 stream = 0, streams = below(routed ? 4 : 2); stream < streams; ++stream)
                pad.formats.append(format(stream));
            if (oneIn(12))
                pad.dv = dv();
            if (routed && index > 0 && pad.isSource())
                made.routes.append({0, index, index, below(12), below(2)});
            made.pads.append(pad);
        }
        return made;
    }

    void addLinks(Topology &device)
    {
        QList<PadId> sources;
        QList<PadId> sinks;
        for (const Entity &owner : std::as_const(device.entities)) {
            for (const Pad &pad : owner.pads)
                (pad.isSink() ? sinks : sources).append({owner.id, pad.index});
        }
        QSet<LinkId> taken;
        for (int tries = 0; tries < 20 * m_shape.links && !sources.isEmpty() && !sinks.isEmpty(); ++tries) {
            const Link link{oneOf(sources), oneOf(sinks), oneOf<quint32>({0, 0, 1, 3, 4, 5})};
            if (taken.size() < m_shape.links && link.source.entity < link.sink.entity && !taken.contains(link.id())) {
                taken.insert(link.id());
                device.links.append(link);
            }
        }
    }

    void addLiveState(Topology &device)
    {
        device.info.path = u"/dev/media%1"_s.arg(below(12));
        for (Entity &owner : device.entities) {
            owner.placeholder = oneIn(10);
            if (oneIn(5))
                owner.function = oneOf<quint32>({MEDIA_ENT_F_UNKNOWN, MEDIA_ENT_F_VID_MUX, 0x7777});
            if (owner.kind != Entity::Kind::Node)
                continue;
            owner.video = VideoNode{VideoNode::Queue(below(6)), oneIn(2)};
            if (oneIn(2)) {
                owner.video->format = {u"Y10 "_s, below(5000), below(5000), word(Attribute::Field), colorimetry()};
                owner.video->pixelFormatsByCode = {{"Y10_1X10", {"Y10 ", "Y10P"}}, {"0x3abc", {}}};
            }
            device.interfaces.append(
                {0x03000000 + owner.id, MEDIA_INTF_T_V4L_VIDEO, below(2), 81, below(256), owner.devnode, {owner.id}});
        }
        if (!device.links.isEmpty()) {
            const Link link = oneOf(device.links);
            device.ancillaryLinks.append({link.source.entity, link.sink.entity, 3});
            device.streams.append({oneIn(2) ? 0 : link.sink.entity, {link.source, link.sink}, {{412, "v4l2-ctl"}}});
        }
        if (oneIn(2))
            device.holder = Process{below(40000), oneOf<QString>({"", "cam"})};
        device.warnings = QStringList(below(3), u"A \"warning\"."_s);
    }

    QRandomGenerator m_random;
    RandomShape m_shape;
    QStringList m_codes = knownBusCodes();
};

} // namespace

Topology randomTopology(quint32 seed, const RandomShape &shape)
{
    return TopologyDice(seed, shape).roll();
}

} // namespace qmc::test
