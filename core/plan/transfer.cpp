
#include "core/check/link_rules.h"
#include "core/graph/describe.h"
#include "core/graph/routing.h"
#include "core/plan/known_attributes.h"
#include "core/plan/match.h"
#include "core/plan/restore.h"
#include "core/plan/simulate.h"

#include <algorithm>

namespace qmc {
namespace {

/// Writes a saved set-up over a copy of the device's topology.
class Transfer
{
public:
    Transfer(const Topology &saved, const Topology &device, const ControlReader &readControls, QStringList &notes)
        : m_saved(saved), m_device(device), m_readControls(readControls), m_notes(notes),
          m_knows(knownAttributesOf(saved)), m_matching(matchEntities(saved, device)), m_wanted(device)
    {
    }

    Result<Changes> run()
    {
        m_notes.append(m_matching.notes);
        for (Entity &entity : m_wanted.entities)
            entity.controls.reset();
        for (const Entity &entity : m_saved.entities) {
            if (!m_matching.ids.contains(entity.id))
                return explainUnmatched(m_saved, m_device, m_matching, entity.id);
            if (const MaybeFailure failure = copyEntity(entity, *m_wanted.entity(m_matching.ids.value(entity.id))))
                return *failure;
        }
        if (const MaybeFailure failure = copyLinks())
            return *failure;
        const auto lacksFormat = [](const Entity &entity) { return entity.isVideoNode() && !entity.video; };
        const auto hasFormat = [](const Entity &entity) { return entity.video.has_value(); };
        const bool lacksSome = std::ranges::any_of(m_saved.entities, lacksFormat);
        if (lacksSome && std::ranges::any_of(m_saved.entities, hasFormat))
            m_notes.append(Tr::tr("The file has the formats of only some video nodes; the others stay as they are."));
        else if (lacksSome)
            m_notes.append(Tr::tr("The file does not have the formats of the video nodes, so they stay as they are."));
        return changesBetween(m_device, m_wanted);
    }

private:
    void leaveOut(const Change &change)
    {
        m_notes.append(Tr::tr("Left out, as the device does not offer it: %1.").arg(describe(m_device, change)));
    }

    /// `current` is null when new routes bring in the stream.
    Format wantedFormat(PadId pad, const Format &saved, const Format *current)
    {
        if (!current)
            return saved;
        Format format = completed(saved, m_knows, *current);
        if (format.crop && !current->crop)
            leaveOut(SetSelection{pad, format.stream, SetSelection::Target::Crop, *std::exchange(format.crop, {})});
        if (format.compose && !current->compose) {
            leaveOut(
                SetSelection{pad, format.stream, SetSelection::Target::Compose, *std::exchange(format.compose, {})});
        }
        if (format.interval && !current->interval)
            leaveOut(SetInterval{pad, format.stream, *std::exchange(format.interval, {})});
        return format;
    }

    void copyPad(const Pad &saved, Entity &entity, bool newRoutes)
    {
        const PadId id{entity.id, saved.index};
        const Pad &current = *m_device.pad(id);
        Pad &pad = *entity.pad(saved.index);
        if (newRoutes)
            pad.formats.clear();
        for (const Format &format : saved.formats) {
            if (!hasSize(format))
                continue;
            if (newRoutes)
                pad.formats.append(wantedFormat(id, format, current.format(format.stream)));
            else if (Format *kept = pad.format(format.stream))
                *kept = wantedFormat(id, format, current.format(format.stream));
            else
                leaveOut(SetFormat{id, format});
        }
        if (!saved.dv || !saved.dv->current)
            return;
        const DvTimings &timings = *saved.dv->current;
        const auto matches = [&](const std::optional<DvTimings> &other) {
            return other && sameTimings(*other, timings);
        };
        if (pad.dv && (timings.detail || matches(pad.dv->current) || matches(pad.dv->detected)))
            pad.dv->current = timings;
        else
            leaveOut(SetDvTimings{id, timings});
    }

    MaybeFailure copyEntity(const Entity &saved, Entity &entity)
    {
        const bool newRoutes = !saved.routes.isEmpty() && activeRoutes(saved.routes) != activeRoutes(entity.routes);
        // Where the streams API is off, a driver has its default routes and does not show them.
        const bool takesRoutes = mayHaveRoutingTable(entity);
        if (newRoutes && takesRoutes)
            entity.routes = saved.routes;
        else if (newRoutes)
            leaveOut(SetRoutes{entity.id, saved.routes});
        for (const Pad &pad : saved.pads) {
            const Pad *own = entity.pad(pad.index);
            if (own && own->isSink() == pad.isSink()) {
                copyPad(pad, entity, newRoutes && takesRoutes);
            } else if (!entity.placeholder) {
                return Failure{Cause::NoSuchObject, (pad.isSink() ? Tr::tr("The device has no sink pad %1.")
                                                                  : Tr::tr("The device has no source pad %1."))
                                                        .arg(describe(m_device, PadId{entity.id, pad.index}))};
            }
        }
        if (saved.video && saved.video->format) {
            if (entity.video)
                entity.video->format = completed(*saved.video->format, entity.video->format);
            else
                leaveOut(SetNodeFormat{entity.id, *saved.video->format});
        }
        // Not every source shows a node's rectangles.
        for (const auto rect : {&VideoNode::crop, &VideoNode::compose}) {
            if (entity.video && (*entity.video).*rect)
                (*entity.video).*rect = saved.video ? (*saved.video).*rect : std::nullopt;
        }
        return copyControls(saved, entity);
    }

    MaybeFailure copyControls(const Entity &saved, Entity &entity)
    {
        QList<Control> settings = saved.controls.value_or(QList<Control>());
        settings.removeIf([](const Control &control) { return !control.isSetting(); });
        if (settings.isEmpty())
            return std::nullopt;
        Entity &current = *m_device.entity(entity.id);
        if (const MaybeFailure failure = fetchControls(current, m_readControls))
            return failure;
        if (!current.controls) {
            m_notes.append(Tr::tr("This source does not have the controls of %1, so they are left out.")
                               .arg(describe(m_device, entity.id)));
            return std::nullopt;
        }
        entity.controls.emplace();
        for (const Control &setting : std::as_const(settings)) {
            const Control *own = counterpartOf(setting, *current.controls);
            const Result<SetControl> change =
                planControl(m_device, entity.id, own ? own->name : setting.name, describe(*setting.value));
            if (!own || !change) {
                leaveOut(SetControl{entity.id, setting.id, setting.name, *setting.value});
                continue;
            }
            // It may be inactive or volatile only until a switch that comes before it is set.
            Control &wanted = entity.controls->emplaceBack(*own);
            wanted.flags &= ~quint32{Control::Inactive | Control::Volatile};
            wanted.value = change->value;
            wanted.afterFormat = setting.afterFormat;
        }
        return std::nullopt;
    }

    MaybeFailure copyLinks()
    {
        QSet<LinkId> named;
        PadSet fed;
        for (const Link &link : m_saved.links) {
            const std::optional<LinkId> id = matchedLink(m_matching, link.id());
            if (!id || (!link.isEnabled() && !m_device.link(*id)))
                continue;
            const SetLink change{*id, link.isEnabled()};
            if (const int error = simulate(m_wanted, change))
                return explainRefusal(m_device, change, error);
            named.insert(*id);
            if (link.isEnabled())
                fed.insert(id->sink);
        }
        // A link that the file does not know stays, unless it competes with one that the file enables.
        for (const Link &link : m_device.links) {
            if (!named.contains(link.id()) && fed.contains(link.sink))
                simulate(m_wanted, SetLink{link.id(), false});
        }
        return std::nullopt;
    }

    const Topology &m_saved;
    Topology m_device; ///< Gains the controls that the file sets.
    const ControlReader &m_readControls;
    QStringList &m_notes;
    const KnownAttributes m_knows;
    const Matching m_matching;
    Topology m_wanted;
};

} // namespace

Result<Changes> planTransfer(const QList<Topology> &saved, const Topology &device, QStringList &notes,
                             const ControlReader &readControls)
{
    const Result<Topology> picked = pickBestMatch(saved, device);
    return picked ? Transfer(*picked, device, readControls, notes).run() : picked.failure();
}

MaybeFailure predictFailure(Topology device, const Changes &changes)
{
    for (qsizetype step = 0; step < changes.size(); ++step) {
        const Change &change = changes.at(step);
        // Controls were validated when they were planned, and this topology may not include them.
        if (std::holds_alternative<SetControl>(change))
            continue;
        MaybeFailure failure = checkNotStreaming(device, change);
        if (const int error = failure ? 0 : simulate(device, change)) {
            failure = std::holds_alternative<SetLink>(change)
                          ? explainRefusal(device, change, error)
                          : Failure{Cause::NoSuchObject, Tr::tr("The device does not offer this setting there.")};
        }
        if (failure) {
            failure->message = Tr::tr("Nothing was changed, because step %1 of %2 would fail: %3. %4")
                                   .arg(QString::number(step + 1), QString::number(changes.size()),
                                        describe(device, change), failure->message);
            failure->step = step;
            return failure;
        }
    }
    return std::nullopt;
}

} // namespace qmc
