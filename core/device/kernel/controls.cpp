#include "core/device/kernel/controls.h"

#include "core/device/kernel/attributes.h"
#include "core/device/kernel/control_list.h"
#include "core/graph/control_names.h"
#include "core/graph/describe.h"

#include <algorithm>
#include <cstring>
#include <vector>

#include <linux/videodev2.h>

namespace qmc::kernel {
namespace {

constexpr quint32 rectangleType = 0x0107; // V4L2_CTRL_TYPE_RECT, from Linux 6.15.
constexpr quint64 maxControlBytes = quint64{16} << 20;
constexpr size_t maxElementsShown = 16;

Result<std::vector<ControlQuery>> queryControls(const Node &node)
{
    const auto queries = listControls([&](ControlQuery &query) { return node.call(VIDIOC_QUERY_EXT_CTRL, query); });
    return queries ? Result(*queries) : node.failureOf(ENODEV);
}

Control::Type typeOf(const ControlQuery &query)
{
    using enum Control::Type;
    constexpr std::pair<quint32, Control::Type> types[] = {
        {V4L2_CTRL_TYPE_INTEGER, Integer}, {V4L2_CTRL_TYPE_INTEGER64, Integer},
        {V4L2_CTRL_TYPE_BOOLEAN, Boolean}, {V4L2_CTRL_TYPE_MENU, Menu},
        {V4L2_CTRL_TYPE_BITMASK, Bitmask}, {V4L2_CTRL_TYPE_INTEGER_MENU, IntegerMenu},
        {V4L2_CTRL_TYPE_BUTTON, Button},   {V4L2_CTRL_TYPE_STRING, String}};
    const auto *found = std::ranges::find_if(types, [&](const auto &type) { return type.first == query.type; });
    return found == std::end(types) || query.nr_of_dims > 0 ? Compound : found->second;
}

int callWithControl(const Node &node, unsigned long request, v4l2_ext_control &control)
{
    v4l2_ext_controls list = {};
    list.which = static_cast<quint32>(V4L2_CTRL_ID2WHICH(control.id));
    list.count = 1;
    list.controls = &control;
    return node.call(request, list);
}

template <typename Number>
QString numbersIn(const QByteArray &payload)
{
    const size_t count = static_cast<size_t>(payload.size()) / sizeof(Number);
    QStringList numbers;
    for (size_t index = 0; index < std::min(count, maxElementsShown); ++index) {
        Number number = 0;
        std::memcpy(&number, payload.constData() + index * sizeof number, sizeof number);
        numbers.append(QString::number(number));
    }
    return numbers.join(u' ') + (count > maxElementsShown ? u" …"_s : QString());
}

QString rectanglesIn(const QByteArray &payload)
{
    const size_t count = static_cast<size_t>(payload.size()) / sizeof(v4l2_rect);
    QStringList rectangles;
    for (size_t index = 0; index < std::min(count, maxElementsShown); ++index) {
        v4l2_rect rect = {};
        std::memcpy(&rect, payload.constData() + index * sizeof rect, sizeof rect);
        rectangles.append(u"(%1,%2)/%3x%4"_s.arg(rect.left).arg(rect.top).arg(rect.width).arg(rect.height));
    }
    return rectangles.join(u' ') + (count > maxElementsShown ? u" …"_s : QString());
}

/// "[8][16] 24 24 …" for an array, "1000x2000" for an area, "(8,4)/640x480" for a rectangle, and the first bytes of any
/// other structure.
QString compoundText(const ControlQuery &query, const QByteArray &payload)
{
    QString shape;
    for (quint32 index = 0; index < std::min<quint32>(query.nr_of_dims, V4L2_CTRL_MAX_DIMS); ++index)
        shape += u"[%1]"_s.arg(query.dims[index]);
    const auto elements = [&] {
        switch (query.type) {
        case V4L2_CTRL_TYPE_INTEGER:
            return numbersIn<qint32>(payload);
        case V4L2_CTRL_TYPE_INTEGER64:
            return numbersIn<qint64>(payload);
        case V4L2_CTRL_TYPE_U16:
            return numbersIn<quint16>(payload);
        case V4L2_CTRL_TYPE_U32:
            return numbersIn<quint32>(payload);
        case V4L2_CTRL_TYPE_AREA:
            return numbersIn<quint32>(payload).replace(u' ', shape.isEmpty() ? u'x' : u' ');
        case rectangleType:
            return rectanglesIn(payload);
        default:
            return numbersIn<quint8>(payload);
        }
    };
    return shape.isEmpty() ? elements() : shape + u' ' + elements();
}

std::optional<ControlValue> readControlValue(const Node &node, const ControlQuery &query)
{
    const Control::Type type = typeOf(query);
    const bool hasPayload = type == Control::Type::String || type == Control::Type::Compound;
    const quint64 size = hasPayload ? quint64{query.elems} * query.elem_size : 0;
    if (type == Control::Type::Button || query.type == undescribedControl ||
        (query.flags & V4L2_CTRL_FLAG_WRITE_ONLY) != 0 || size > maxControlBytes)
        return std::nullopt;
    QByteArray payload(static_cast<qsizetype>(size), 0);
    v4l2_ext_control raw = {.id = query.id, .size = static_cast<quint32>(size)};
    if (hasPayload)
        raw.ptr = payload.data();
    if (callWithControl(node, VIDIOC_G_EXT_CTRLS, raw) != 0)
        return std::nullopt;
    if (type == Control::Type::String)
        return QString::fromUtf8(payload.constData());
    if (type == Control::Type::Compound)
        return compoundText(query, payload.left(static_cast<qsizetype>(raw.size)));
    if (type == Control::Type::Bitmask)
        return qint64{static_cast<quint32>(raw.value)};
    return query.type == V4L2_CTRL_TYPE_INTEGER64 ? qint64{raw.value64} : qint64{raw.value};
}

QMap<qint64, QString> readMenu(const Node &node, const ControlQuery &query)
{
    QMap<qint64, QString> menu;
    for (qint64 index = query.minimum; index <= query.maximum && index - query.minimum < maxListLength; ++index) {
        v4l2_querymenu item = {.id = query.id, .index = static_cast<quint32>(index)};
        if (node.call(VIDIOC_QUERYMENU, item) == 0)
            menu.insert(index, query.type == V4L2_CTRL_TYPE_MENU ? textOf(item.name) : QString::number(item.value));
    }
    return menu;
}

Control readControl(const Node &node, const ControlQuery &query)
{
    Control control{.id = query.id,
                    .name = controlNameFor(textOf(query.name)),
                    .label = textOf(query.name),
                    .type = typeOf(query),
                    .minimum = query.minimum,
                    .maximum = query.maximum,
                    .step = std::max<qint64>(static_cast<qint64>(query.step), 1),
                    .defaultValue = query.default_value,
                    .value = readControlValue(node, query)};
    for (const NamedValue &flag : controlFlagNames)
        control.flags |= query.flags & flag.value;
    if (control.type == Control::Type::Menu || control.type == Control::Type::IntegerMenu)
        control.menu = readMenu(node, query);
    return control;
}

Result<ControlQuery> queryFor(const Node &node, const SetControl &change)
{
    if (ControlQuery query = {.id = change.id}; change.id != 0 && node.call(VIDIOC_QUERY_EXT_CTRL, query) == 0)
        return query;
    const Result<std::vector<ControlQuery>> queries = queryControls(node);
    if (!queries)
        return queries.failure();
    const auto found = std::ranges::find(*queries, change.name,
                                         [](const ControlQuery &query) { return controlNameFor(textOf(query.name)); });
    if (found == queries->end())
        return Failure{Cause::NoSuchObject, Tr::tr("%1 has no control %2.").arg(node.path(), change.name)};
    return *found;
}

} // namespace

Result<QList<Control>> readControls(const Node &node)
{
    const Result<std::vector<ControlQuery>> queries = queryControls(node);
    if (!queries)
        return queries.failure();
    QList<Control> controls;
    for (const ControlQuery &query : *queries)
        controls.append(readControl(node, query));
    return controls;
}

MaybeFailure sendControl(const Node &node, const SetControl &change)
{
    const Result<ControlQuery> query = queryFor(node, change);
    if (!query)
        return query.failure();
    const Control::Type type = typeOf(*query);
    if (type == Control::Type::Compound || (query->flags & V4L2_CTRL_FLAG_READ_ONLY) != 0)
        return Failure{Cause::ReadOnly, Tr::tr("%1 can only be read.").arg(change.name)};

    v4l2_ext_control raw = {.id = query->id};
    QByteArray text = describe(change.value).toUtf8();
    const auto *number = std::get_if<qint64>(&change.value);
    if (type == Control::Type::String) {
        raw.size = static_cast<quint32>(text.size() + 1);
        raw.string = text.data();
    } else if (number && query->type == V4L2_CTRL_TYPE_INTEGER64) {
        raw.value64 = *number;
    } else if (number && type == Control::Type::Bitmask) {
        raw.value = static_cast<qint32>(*number);
    } else if (number) {
        raw.value = static_cast<qint32>(std::clamp<qint64>(*number, INT32_MIN, INT32_MAX));
    } else {
        return badInput(Tr::tr("%1 needs a number, not “%2”.").arg(change.name, describe(change.value).left(80)));
    }
    const int error = callWithControl(node, VIDIOC_S_EXT_CTRLS, raw);
    // Drivers say EBUSY and EACCES for rules of their own too, which tell nothing of streams or permissions.
    if (error == EBUSY && (query->flags & V4L2_CTRL_FLAG_GRABBED) != 0)
        return Failure{Cause::Streaming, Tr::tr("%1 cannot be changed while streaming.").arg(change.name), error};
    return error == EBUSY || error == EACCES ? node.failureOf(error) : failureFromErrno(error);
}

} // namespace qmc::kernel
