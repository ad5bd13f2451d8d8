#include "core/text/commands/command_parts.h"

#include "core/graph/describe.h"
#include "core/graph/names.h"
#include "core/text/commands/command_writer.h"

#include <QRegularExpression>

#include <algorithm>

namespace qmc {
namespace {

constexpr qsizetype mediaCtlNameBytes = 31;

bool breaksLine(QChar character)
{
    return character.category() == QChar::Other_Control || character == QChar::LineSeparator ||
           character == QChar::ParagraphSeparator;
}

/// An argument of media-ctl, built up from text and entities, as one shell word.
class Descriptor
{
public:
    Descriptor(const Topology &topology, const Addressing &addressing) : m_topology(topology), m_addressing(addressing)
    {
    }

    Descriptor &text(const QString &text)
    {
        static const QRegularExpression special(uR"re((["$`\\]))re"_s);
        m_literal += text;
        m_expanding += QString(text).replace(special, uR"(\\1)"_s);
        return *this;
    }

    Descriptor &entity(EntityId id)
    {
        if (m_addressing.variables.contains(id)) {
            m_expanding += u"${%1}"_s.arg(m_addressing.variables.value(id));
            m_expands = true;
            return *this;
        }
        const Entity *entity = m_topology.entity(id);
        const bool named = !m_addressing.idsOnly && entity && isAddressableByName(m_topology, *entity);
        return text(named ? u'"' + entity->name + u'"' : QString::number(id));
    }

    /// Stream 0 is left out, as media-ctl before 1.26 knows no streams.
    Descriptor &pad(PadId pad, quint32 stream = 0)
    {
        entity(pad.entity).text(u":%1"_s.arg(pad.index));
        return stream == 0 ? *this : text(u"/%1"_s.arg(stream));
    }

    QString command(const QString &option) const
    {
        return u"%1 %2 %3"_s.arg(mediaCtl(m_addressing), option,
                                 m_expands ? u'"' + m_expanding + u'"' : shellQuote(m_literal));
    }

private:
    const Topology &m_topology;
    const Addressing &m_addressing;
    QString m_literal;
    QString m_expanding;
    bool m_expands = false;
};

struct AttributeWord {
    Attribute attribute;
    QString key;
    QString value;
};

QList<AttributeWord> attributeWords(const QString &field, const Colorimetry &colorimetry)
{
    return {{Attribute::Field, u"field"_s, field},
            {Attribute::Colorspace, u"colorspace"_s, colorimetry.colorspace},
            {Attribute::Xfer, u"xfer"_s, colorimetry.xfer},
            {Attribute::Ycbcr, u"ycbcr"_s, colorimetry.ycbcr},
            {Attribute::Quantization, u"quantization"_s, colorimetry.quantization}};
}

/// Neither tool takes a number, or the deprecated sYCC.
bool toolsKnow(const AttributeWord &word)
{
    return word.value != u"sycc" && attributeNames(word.attribute).contains(word.value);
}

QString formatProperties(const Format &format)
{
    QString text = u"fmt:%1/%2x%3"_s.arg(format.code, QString::number(format.width), QString::number(format.height));
    for (const AttributeWord &word : attributeWords(format.field, format.colorimetry)) {
        if (toolsKnow(word))
            text += u" %1:%2"_s.arg(word.key, word.value);
    }
    return text;
}

/// v4l2-ctl takes media-ctl's word for a field or transfer function too, and then quietly sets the default.
QString v4l2CtlWord(const AttributeWord &word)
{
    if (word.attribute == Attribute::Field)
        return QString(word.value).replace(u'-', u'_');
    return word.attribute == Attribute::Xfer && word.value == u"709" ? u"rec709"_s : word.value;
}

/// v4l2-ctl keeps what is not mentioned, so a return to the default has to be spelled out. It has no word for the
/// default colorspace.
template <typename AnyFormat>
QString attributeOptions(const AnyFormat &wanted, const AnyFormat *current, const Addressing &addressing)
{
    const QList<AttributeWord> words = attributeWords(wanted.field, wanted.colorimetry);
    const QList<AttributeWord> present = current ? attributeWords(current->field, current->colorimetry) : words;
    QString text;
    for (qsizetype i = 0; i < words.size(); ++i) {
        const AttributeWord &word = words[i];
        const bool isField = word.attribute == Attribute::Field;
        if (word.attribute == Attribute::Colorspace && word.value == u"raw" && !addressing.spellsRaw)
            continue;
        if (toolsKnow(word))
            text += u",%1=%2"_s.arg(word.key, v4l2CtlWord(word));
        else if (word.value.isEmpty() && (addressing.startsFromAnyState || !present[i].value.isEmpty()) &&
                 word.attribute != Attribute::Colorspace)
            text += u",%1=%2"_s.arg(word.key, isField ? u"any"_s : u"default"_s);
    }
    return text;
}

QString v4l2CtlCommand(const Topology &topology, EntityId id, const Addressing &addressing, const QString &option,
                       const QString &value)
{
    const Entity *found = topology.entity(id);
    const Entity entity = found ? *found : Entity();
    const QString node = addressing.node ? addressing.node(entity) : shellQuote(entity.devnode);
    return u"v4l2-ctl -d %1 %2 %3"_s.arg(node, option, shellQuote(value));
}

bool takesFromMemory(const Entity *node)
{
    if (node && node->video)
        return node->video->queue == VideoNode::Queue::Output || node->video->queue == VideoNode::Queue::MetaOutput;
    return node && node->pads.size() == 1 && node->pads.first().isSource();
}

bool isMetadataNode(const Entity *node)
{
    return node && node->video &&
           (node->video->queue == VideoNode::Queue::MetaCapture || node->video->queue == VideoNode::Queue::MetaOutput);
}

QString nodeFormatCommand(const Topology &topology, const SetNodeFormat &change, const Addressing &addressing)
{
    const Entity *node = topology.entity(change.entity);
    const QString direction = takesFromMemory(node) ? u"-out"_s : QString();
    const NodeFormat &format = change.format;
    const QString fourcc = format.pixelFormat.leftJustified(4);
    if (isMetadataNode(node))
        return v4l2CtlCommand(topology, change.entity, addressing, u"--set-fmt-meta"_s + direction, fourcc);
    const NodeFormat *current = node && node->video && node->video->format ? &*node->video->format : nullptr;
    QString value = u"width=%1,height=%2"_s.arg(QString::number(format.width), QString::number(format.height));
    if (!addressing.omitsPresentFourcc || !current || current->pixelFormat.leftJustified(4) != fourcc)
        value += u",pixelformat="_s + fourcc;
    return v4l2CtlCommand(topology, change.entity, addressing, u"--set-fmt-video"_s + direction,
                          value + attributeOptions(format, current, addressing));
}

QString targetWord(const SetSelection &change)
{
    return change.target == SetSelection::Target::Crop ? u"crop"_s : u"compose"_s;
}

QString nodeSelectionCommand(const Topology &topology, const SetSelection &change, const Addressing &addressing)
{
    const Rect &rect = change.rect;
    return v4l2CtlCommand(
        topology, change.pad.entity, addressing,
        takesFromMemory(topology.entity(change.pad.entity)) ? u"--set-selection-output"_s : u"--set-selection"_s,
        u"target=%1,left=%2,top=%3,width=%4,height=%5"_s.arg(targetWord(change), QString::number(rect.left),
                                                             QString::number(rect.top), QString::number(rect.width),
                                                             QString::number(rect.height)));
}

QString timingsOptions(const DvTimings &timings, const DvDetail &detail)
{
    const std::pair<const char *, quint64> values[] = {{"width", timings.width},
                                                       {"height", timings.height},
                                                       {"interlaced", timings.interlaced ? 1 : 0},
                                                       {"polarities", detail.polarities},
                                                       {"pixelclock", detail.pixelClock},
                                                       {"hfp", detail.hFrontPorch},
                                                       {"hs", detail.hSync},
                                                       {"hbp", detail.hBackPorch},
                                                       {"vfp", detail.vFrontPorch},
                                                       {"vs", detail.vSync},
                                                       {"vbp", detail.vBackPorch},
                                                       {"il_vfp", detail.ilVFrontPorch},
                                                       {"il_vs", detail.ilVSync},
                                                       {"il_vbp", detail.ilVBackPorch}};
    QString text = u"clear"_s;
    for (const auto &[key, value] : values) {
        if (value != 0)
            text += u",%1=%2"_s.arg(QLatin1StringView(key), QString::number(value));
    }
    return text;
}

QString routeList(const QList<Route> &routes)
{
    QStringList entries;
    for (const Route &route : routes) {
        entries.append(u"%1/%2 -> %3/%4 [%5]"_s.arg(
            QString::number(route.sinkPad), QString::number(route.sinkStream), QString::number(route.sourcePad),
            QString::number(route.sourceStream), QString::number(route.flags & Route::Active)));
    }
    return entries.join(u", ");
}

} // namespace

QString mediaCtl(const Addressing &addressing)
{
    return addressing.device.isEmpty() ? u"media-ctl"_s : u"media-ctl -d "_s + addressing.device;
}

QString commandFor(const Topology &topology, const Change &change, const Addressing &addressing)
{
    Descriptor descriptor(topology, addressing);
    const auto setPad = [&](PadId pad, quint32 stream, const QString &properties) {
        return descriptor.pad(pad, stream).text(u" [%1]"_s.arg(properties)).command(u"-V"_s);
    };
    return std::visit(
        Overloaded{
            [&](const SetLink &set) {
                // The kernel wants every other flag as it is, and media-ctl adds only IMMUTABLE by itself.
                const Link *link = topology.link(set.link);
                const quint32 kept = link ? link->flags & ~quint32{Link::Enabled | Link::Immutable} : 0;
                descriptor.pad(set.link.source).text(u" -> "_s).pad(set.link.sink);
                return descriptor.text(u" [%1]"_s.arg(kept | (set.enabled ? 1U : 0U))).command(u"-l"_s);
            },
            [&](const SetRoutes &set) {
                return descriptor.entity(set.entity).text(u" [%1]"_s.arg(routeList(set.routes))).command(u"-R"_s);
            },
            [&](const SetFormat &set) {
                return isNamedCode(set.format.code)
                           ? setPad(set.pad, set.format.stream, formatProperties(set.format))
                           : subdevFormatCommand(topology, set, addressing, u"--set-subdev-fmt"_s);
            },
            [&](const SetSelection &set) {
                if (const Entity *node = topology.entity(set.pad.entity); node && node->isVideoNode())
                    return nodeSelectionCommand(topology, set, addressing);
                return setPad(set.pad, set.stream,
                              u"%1:(%2,%3)/%4x%5"_s.arg(targetWord(set), QString::number(set.rect.left),
                                                        QString::number(set.rect.top), QString::number(set.rect.width),
                                                        QString::number(set.rect.height)));
            },
            [&](const SetInterval &set) {
                return setPad(set.pad, set.stream,
                              u"@%1/%2"_s.arg(QString::number(set.interval.numerator),
                                              QString::number(set.interval.denominator)));
            },
            [&](const SetDvTimings &set) {
                if (!set.timings || !set.timings->detail)
                    return descriptor.pad(set.pad).command(u"--set-dv"_s);
                return v4l2CtlCommand(topology, set.pad.entity, addressing, u"--set-dv-bt-timings"_s,
                                      timingsOptions(*set.timings, *set.timings->detail));
            },
            [&](const SetNodeFormat &set) { return nodeFormatCommand(topology, set, addressing); },
            [&](const SetControl &set) { return controlsCommand(topology, {set}, addressing); },
        },
        change);
}

MaybeFailure checkExpressible(const Topology &topology, const Change &change)
{
    const auto *format = std::get_if<SetNodeFormat>(&change);
    if (format && isMetadataNode(topology.entity(format->entity)) && format->format.width != 0)
        return Failure{Cause::Unsupported, Tr::tr("v4l2-ctl cannot set the size of a metadata format.")};
    const auto *control = std::get_if<SetControl>(&change);
    if (!control)
        return std::nullopt;
    // Newer versions give quotes a meaning.
    const auto inTheWay = [](QChar c) { return QStringView(u",\"'").contains(c) || breaksLine(c); };
    if (control->name != controlNameFor(control->name) || std::ranges::any_of(describe(control->value), inTheWay))
        return Failure{Cause::Unsupported, Tr::tr("v4l2-ctl cannot set a text with a comma, a quote or a line break.")};
    return std::nullopt;
}

QString controlsCommand(const Topology &topology, const QList<SetControl> &changes, const Addressing &addressing)
{
    QStringList assignments;
    for (const SetControl &change : changes)
        assignments.append(change.name + u'=' + describe(change.value));
    return v4l2CtlCommand(topology, changes.first().entity, addressing, u"--set-ctrl"_s, assignments.join(u','));
}

QString subdevFormatCommand(const Topology &topology, const SetFormat &change, const Addressing &addressing,
                            const QString &option)
{
    const Format &format = change.format;
    QString value = u"pad=%1"_s.arg(change.pad.index);
    if (format.stream != 0)
        value += u",stream=%1"_s.arg(format.stream);
    if (const std::optional<quint32> code = busCodeValue(format.code))
        value += u",code=0x%1"_s.arg(*code, 4, 16, QChar(u'0'));
    value += u",width=%1,height=%2"_s.arg(QString::number(format.width), QString::number(format.height));
    const Pad *pad = topology.pad(change.pad);
    value += attributeOptions(format, pad ? pad->format(format.stream) : nullptr, addressing);
    return v4l2CtlCommand(topology, change.pad.entity, addressing, option, value);
}

bool isNamedCode(const QString &code)
{
    static const QRegularExpression name(uR"(\A[A-Z][A-Za-z0-9_]*\z)"_s);
    return name.match(code).hasMatch();
}

QByteArray nameSeenByMediaCtl(const QString &name)
{
    return name.toUtf8().left(mediaCtlNameBytes);
}

bool isAddressableByName(const Topology &topology, const Entity &entity)
{
    // media-ctl ends a name at a quote of either kind.
    const auto inTheWay = [](QChar c) {
        return c == u'"' || c == u'\'' || c == QChar::ReplacementCharacter || breaksLine(c);
    };
    const QByteArray name = entity.name.toUtf8();
    if (name.isEmpty() || name.size() > mediaCtlNameBytes || std::ranges::any_of(entity.name, inTheWay))
        return false;
    return std::ranges::none_of(topology.entities, [&](const Entity &other) {
        return other.id != entity.id && other.name.startsWith(entity.name) && nameSeenByMediaCtl(other.name) == name;
    });
}

QList<PadId> padsSetAlongWith(const Topology &topology, PadId pad)
{
    QList<PadId> sinks;
    for (const Link &link : topology.links) {
        const Entity *sink = link.source == pad && link.isEnabled() ? topology.entity(link.sink.entity) : nullptr;
        if (sink && sink->kind == Entity::Kind::Subdev)
            sinks.append(link.sink);
    }
    return sinks;
}

QString commentText(const QString &text)
{
    QString safe = text;
    std::ranges::replace_if(safe, breaksLine, QChar(u' '));
    return safe;
}

} // namespace qmc
