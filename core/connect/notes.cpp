#include "core/connect/notes.h"

#include "core/check/camera_ways.h"
#include "core/check/causes.h"
#include "core/connect/cameras.h"
#include "core/connect/selections.h"
#include "core/graph/describe.h"
#include "core/graph/payload.h"

#include <algorithm>

namespace qmc {

QStringList notesOnLostSources(const Topology &before, const Topology &after)
{
    const LinkIndex linksBefore(before);
    const LinkIndex linksAfter(after);
    QStringList notes;
    for (const Entity &node : before.entities) {
        if (!node.isVideoNode() || node.pads.isEmpty() || !node.pads.first().isSink())
            continue;
        const PadId pad{node.id, node.pads.first().index};
        const UpstreamTrace trace = traceUpstream(before, linksBefore, pad);
        if (trace.fed && trace.uncertainRouters.isEmpty() && !traceUpstream(after, linksAfter, pad).fed)
            notes.append(Tr::tr("%1 loses its source.").arg(describe(before, node.id)));
    }
    return notes;
}

QStringList notesOnConnecting(const Topology &before, const Topology &after, const Path &path)
{
    QStringList notes = notesOnLostSources(before, after);
    const EntityId target = path.links.last().sink.entity;
    const LinkIndex links(after);
    for (const auto &[camera, node] : workingConnections(before)) {
        const std::optional<EntityId> now = cameraFeeding(after, links, node);
        const auto sizeIn = [id = node](const Topology &topology) {
            return sizeOf(topology.entity(id)->video.value_or(VideoNode()).format.value_or(NodeFormat()));
        };
        if (now && now != camera) {
            notes.append(Tr::tr("%1 no longer reaches %2.").arg(describe(before, camera), describe(before, node)));
        } else if (now && node != target && sizeIn(before) != sizeIn(after)) {
            notes.append(Tr::tr("%1 cannot keep its size, and gets %2.")
                             .arg(describe(before, node), describeSize(sizeIn(after).width, sizeIn(after).height)));
        }
    }
    if (const std::optional<Finding> awaited = awaitedNodes(after, target))
        notes.append(awaited->message);
    for (const Entity &entity : after.entities) {
        for (const Pad &pad : entity.pads) {
            const PadId id{entity.id, pad.index};
            const Format *was = before.pad(id)->format();
            if (!pad.format() || !isCropped(*pad.format()) || isCamera(entity, links))
                continue;
            const QString crop = describe(*pad.format()->crop);
            if (was && was->crop == pad.format()->crop) {
                if (std::ranges::any_of(path.links, [&](LinkId link) { return link.source == id || link.sink == id; }))
                    notes.append(Tr::tr("%1 keeps its crop, %2.").arg(describe(after, id), crop));
            } else if (isCroppedToProportions(*pad.format())) {
                notes.append(Tr::tr("%1 is cropped to %2, so that the picture is not distorted.")
                                 .arg(describe(after, id), crop));
            } else if (!links.enabledAt(id).isEmpty()) {
                notes.append(Tr::tr("%1 is cropped to %2.").arg(describe(after, id), crop));
            }
        }
    }
    return notes;
}

} // namespace qmc
