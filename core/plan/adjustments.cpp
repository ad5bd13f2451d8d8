#include "core/plan/simulate.h"

#include "core/graph/describe.h"
#include "core/graph/routing.h"

#include <ranges>

namespace qmc {
namespace {

/// What the device shows of the thing that a change sets.
struct Answer {
    bool granted = false;
    QString asked;
    std::optional<QString> got; ///< Empty when the device does not show it.
};

template <typename AnyFormat>
Answer formatAnswer(const AnyFormat *got, const AnyFormat &asked)
{
    return got ? Answer{satisfiesRequest(*got, asked), describeAgainst(asked, *got), describeAgainst(*got, asked)}
               : Answer();
}

const Format *shownFormat(const Topology &topology, PadId id, quint32 stream)
{
    const Pad *pad = topology.pad(id);
    return pad ? pad->format(stream) : nullptr;
}

Answer runQuery(const Topology &topology, const SetLink &set)
{
    const auto state = [](bool enabled) { return enabled ? Tr::tr("enabled") : Tr::tr("disabled"); };
    const Link *link = topology.link(set.link);
    return link ? Answer{link->isEnabled() == set.enabled, state(set.enabled), state(link->isEnabled())} : Answer();
}

Answer runQuery(const Topology &topology, const SetRoutes &set)
{
    const Entity *entity = topology.entity(set.entity);
    if (!entity)
        return {};
    return {activeRoutes(entity->routes) == activeRoutes(set.routes), describeActive(set.routes),
            describeActive(entity->routes)};
}

Answer runQuery(const Topology &topology, const SetFormat &set)
{
    const Format *shown = shownFormat(topology, set.pad, set.format.stream);
    if (!shown || shown->hasKnownCode())
        return formatAnswer(shown, set.format);
    // An old media-ctl has no name for the code, which is no sign that the driver chose another.
    Format named = *shown;
    named.code = set.format.code;
    return satisfiesRequest(named, set.format) ? Answer() : formatAnswer(shown, set.format);
}

Answer runQuery(const Topology &topology, const SetSelection &set)
{
    const auto rectOf = [&](const auto *shown) -> std::optional<Rect> {
        if (!shown)
            return std::nullopt;
        return set.target == SetSelection::Target::Crop ? shown->crop : shown->compose;
    };
    const Entity *entity = topology.entity(set.pad.entity);
    const std::optional<Rect> rect =
        entity && entity->video ? rectOf(&*entity->video) : rectOf(shownFormat(topology, set.pad, set.stream));
    return rect ? Answer{*rect == set.rect, describe(set.rect), describe(*rect)} : Answer();
}

Answer runQuery(const Topology &topology, const SetInterval &set)
{
    const Format *format = shownFormat(topology, set.pad, set.stream);
    if (!format || !format->interval)
        return {};
    const Fraction got = *format->interval;
    return {quint64{got.numerator} * set.interval.denominator == quint64{set.interval.numerator} * got.denominator,
            describe(set.interval), describe(got)};
}

Answer runQuery(const Topology &topology, const SetDvTimings &set)
{
    const Pad *pad = topology.pad(set.pad);
    if (!pad || !pad->dv || !pad->dv->current)
        return {};
    const std::optional<DvTimings> asked = set.timings ? set.timings : pad->dv->detected;
    return asked ? Answer{sameTimings(*asked, *pad->dv->current), describe(*asked), describe(*pad->dv->current)}
                 : Answer();
}

Answer runQuery(const Topology &topology, const SetNodeFormat &set)
{
    const Entity *entity = topology.entity(set.entity);
    return formatAnswer(entity && entity->video && entity->video->format ? &*entity->video->format : nullptr,
                        set.format);
}

Answer runQuery(const Topology &topology, const SetControl &set)
{
    const Entity *entity = topology.entity(set.entity);
    const Control *control = entity ? controlNamed(entity->controls, set.name) : nullptr;
    if (!control || !control->value)
        return {};
    return {*control->value == set.value, valueText(*control, set.value), valueText(*control, *control->value)};
}

Answer answerToChange(const Topology &topology, const Change &change)
{
    return std::visit([&](const auto &set) { return runQuery(topology, set); }, change);
}

/// Names what a change sets, so that two changes to the same thing have the same subject.
QString subjectOf(const Topology &topology, const Change &change)
{
    const auto onStream = [&](PadId pad, quint32 stream) { return describeStream(topology, pad, stream); };
    return std::visit(
        Overloaded{
            [&](const SetLink &set) { return describe(topology, set.link); },
            [&](const SetRoutes &set) { return Tr::tr("the routes of %1").arg(describe(topology, set.entity)); },
            [&](const SetFormat &set) { return onStream(set.pad, set.format.stream); },
            [&](const SetSelection &set) {
                return (set.target == SetSelection::Target::Crop ? Tr::tr("the crop of %1")
                                                                 : Tr::tr("the compose of %1"))
                    .arg(onStream(set.pad, set.stream));
            },
            [&](const SetInterval &set) {
                return Tr::tr("the frame interval of %1").arg(onStream(set.pad, set.stream));
            },
            [&](const SetDvTimings &set) { return Tr::tr("the DV timings of %1").arg(describe(topology, set.pad)); },
            [&](const SetNodeFormat &set) { return describe(topology, set.entity); },
            [&](const SetControl &set) { return Tr::tr("%1 of %2").arg(set.name, describe(topology, set.entity)); },
        },
        change);
}

} // namespace

bool isInEffect(const Topology &topology, const Change &change)
{
    return answerToChange(topology, change).granted;
}

QStringList adjustmentsIn(const Topology &after, const Changes &changes)
{
    QStringList sentences;
    QSet<QString> seen;
    // Only the last request for each thing counts.
    for (const Change &change : changes | std::views::reverse) {
        const QString subject = subjectOf(after, change);
        if (seen.contains(subject))
            continue;
        seen.insert(subject);
        if (const Answer answer = answerToChange(after, change); !answer.granted && answer.got) {
            sentences.prepend(
                Tr::tr("For %1 the driver settled on %2 instead of %3.").arg(subject, *answer.got, answer.asked));
        }
    }
    return sentences;
}

} // namespace qmc
