#include "core/device/ssh/steps.h"

#include "core/check/link_rules.h"
#include "core/graph/describe.h"
#include "core/graph/names.h"
#include "core/plan/simulate.h"
#include "core/text/commands/command_parts.h"
#include "core/text/commands/command_writer.h"

#include <QRegularExpression>

#include <algorithm>

namespace qmc::ssh {
namespace {

quint32 streamOf(const Change &change)
{
    return std::visit(Overloaded{[](const SetFormat &set) { return set.format.stream; },
                                 [](const SetSelection &set) { return set.stream; },
                                 [](const SetInterval &set) { return set.stream; }, [](const SetLink &) { return 0U; },
                                 [](const SetRoutes &) { return 0U; }, [](const SetDvTimings &) { return 0U; },
                                 [](const SetNodeFormat &) { return 0U; }, [](const SetControl &) { return 0U; }},
                      change);
}

bool mediaCtlKnows(const Tools &tools, const QString &code)
{
    return isNamedCode(code) && (tools.busCodes.isEmpty() || tools.busCodes.contains(code));
}

/// media-ctl would also set the linked sink pads, so v4l2-ctl is preferred there if it can say all that is needed.
bool usesV4l2Ctl(const Topology &state, const SetFormat &set, const Tools &tools)
{
    if (!tools.subdevs || (set.format.stream != 0 && !tools.subdevStreams))
        return false;
    const Pad *pad = state.pad(set.pad);
    const Format *current = pad ? pad->format(set.format.stream) : nullptr;
    const bool becomesRaw =
        set.format.colorimetry.colorspace == u"raw" && (!current || current->colorimetry.colorspace != u"raw");
    return !mediaCtlKnows(tools, set.format.code) || (!becomesRaw && !padsSetAlongWith(state, set.pad).isEmpty());
}

/// Why no tool could make this change.
MaybeFailure checkEntity(const Topology &state, const Change &change)
{
    const Entity *entity = state.entity(entityOf(change));
    if (!entity)
        return Failure{Cause::NoSuchObject, Tr::tr("The device has no entity %1.").arg(entityOf(change))};
    if (!std::holds_alternative<SetLink>(change) && entity->devnode.isEmpty())
        return Failure{Cause::Unsupported, Tr::tr("%1 has no device node.").arg(describe(state, entity->id))};
    return std::nullopt;
}

MaybeFailure checkToolSupport(const Topology &state, const Change &change, const Tools &tools)
{
    const auto unsupported = [](const QString &message) { return Failure{Cause::Unsupported, message}; };
    const Entity *entity = state.entity(entityOf(change));
    if (!tools.routes && (std::holds_alternative<SetRoutes>(change) || streamOf(change) != 0))
        return unsupported(Tr::tr("The board's media-ctl is too old to set routes and streams."));
    if (const auto *set = std::get_if<SetFormat>(&change)) {
        const QString &code = set->format.code;
        if (usesV4l2Ctl(state, *set, tools) ? set->format.hasKnownCode() && !busCodeValue(code)
                                            : !mediaCtlKnows(tools, code))
            return unsupported(Tr::tr("The board's media-ctl does not know the bus code %1.").arg(code));
    }
    const auto *timings = std::get_if<SetDvTimings>(&change);
    if (timings && timings->timings && !timings->timings->detail)
        return unsupported(Tr::tr("These timings are not known in full, so they cannot be set."));
    if (const MaybeFailure beyond = checkExpressible(state, change))
        return beyond;
    const bool isForNode = entity->isVideoNode() && !std::holds_alternative<SetLink>(change);
    if (!tools.v4l2Ctl && (isForNode || std::holds_alternative<SetControl>(change) || (timings && timings->timings)))
        return unsupported(Tr::tr("This needs v4l2-ctl on the board."));
    return std::nullopt;
}

bool hasPixelFormat(const Topology &state, const SetNodeFormat &set)
{
    const std::optional<VideoNode> &video = state.entity(set.entity)->video;
    return video && video->format && video->format->pixelFormat == set.format.pixelFormat;
}

/// Puts back what media-ctl changes behind a source pad, unless a later change sets that anyway.
Changes repairsAfter(const Topology &state, const SetFormat &set, const Changes &later)
{
    QList<EntityId> behind;
    for (const PadId sink : padsSetAlongWith(state, set.pad)) {
        const auto setsSink = [&](const Change &change) {
            const auto *other = std::get_if<SetFormat>(&change);
            return other && other->pad == sink;
        };
        if (std::ranges::none_of(later, setsSink))
            behind.append(sink.entity);
    }
    for (qsizetype i = 0; i < behind.size(); ++i) {
        for (const Link &link : state.links) {
            if (link.isEnabled() && link.source.entity == behind.at(i) && !behind.contains(link.sink.entity))
                behind.append(link.sink.entity);
        }
    }
    Changes repairs = behind.isEmpty() ? Changes() : setupStepsOf(state);
    repairs.removeIf([&](const Change &change) {
        return !behind.contains(entityOf(change)) || std::holds_alternative<SetRoutes>(change) ||
               std::holds_alternative<SetDvTimings>(change) || std::holds_alternative<SetNodeFormat>(change);
    });
    return repairs;
}

/// What goes before the command for a number that would wrap if its control has 64 bits, which only the board knows.
QString wrapGuard(const Topology &state, const Change &change, const Tools &tools)
{
    const auto *set = std::get_if<SetControl>(&change);
    const auto *number = set ? std::get_if<qint64>(&set->value) : nullptr;
    if (!number || tools.setsWideControls() || (*number >= 0 && *number <= INT32_MAX))
        return {};
    return u"unless_wide %1 %2 "_s.arg(shellQuote(state.entity(set->entity)->devnode), shellQuote(set->name));
}

Addressing addressingOnBoard(const Topology &state, const Tools &tools)
{
    return {.device = shellQuote(state.info.path),
            .idsOnly = true,
            .spellsRaw = tools.rawColorspace,
            .omitsPresentFourcc = true};
}

} // namespace

QString boardCommand(const Topology &state, const Change &change, const Tools &tools)
{
    static const QRegularExpression colorimetry(uR"(,(colorspace|xfer|ycbcr|quantization)=[\w-]+)"_s);
    QString command = commandFor(state, tools.takesControlIds() ? withControlIdIfNeeded(change) : change,
                                 addressingOnBoard(state, tools));
    if (!tools.captureColorimetry && std::holds_alternative<SetNodeFormat>(change) &&
        command.contains(u" --set-fmt-video "))
        command.remove(colorimetry);
    return command;
}

Steps stepsFor(const Topology &known, const Changes &changes, const Tools &tools)
{
    Steps steps{.expected = known};
    Topology &state = steps.expected;
    QString code;
    for (const Change &change : changes) {
        steps.obstacle = checkEntity(state, change);
        if (!steps.obstacle)
            steps.obstacle = checkToolSupport(state, change, tools);
        if (steps.obstacle)
            break;
        ++steps.count;
        const auto *format = std::get_if<SetFormat>(&change);
        if (format && usesV4l2Ctl(state, *format, tools)) {
            code += u"step %1\n"_s.arg(
                subdevFormatCommand(state, *format, addressingOnBoard(state, tools), u"--set-subdev-fmt"_s));
        } else {
            code += u"step %1%2\n"_s.arg(wrapGuard(state, change, tools), boardCommand(state, change, tools));
            for (const Change &repair : format ? repairsAfter(state, *format, changes.mid(steps.count)) : Changes())
                code += u"aside %1\n"_s.arg(boardCommand(state, repair, tools));
        }
        simulate(state, change);
    }
    steps.code = code.toUtf8();
    return steps;
}

Changes settableChanges(const Topology &known, const Changes &changes, const Tools &tools, QStringList &warnings)
{
    Topology state = known;
    Changes settable;
    for (Change change : changes) {
        const MaybeFailure obstacle =
            checkEntity(state, change) ? std::nullopt : checkToolSupport(state, change, tools);
        if (obstacle) {
            warnings.append(Tr::tr("Left out over ssh: %1. %2").arg(describe(state, change), obstacle->message));
            // Without its size, a metadata format may still be within reach.
            auto *node = std::get_if<SetNodeFormat>(&change);
            if (node)
                node->format.width = node->format.height = 0;
            if (!node || checkToolSupport(state, change, tools) || hasPixelFormat(state, *node))
                continue;
        }
        simulate(state, change);
        settable.append(change);
    }
    return settable;
}

Failure explainToolError(const Topology &topology, const Change &change, const QString &text, const Tools &tools)
{
    if (text.startsWith(u"wide-control")) {
        return {Cause::Unsupported, Tr::tr("Before version 1.22, v4l2-ctl cannot give a 64-bit control a negative or "
                                           "large value.")};
    }
    if (const int error = errnoIn(text))
        return explainRefusal(topology, change, error,
                              tools.seesAllProcesses ? BufferVisibility::Clear : BufferVisibility::Incomplete);
    return {Cause::Refused, Tr::tr("The board answered: %1").arg(lastLineOf(text))};
}

} // namespace qmc::ssh
