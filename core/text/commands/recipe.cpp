// A recipe has the steps of a script, less those that a freshly booted board or media-ctl itself makes needless:
// controls at their defaults, the one route of a two-pad entity, and a sink pad's format that media-ctl passes on from
// the source pad before it. Unlike a script it cannot look before it sets. So what many drivers only report, such as
// a sensor's crop, goes on a line of its own that is allowed to fail.

#include "core/text/commands/recipe.h"

#include "core/check/camera_ways.h"
#include "core/check/check.h"
#include "core/check/upstream.h"
#include "core/graph/describe.h"
#include "core/graph/payload.h"
#include "core/graph/pixel_formats.h"
#include "core/plan/controls.h"
#include "core/plan/one_pipeline.h"
#include "core/text/commands/command_parts.h"
#include "core/text/commands/command_writer.h"
#include "core/text/commands/gstreamer.h"

namespace qmc {
namespace {

bool hasMetadataQueue(const Entity &node)
{
    return node.video &&
           (node.video->queue == VideoNode::Queue::MetaCapture || node.video->queue == VideoNode::Queue::MetaOutput);
}

bool hasSinkPad(const Entity &entity)
{
    return std::ranges::any_of(entity.pads, &Pad::isSink);
}

/// The node itself, or else the picture nodes whose way leads through the entity.
QList<EntityId> nodesToCaptureFor(const Topology &topology, EntityId entity)
{
    const LinkIndex links(topology);
    QList<EntityId> nodes;
    for (const Entity &node : topology.entities) {
        if (!node.isVideoNode() || !hasSinkPad(node))
            continue;
        const Way way = wayInto(topology, links, node.id);
        const auto leavesEntity = [entity](const StreamOnLink &step) { return step.link.source.entity == entity; };
        // A node without any link, as a webcam's may be, needs none.
        if (node.id == entity ? !way.isEmpty() || links.at({node.id, 0}).isEmpty()
                              : std::ranges::any_of(way, leavesEntity) &&
                                    carriesImageData(node, *topology.pad(way.last().link.source)))
            nodes.append(node.id);
    }
    return nodes;
}

/// `media-ctl -V 'PAD [a]'` and `media-ctl -V 'PAD [b]'` as `media-ctl -V 'PAD [a b]'`.
QString joinedPadLines(const QString &first, const QString &second)
{
    return first.chopped(2) + u' ' + second.sliced(second.lastIndexOf(u'[') + 1);
}

QString allowedToFail(const QString &line)
{
    return line + u" >/dev/null || true  # not every driver takes this"_s;
}

class RecipeWriter
{
public:
    RecipeWriter(const Topology &topology, EntityId entity)
        : m_topology(topology), m_pads(padsToSetUpFor(topology, entity)), m_links(topology),
          m_steps(setupStepsOf(narrowedToPipeline(topology, entity)))
    {
        m_addressing.startsFromAnyState = true;
        if (!topology.info.path.isEmpty())
            m_addressing.device = shellQuote(topology.info.path);
        m_addressing.node = [this](const Entity &node) {
            return node.devnode.isEmpty() ? u"\"$(%1 -e %2)\""_s.arg(mediaCtl(m_addressing), shellQuote(node.name))
                                          : shellQuote(node.devnode);
        };
        m_steps.removeIf([this](const Change &step) { return isNeedless(step); });
    }

    QString write(const QList<EntityId> &nodes)
    {
        const auto late =
            std::ranges::stable_partition(m_steps, [&](const Change &step) { return precedesLinks(m_topology, step); });
        const qsizetype lateCount = std::ssize(late);
        resetLinks();
        while (m_steps.size() > lateCount)
            writeNextStep();
        enableLinks();
        while (!m_steps.isEmpty())
            writeNextStep();
        for (const EntityId node : nodes)
            guessNodeFormat(*m_topology.entity(node));
        for (const EntityId node : nodes)
            writeCapture(*m_topology.entity(node));
        return m_lines.join(u'\n') + u'\n';
    }

private:
    /// A sink pad without any link is an internal one, where a sensor's picture begins.
    bool isInUse(PadId pad) const
    {
        return m_pads.contains(pad) &&
               (!m_links.enabledAt(pad).isEmpty() || (m_links.at(pad).isEmpty() && m_topology.pad(pad)->isSink()));
    }

    bool isNeedless(const Change &step) const
    {
        const Entity &entity = *m_topology.entity(entityOf(step));
        return std::visit(
            Overloaded{[&](const SetControl &set) {
                           // By id: the kernel cuts names short, so that two can be alike.
                           const auto isItsDefault = [&](const Control &control) {
                               return control.id == set.id && set.value == ControlValue(control.defaultValue);
                           };
                           return std::ranges::any_of(*entity.controls, isItsDefault) ||
                                  std::holds_alternative<QString>(set.value);
                       },
                       [&](const SetRoutes &set) {
                           return entity.pads.size() == 2 && set.routes.size() == 1 && set.routes.first().isActive() &&
                                  set.routes.first().sinkStream == 0 && set.routes.first().sourceStream == 0;
                       },
                       [&](const SetFormat &set) { return !isInUse(set.pad); },
                       [&](const SetSelection &set) { return !isInUse(set.pad) || comesWithFormat(set); },
                       [&](const SetInterval &set) { return !isInUse(set.pad); },
                       [&](const SetDvTimings &set) { return !isInUse(set.pad); },
                       [&](const SetNodeFormat &set) { return hasMetadataQueue(entity) && set.format.width == 0; },
                       [](const SetLink &) { return false; }},
            step);
    }

    /// Sensors and nodes begin with the whole picture. Other entities may keep an old crop, so theirs is always set.
    bool comesWithFormat(const SetSelection &set) const
    {
        const Entity &entity = *m_topology.entity(set.pad.entity);
        if (entity.video && entity.video->format)
            return set.rect == Rect{0, 0, entity.video->format->width, entity.video->format->height};
        const Format *format = entity.pad(set.pad.index)->format(set.stream);
        return !hasSinkPad(entity) && format &&
               (set.rect == format->cropBounds || set.rect == Rect{0, 0, format->width, format->height});
    }

    void resetLinks()
    {
        const auto isOwn = [this](EntityId entity) {
            return std::ranges::any_of(m_pads, [entity](PadId pad) { return pad.entity == entity; });
        };
        bool isNeeded = false;
        bool hitsOthers = false;
        for (const Link &link : m_topology.links) {
            if (link.isImmutable())
                continue;
            isNeeded |= !link.isEnabled() && (isOwn(link.source.entity) || isOwn(link.sink.entity));
            hitsOthers |= link.isEnabled() && !m_pads.contains(link.sink);
        }
        if (isNeeded)
            m_lines.append(mediaCtl(m_addressing) + u" -r"_s +
                           (hitsOthers ? u"  # also unlinks other pipelines"_s : QString()));
    }

    void enableLinks()
    {
        for (const Link &link : m_topology.links) {
            if (link.isEnabled() && !link.isImmutable() && m_pads.contains(link.sink))
                m_lines.append(lineFor(SetLink{link.id(), true}));
        }
    }

    QString lineFor(const Change &step) const { return commandFor(m_topology, step, m_addressing); }

    void writeNextStep()
    {
        const Change step = m_steps.takeFirst();
        if (const MaybeFailure obstacle = checkExpressible(m_topology, step))
            writeComment(u"%1: %2"_s.arg(describe(m_topology, step), obstacle->message));
        else if (const auto *control = std::get_if<SetControl>(&step))
            writeControls(*control);
        else if (const auto *format = std::get_if<SetFormat>(&step))
            writePad(*format);
        else if (std::holds_alternative<SetSelection>(step) || std::holds_alternative<SetInterval>(step))
            m_lines.append(allowedToFail(lineFor(step)));
        else
            m_lines.append(lineFor(step));
    }

    /// Blanking and exposure, which come late, keep a line each: the one limits the other.
    void writeControls(const SetControl &first)
    {
        const auto stage = [this](const SetControl &set) {
            return stageOf(*controlNamed(m_topology.entity(set.entity)->controls, set.name), set.value);
        };
        QList<SetControl> controls{first};
        while (!m_steps.isEmpty() && stage(first) != ControlStage::Late) {
            const auto *next = std::get_if<SetControl>(&m_steps.first());
            if (!next || next->entity != first.entity || stage(*next) != stage(first) ||
                checkExpressible(m_topology, *next))
                break;
            controls.append(std::get<SetControl>(m_steps.takeFirst()));
        }
        m_lines.append(controlsCommand(m_topology, controls, m_addressing));
    }

    /// One line for a format and its rectangles, which media-ctl sets in the order that the side of the pad needs.
    void writePad(const SetFormat &set)
    {
        QStringList rectLines;
        while (!m_steps.isEmpty()) {
            const auto *rect = std::get_if<SetSelection>(&m_steps.first());
            if (rect && rect->pad == set.pad && rect->stream == set.format.stream)
                rectLines.append(lineFor(*rect));
            else if (m_steps.first() != Change(set))
                break;
            m_steps.removeFirst();
        }
        if (rectLines.isEmpty() && m_passedOn.contains(set))
            return;
        QString line = lineFor(set);
        if (!isNamedCode(set.format.code)) {
            m_lines << line << rectLines;
            return;
        }
        for (const QString &rectLine : std::as_const(rectLines)) {
            if (hasSinkPad(*m_topology.entity(set.pad.entity)))
                line = joinedPadLines(line, rectLine);
            else
                m_lines.append(allowedToFail(rectLine));
        }
        m_lines.append(line);
        for (const PadId sink : padsSetAlongWith(m_topology, set.pad))
            m_passedOn.append({sink, set.format});
    }

    /// A dump does not have the formats of its nodes.
    void guessNodeFormat(const Entity &node)
    {
        const Way way = node.video ? Way() : wayInto(m_topology, m_links, node.id);
        const Format *carried = way.isEmpty() ? nullptr : formatAtNode(m_topology, way.last().link);
        const QStringList fitting = carried ? defaultPixelFormats(carried->code) : QStringList();
        if (fitting.isEmpty())
            return;
        const NodeFormat format = nodeFormatFor(*carried, fitting.first());
        m_guessed.insert(node.id, format);
        m_lines.append(lineFor(SetNodeFormat{node.id, format}) + u"  # a guess: the dump does not say"_s);
    }

    void writeCapture(const Entity &node)
    {
        for (const Finding &finding : checkNode(m_topology, node.id).findings) {
            if (finding.isError())
                writeComment(u"This will not stream yet: "_s + finding.message);
        }
        for (const EntityId id : requiredNodesOf(m_topology, node.id)) {
            const Entity &other = *m_topology.entity(id);
            writeComment(u"v4l2-ctl -d %1 --stream-%2mmap &  # the driver waits for this node too"_s.arg(
                m_addressing.node(other), hasSinkPad(other) ? QString() : u"out-"_s));
        }
        const QString device = m_addressing.node(node);
        writeComment(u"v4l2-ctl -d %1 --stream-mmap --stream-count=10 --stream-to=frames.raw"_s.arg(device));
        const NodeFormat format = node.video ? node.video->format.value_or(NodeFormat()) : m_guessed.value(node.id);
        if (const std::optional<QString> line = gstLaunchLine(device, format))
            writeComment(*line);
    }

    void writeComment(const QString &text) { m_lines.append(u"# "_s + commentText(text)); }

    const Topology &m_topology;
    const PadSet m_pads;
    const LinkIndex m_links;
    Changes m_steps; ///< Those that are still to be written.
    Addressing m_addressing;
    QList<SetFormat> m_passedOn; ///< What media-ctl has given to sink pads by itself.
    QHash<EntityId, NodeFormat> m_guessed;
    QStringList m_lines;
};

} // namespace

Result<QString> recipeFor(const Topology &topology, EntityId cameraOrNode)
{
    const QList<EntityId> nodes = nodesToCaptureFor(topology, cameraOrNode);
    if (nodes.isEmpty()) {
        return badInput(Tr::tr("%1 is on no way from a source to a capture node. Connect it first.")
                            .arg(describe(topology, cameraOrNode)));
    }
    return RecipeWriter(topology, cameraOrNode).write(nodes);
}

} // namespace qmc
