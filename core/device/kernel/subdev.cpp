#include "core/device/kernel/subdev.h"

#include "core/check/link_rules.h"
#include "core/device/kernel/attributes.h"
#include "core/device/kernel/uapi.h"

#include <cerrno>
#include <set>
#include <vector>

namespace qmc::kernel {
namespace {

quint32 whichOf(Subdev::State state)
{
    return state == Subdev::State::Try ? V4L2_SUBDEV_FORMAT_TRY : V4L2_SUBDEV_FORMAT_ACTIVE;
}

template <typename Request>
Request stateRequest(quint32 pad, quint32 stream, Subdev::State state = Subdev::State::Active)
{
    auto request = uapi::requestFor<Request>(pad, stream);
    request.which = whichOf(state);
    return request;
}

enum class RoutingCall { Get, Set };

/// Sends or fills the table in whichever layout the kernel knows, and cuts it to the length of the answer.
int callRouting(const Node &node, RoutingCall call, Subdev::State state, std::vector<uapi::Route> &table)
{
    const bool set = call == RoutingCall::Set;
    const auto length = static_cast<quint32>(table.size());
    const quint64 address = reinterpret_cast<quintptr>(table.data());
    uapi::Routing routing = {whichOf(state), length, address, set ? length : 0};
    int error = node.call(set ? uapi::setRouting<uapi::Routing> : uapi::getRouting<uapi::Routing>, routing);
    if (error == ENOTTY) {
        uapi::OldRouting old = {whichOf(state), length, address};
        error = node.call(set ? uapi::setRouting<uapi::OldRouting> : uapi::getRouting<uapi::OldRouting>, old);
        routing.count = old.count;
    }
    table.resize(qMin(routing.count, length));
    return error;
}

std::set<quint32> routedStreams(const QList<Route> &routes, quint32 pad)
{
    std::set<quint32> streams;
    for (const Route &route : routes) {
        if (route.isActive() && route.sinkPad == pad)
            streams.insert(route.sinkStream);
        if (route.isActive() && route.sourcePad == pad)
            streams.insert(route.sourceStream);
    }
    return streams;
}

/// What gives a fresh state this entity's set-up, in the order in which drivers propagate.
Changes changesToCopyState(const Entity &entity)
{
    Changes changes;
    if (!entity.routes.isEmpty())
        changes.append(SetRoutes{entity.id, entity.routes});
    for (const bool sinks : {true, false}) {
        for (const Pad &pad : entity.pads) {
            if (pad.isSink() != sinks)
                continue;
            const PadId id{entity.id, pad.index};
            for (const Format &format : pad.formats) {
                if (sinks)
                    changes.append(SetFormat{id, format});
                if (format.crop)
                    changes.append(SetSelection{id, format.stream, SetSelection::Target::Crop, *format.crop});
                if (format.compose)
                    changes.append(SetSelection{id, format.stream, SetSelection::Target::Compose, *format.compose});
                if (!sinks)
                    changes.append(SetFormat{id, format});
            }
        }
    }
    return changes;
}

} // namespace

Result<Subdev> Subdev::open(const QString &path, Node::Purpose purpose)
{
    Result<Node> node = Node::open(path, purpose);
    if (!node)
        return node.failure();
    return Subdev(std::move(*node));
}

Subdev::Subdev(Node node) : m_node(std::move(node))
{
    uapi::ClientCapability client = {uapi::clientCapStreams};
    m_hasStreams = m_node.call(uapi::setClientCap, client) == 0 && (client.capabilities & uapi::clientCapStreams) != 0;
}

Entity Subdev::read(Entity entity, State state) const
{
    const std::optional<QList<Route>> routes = readRoutes(state);
    entity.routes = routes.value_or(QList<Route>());
    for (Pad &pad : entity.pads) {
        pad.formats.clear();
        for (const quint32 stream : routes ? routedStreams(*routes, pad.index) : std::set<quint32>{0}) {
            if (const std::optional<Format> format = readFormat(pad.index, stream, state))
                pad.formats.append(*format);
        }
        if (state == State::Active)
            pad.dv = readDvState(m_node, pad);
    }
    return entity;
}

std::optional<QList<Route>> Subdev::readRoutes(State state) const
{
    if (!m_hasStreams)
        return std::nullopt;
    std::vector<uapi::Route> table(uapi::maxRoutes);
    if (callRouting(m_node, RoutingCall::Get, state, table) != 0)
        return std::nullopt;
    QList<Route> routes;
    for (const uapi::Route &route : table)
        routes.append({route.sinkPad, route.sinkStream, route.sourcePad, route.sourceStream, route.flags});
    return routes;
}

std::optional<Format> Subdev::readFormat(quint32 pad, quint32 stream, State state) const
{
    auto raw = stateRequest<v4l2_subdev_format>(pad, stream, state);
    if (m_node.call(VIDIOC_SUBDEV_G_FMT, raw) != 0)
        return std::nullopt;
    Format format{.stream = stream, .code = busCodeName(raw.format.code)};
    readImageAttributes(raw.format, format);

    auto timing = uapi::requestFor<v4l2_subdev_frame_interval>(pad, stream);
    if (m_node.call(VIDIOC_SUBDEV_G_FRAME_INTERVAL, timing) == 0 &&
        (timing.interval.numerator != 0 || timing.interval.denominator != 0)) {
        format.interval = Fraction{timing.interval.numerator, timing.interval.denominator};
    }
    const auto selection = [&](quint32 target) -> std::optional<Rect> {
        auto request = stateRequest<v4l2_subdev_selection>(pad, stream, state);
        request.target = target;
        if (m_node.call(VIDIOC_SUBDEV_G_SELECTION, request) != 0)
            return std::nullopt;
        return Rect{request.r.left, request.r.top, request.r.width, request.r.height};
    };
    format.crop = selection(V4L2_SEL_TGT_CROP);
    format.cropBounds = selection(V4L2_SEL_TGT_CROP_BOUNDS);
    format.compose = selection(V4L2_SEL_TGT_COMPOSE);
    format.composeBounds = selection(V4L2_SEL_TGT_COMPOSE_BOUNDS);
    return format;
}

MaybeFailure Subdev::send(const Change &change, State state) const
{
    const auto unsupported = [] { return failureFromErrno(ENOTTY); };
    const bool active = state == State::Active;
    return std::visit(
        Overloaded{[&](const SetRoutes &set) { return sendRoutes(set, state); },
                   [&](const SetFormat &set) { return sendFormat(set, state); },
                   [&](const SetSelection &set) { return sendSelection(set, state); },
                   [&](const SetInterval &set) { return active ? sendInterval(set) : unsupported(); },
                   [&](const SetDvTimings &set) { return active ? sendDvTimings(m_node, set) : unsupported(); },
                   [&](const SetLink &) { return unsupported(); }, [&](const SetNodeFormat &) { return unsupported(); },
                   [&](const SetControl &) { return unsupported(); }},
        change);
}

/// Without streams the kernel ignores the number, and would change stream 0 instead.
MaybeFailure Subdev::checkStream(quint32 stream) const
{
    if (stream == 0 || m_hasStreams)
        return std::nullopt;
    return Failure{Cause::Unsupported, Tr::tr("This kernel has no streams, so only stream 0 can be set.")};
}

MaybeFailure Subdev::sendRoutes(const SetRoutes &change, State state) const
{
    if (!m_hasStreams)
        return Failure{Cause::Unsupported, Tr::tr("This kernel has no streams, so routes cannot be set.")};
    std::vector<uapi::Route> table;
    table.reserve(change.routes.size());
    for (const Route &route : change.routes)
        table.push_back({route.sinkPad, route.sinkStream, route.sourcePad, route.sourceStream, route.flags});
    // ENXIO is how the kernel refuses a table that breaks a driver's restrictions. The device is still there.
    const int error = callRouting(m_node, RoutingCall::Set, state, table);
    if (error == ENXIO || error == E2BIG)
        return refusedRoutes(error);
    return failureFromErrno(error);
}

MaybeFailure Subdev::sendFormat(const SetFormat &change, State state) const
{
    if (MaybeFailure failure = checkStream(change.format.stream))
        return failure;
    const std::optional<quint32> code = busCodeValue(change.format.code);
    if (!code)
        return badInput(Tr::tr("\"%1\" is not a known bus code. Give its number instead.").arg(change.format.code));
    auto request = stateRequest<v4l2_subdev_format>(change.pad.index, change.format.stream, state);
    request.format.code = *code;
    if (MaybeFailure failure = writeImageAttributes(change.format, request.format))
        return failure;
    // A source pad that can convert colours heeds the request only with this flag; other pads ignore the flag.
    if (change.format.colorimetry != Colorimetry())
        request.format.flags = V4L2_MBUS_FRAMEFMT_SET_CSC;
    return failureFromErrno(m_node.call(VIDIOC_SUBDEV_S_FMT, request));
}

MaybeFailure Subdev::sendSelection(const SetSelection &change, State state) const
{
    if (MaybeFailure failure = checkStream(change.stream))
        return failure;
    auto request = stateRequest<v4l2_subdev_selection>(change.pad.index, change.stream, state);
    request.target = change.target == SetSelection::Target::Crop ? V4L2_SEL_TGT_CROP : V4L2_SEL_TGT_COMPOSE;
    request.r = {change.rect.left, change.rect.top, change.rect.width, change.rect.height};
    return failureFromErrno(m_node.call(VIDIOC_SUBDEV_S_SELECTION, request));
}

MaybeFailure Subdev::sendInterval(const SetInterval &change) const
{
    if (MaybeFailure failure = checkStream(change.stream))
        return failure;
    auto request = uapi::requestFor<v4l2_subdev_frame_interval>(change.pad.index, change.stream);
    request.interval = {change.interval.numerator, change.interval.denominator};
    return failureFromErrno(m_node.call(VIDIOC_SUBDEV_S_FRAME_INTERVAL, request));
}

void Subdev::copyActiveToTry(const Entity &entity) const
{
    // The TRY state starts from the driver's defaults. A refusal here is for something that cannot be set at
    // all, such as a sensor's fixed crop, and so is the same in both states.
    for (const Change &change : changesToCopyState(read(entity)))
        send(change, State::Try);
}

Result<Entity> Subdev::trySubdev(const Entity &entity, const Changes &changes) const
{
    copyActiveToTry(entity);
    for (const Change &change : changes) {
        if (const MaybeFailure failure = send(change, State::Try))
            return failure->cause == Cause::UnexplainedErrno ? m_node.failureOf(failure->errorNumber) : *failure;
    }
    return read(entity, State::Try);
}

Result<QStringList> Subdev::busCodes(quint32 pad, quint32 stream) const
{
    return m_node.enumerate<QString>([&](quint32 index) {
        auto request = stateRequest<v4l2_subdev_mbus_code_enum>(pad, stream, State::Try);
        request.index = index;
        const int error = m_node.call(VIDIOC_SUBDEV_ENUM_MBUS_CODE, request);
        return std::pair(error, busCodeName(request.code));
    });
}

Result<QList<SizeRange>> Subdev::frameSizes(quint32 pad, quint32 stream, quint32 code) const
{
    return m_node.enumerate<SizeRange>([&](quint32 index) {
        auto request = stateRequest<v4l2_subdev_frame_size_enum>(pad, stream, State::Try);
        request.index = index;
        request.code = code;
        const int error = m_node.call(VIDIOC_SUBDEV_ENUM_FRAME_SIZE, request);
        return std::pair(error,
                         SizeRange{request.min_width, request.max_width, request.min_height, request.max_height});
    });
}

Result<QList<Fraction>> Subdev::frameIntervals(quint32 pad, quint32 code, Size size) const
{
    return m_node.enumerate<Fraction>([&](quint32 index) {
        auto request = stateRequest<v4l2_subdev_frame_interval_enum>(pad, 0, State::Try);
        request.index = index;
        request.code = code;
        request.width = size.width;
        request.height = size.height;
        const int error = m_node.call(VIDIOC_SUBDEV_ENUM_FRAME_INTERVAL, request);
        return std::pair(error, Fraction{request.interval.numerator, request.interval.denominator});
    });
}

} // namespace qmc::kernel
