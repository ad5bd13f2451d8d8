#include "core/graph/describe.h"

#include "core/graph/namesakes.h"
#include <algorithm>

namespace qmc {
namespace {

template <typename AnyFormat>
QString withDifferingAttributes(const AnyFormat &format, const AnyFormat &other)
{
    QString text = describe(format);
    const auto add = [&](QStringView key, const QString &value, const QString &otherValue) {
        if (value != otherValue && !value.isEmpty())
            text += u' ' + key.toString() + u':' + value;
    };
    add(u"field", format.field, other.field);
    add(u"colorspace", format.colorimetry.colorspace, other.colorimetry.colorspace);
    add(u"xfer", format.colorimetry.xfer, other.colorimetry.xfer);
    add(u"ycbcr", format.colorimetry.ycbcr, other.colorimetry.ycbcr);
    add(u"quantization", format.colorimetry.quantization, other.colorimetry.quantization);
    return text;
}

/// Where code and size stay, the other attributes that change are named.
template <typename AnyFormat>
QString describeNew(const AnyFormat &format, const AnyFormat *old)
{
    return old && describe(*old) == describe(format) ? describeAgainst(format, *old) : describe(format);
}

} // namespace

QString describeStream(const Topology &topology, PadId pad, quint32 stream)
{
    const QString text = describe(topology, pad);
    return stream == 0 ? text : text + u'/' + QString::number(stream);
}

QString describeActive(const QList<Route> &routes)
{
    QStringList active;
    for (const Route &route : routes) {
        if (route.isActive())
            active.append(describe(route));
    }
    return active.isEmpty() ? Tr::tr("none") : active.join(u", "_s);
}

QString describe(const Topology &topology, EntityId entity)
{
    const Entity *found = topology.entity(entity);
    if (!found)
        return u'#' + QString::number(entity);
    const QString quoted = u'"' + found->name + u'"';
    return hasNamesake(topology, *found) ? quoted + u'#' + QString::number(entity) : quoted;
}

QString describe(const Topology &topology, PadId pad)
{
    return describe(topology, pad.entity) + u':' + QString::number(pad.index);
}

QString describe(const Topology &topology, LinkId link)
{
    return describe(topology, link.source) + u" → "_s + describe(topology, link.sink);
}

QString describe(const Topology &topology, const Change &change)
{
    return std::visit(
        Overloaded{
            [&](const SetLink &set) {
                return (set.enabled ? Tr::tr("Enable %1") : Tr::tr("Disable %1")).arg(describe(topology, set.link));
            },
            [&](const SetRoutes &set) {
                return Tr::tr("Set the routes of %1 to %2")
                    .arg(describe(topology, set.entity), describeActive(set.routes));
            },
            [&](const SetFormat &set) {
                const Pad *pad = topology.pad(set.pad);
                const QString name = describeStream(topology, set.pad, set.format.stream);
                const QString format = describeNew(set.format, pad ? pad->format(set.format.stream) : nullptr);
                return set.inherited.source ? Tr::tr("Set %1 to %2, or to what %3 answers")
                                                  .arg(name, format, describe(topology, *set.inherited.source))
                                            : Tr::tr("Set %1 to %2").arg(name, format);
            },
            [&](const SetSelection &set) {
                return (set.target == SetSelection::Target::Crop ? Tr::tr("Set the crop of %1 to %2")
                                                                 : Tr::tr("Set the compose of %1 to %2"))
                    .arg(describeStream(topology, set.pad, set.stream), describe(set.rect));
            },
            [&](const SetInterval &set) {
                return Tr::tr("Set the frame interval of %1 to %2")
                    .arg(describeStream(topology, set.pad, set.stream), describe(set.interval));
            },
            [&](const SetDvTimings &set) {
                const QString pad = describe(topology, set.pad);
                return set.timings ? Tr::tr("Set the DV timings of %1 to %2").arg(pad, describe(*set.timings))
                                   : Tr::tr("Adopt the detected DV timings on %1").arg(pad);
            },
            [&](const SetNodeFormat &set) {
                const Entity *node = topology.entity(set.entity);
                const NodeFormat *old = node && node->video && node->video->format ? &*node->video->format : nullptr;
                return Tr::tr("Set %1 to %2").arg(describe(topology, set.entity), describeNew(set.format, old));
            },
            [&](const SetControl &set) {
                return Tr::tr("Set %1 of %2 to %3").arg(set.name, describe(topology, set.entity), describe(set.value));
            },
        },
        change);
}

QString describeSize(quint32 width, quint32 height)
{
    return QString::number(width) + u'×' + QString::number(height);
}

QString describe(const Format &format)
{
    return format.code + u' ' + describeSize(format.width, format.height);
}

QString describe(const NodeFormat &format)
{
    // Metadata formats have no size.
    const QString name = format.pixelFormat.trimmed();
    return format.width == 0 && format.height == 0 ? name : name + u' ' + describeSize(format.width, format.height);
}

QString describeAgainst(const Format &format, const Format &other)
{
    return withDifferingAttributes(format, other);
}

QString describeAgainst(const NodeFormat &format, const NodeFormat &other)
{
    return withDifferingAttributes(format, other);
}

QString describe(const Rect &rect)
{
    return u"(%1,%2)/%3"_s.arg(QString::number(rect.left), QString::number(rect.top),
                               describeSize(rect.width, rect.height));
}

QString describe(const Fraction &fraction)
{
    return QString::number(fraction.numerator) + u'/' + QString::number(fraction.denominator);
}

QString describe(const Route &route)
{
    return u"%1/%2 → %3/%4"_s.arg(QString::number(route.sinkPad), QString::number(route.sinkStream),
                                  QString::number(route.sourcePad), QString::number(route.sourceStream));
}

QString describe(const DvTimings &timings)
{
    return describeSize(timings.width, timings.height) + (timings.interlaced ? u'i' : u'p') +
           QString::number(timings.rate);
}

QString describe(const ControlValue &value)
{
    const auto *number = std::get_if<qint64>(&value);
    return number ? QString::number(*number) : std::get<QString>(value);
}

QString describe(const Process &process)
{
    const QString pid = QString::number(process.pid);
    return process.name.isEmpty() ? Tr::tr("process %1").arg(pid) : Tr::tr("%1 (process %2)").arg(process.name, pid);
}

QString describe(const Topology &topology, const Stream &stream)
{
    const Entity *node = topology.entity(stream.node);
    if (!node)
        return Tr::tr("The driver reported this pipeline as busy.");
    const QString name = node->devnode.isEmpty() ? describe(topology, node->id) : node->devnode;
    QStringList users;
    for (const Process &process : stream.processes)
        users.append(describe(process));
    return users.isEmpty() ? Tr::tr("%1 is streaming.").arg(name)
                           : Tr::tr("%1 is streaming for %2.").arg(name, users.join(u", "_s));
}

} // namespace qmc
