#include "tests/support/dump_printer.h"

#include "core/graph/names.h"

#include <QTextStream>

#include <linux/media.h>

namespace qmc::test {
namespace {

QString printedFlags(FlagsOf owner, quint32 flags)
{
    constexpr quint32 namedBits = 7;
    QStringList words;
    for (const QString &name : flagNames(owner, flags & namedBits))
        words.append(name.toUpper().replace('-', '_'));
    if ((flags & ~namedBits) != 0)
        words.append("0x" + QString::number(flags & ~namedBits, 16));
    return words.join(',');
}

const char *printedType(const Entity &entity)
{
    if (entity.kind != Entity::Kind::Subdev)
        return entity.isVideoNode() ? "Node subtype V4L" : "Node subtype Unknown";
    static const QHash<quint32, const char *> types{{MEDIA_ENT_F_CAM_SENSOR, "V4L2 subdev subtype Sensor"},
                                                    {MEDIA_ENT_F_FLASH, "V4L2 subdev subtype Flash"},
                                                    {MEDIA_ENT_F_LENS, "V4L2 subdev subtype Lens"},
                                                    {MEDIA_ENT_F_ATV_DECODER, "V4L2 subdev subtype Decoder"},
                                                    {MEDIA_ENT_F_TUNER, "V4L2 subdev subtype Tuner"}};
    return types.value(entity.function, "V4L2 subdev subtype Unknown");
}

void printFormat(QTextStream &out, const Format &format)
{
    const auto word = [&](const char *key, const QString &value) {
        if (!value.isEmpty())
            out << ' ' << key << ':' << value;
    };
    const auto rect = [&](const char *key, const std::optional<Rect> &r) {
        if (r)
            out << "\n\t\t " << key << ":(" << r->left << ',' << r->top << ")/" << r->width << 'x' << r->height;
    };
    out << "\t\t[stream:" << format.stream << " fmt:" << format.code << '/' << format.width << 'x' << format.height;
    if (format.interval)
        out << '@' << format.interval->numerator << '/' << format.interval->denominator;
    word("field", format.field);
    word("colorspace", format.colorimetry.colorspace);
    word("xfer", format.colorimetry.xfer);
    word("ycbcr", format.colorimetry.ycbcr);
    word("quantization", format.colorimetry.quantization);
    rect("crop.bounds", format.cropBounds);
    rect("crop", format.crop);
    rect("compose.bounds", format.composeBounds);
    rect("compose", format.compose);
    out << "]\n";
}

void printDv(QTextStream &out, const DvState &dv)
{
    const auto timings = [&](const char *key, const std::optional<DvTimings> &t) {
        if (t) {
            out << "\t\t[dv." << key << ":BT.656/1120 " << t->width << 'x' << t->height << (t->interlaced ? 'i' : 'p')
                << t->rate << " (" << t->totalWidth << 'x' << t->totalHeight << ") stds:" << t->standards
                << " flags:" << t->flags << "]\n";
        }
    };
    if (!dv.capabilities.isEmpty())
        out << "\t\t[dv.caps:" << dv.capabilities << "]\n";
    if (!dv.queryStatus.isEmpty())
        out << "\t\t[dv.query:" << dv.queryStatus << "]\n";
    timings("detect", dv.detected);
    timings("current", dv.current);
}

void printEntity(QTextStream &out, const Entity &entity, const QHash<PadId, QStringList> &linkLines)
{
    qsizetype links = 0;
    for (const Pad &pad : entity.pads)
        links += linkLines.value({entity.id, pad.index}).size();
    const QString head = QStringLiteral("- entity %1: ").arg(entity.id);
    const QString indent(head.size(), ' ');
    out << head << entity.name << " (" << entity.pads.size() << (entity.pads.size() > 1 ? " pads, " : " pad, ") << links
        << (links > 1 ? " links" : " link");
    if (entity.kind == Entity::Kind::Subdev)
        out << ", " << entity.routes.size() << (entity.routes.size() == 1 ? " route" : " routes");
    out << ")\n" << indent << "type " << printedType(entity) << " flags " << QString::number(entity.flags, 16) << '\n';
    if (!entity.devnode.isEmpty())
        out << indent << "device node name " << entity.devnode << '\n';
    if (!entity.routes.isEmpty())
        out << "\troutes:\n";
    for (const Route &route : entity.routes) {
        out << "\t\t" << route.sinkPad << '/' << route.sinkStream << " -> " << route.sourcePad << '/'
            << route.sourceStream << (route.isActive() ? " [ACTIVE]\n" : " [INACTIVE]\n");
    }
    for (const Pad &pad : entity.pads) {
        out << "\tpad" << pad.index << ": " << printedFlags(FlagsOf::Pad, pad.flags) << '\n';
        for (const Format &format : pad.formats)
            printFormat(out, format);
        if (pad.dv)
            printDv(out, *pad.dv);
        out << linkLines.value({entity.id, pad.index}).join(QString());
    }
    out << '\n';
}

} // namespace

QString printDump(const Topology &device)
{
    QHash<PadId, QStringList> linkLines;
    for (const Link &link : device.links) {
        const auto line = [&](const QString &arrow, PadId peer) {
            return QStringLiteral("\t\t%1 \"%2\":%3 [%4]\n")
                .arg(arrow, device.entity(peer.entity)->name, QString::number(peer.index),
                     printedFlags(FlagsOf::Link, link.flags));
        };
        linkLines[link.source].append(line("->", link.sink));
        linkLines[link.sink].append(line("<-", link.source));
    }
    QString text;
    QTextStream out(&text);
    const DeviceInfo &info = device.info;
    out << "Media controller API version " << info.mediaVersion << "\n\nMedia device information\n"
        << QString(24, '-') << "\ndriver          " << info.driver << "\nmodel           " << info.model
        << "\nserial          " << info.serial << "\nbus info        " << info.busInfo << "\nhw revision     0x"
        << QString::number(info.hardwareRevision, 16) << "\ndriver version  " << info.driverVersion
        << "\n\nDevice topology\n";
    for (const Entity &entity : device.entities)
        printEntity(out, entity, linkLines);
    return text;
}

} // namespace qmc::test
