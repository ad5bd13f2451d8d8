#pragma once

#include "core/graph/change.h"
#include "core/graph/result.h"

#include <functional>

namespace qmc {

/// How a command line refers to things. A log line, a script and a remote shell each have their own way.
struct Addressing {
    QString device; ///< A shell word for media-ctl's -d, or empty.
    /// Shell variables that hold entity ids. Other entities go by name where media-ctl can take it, or else by id.
    QHash<EntityId, QString> variables;
    bool idsOnly = false;
    std::function<QString(const Entity &)> node; ///< A shell word for v4l2-ctl's -d. Unset: the entity's device node.
    /// v4l2-ctl 1.22 refuses "colorspace=raw". Without the word, it keeps the colorspace that it finds.
    bool spellsRaw = false;
    /// v4l2-ctl refuses a pixel format that the driver does not list, even the present one, and some list none.
    bool omitsPresentFourcc = false;
    bool startsFromAnyState = false; ///< As a script does: the topology does not say what the line will find.
};

/// "media-ctl -d DEVICE"
QString mediaCtl(const Addressing &addressing);

/// The line for one change, with no comment.
QString commandFor(const Topology &topology, const Change &change, const Addressing &addressing);

/// Why no command line makes this change as it is meant. The tools would take commandFor() and do something else.
MaybeFailure checkExpressible(const Topology &topology, const Change &change);

/// One line for these controls of one entity, which v4l2-ctl sets in an order of its own.
QString controlsCommand(const Topology &topology, const QList<SetControl> &changes, const Addressing &addressing);

/// Sets a pad's format with v4l2-ctl, which takes any bus code and leaves the linked sink pads alone.
/// `option` is --set-subdev-fmt or --try-subdev-fmt.
QString subdevFormatCommand(const Topology &topology, const SetFormat &change, const Addressing &addressing,
                            const QString &option);

/// Whether media-ctl has a word for this bus code; it takes no numbers.
bool isNamedCode(const QString &code);

/// The name as media-ctl sees it: the first 31 bytes.
QByteArray nameSeenByMediaCtl(const QString &name);

/// Whether the name, put in quotes, makes media-ctl find this entity and no other.
bool isAddressableByName(const Topology &topology, const Entity &entity);

/// The pads that `media-ctl -V` on this pad also sets: sub-device sink pads behind its enabled links.
QList<PadId> padsSetAlongWith(const Topology &topology, PadId pad);

/// Text that stays within one shell comment.
QString commentText(const QString &text);

/// The changes that give a device this topology's controls, routes and formats whatever it had before, in the order
/// that drivers need. Values that the tools cannot set ("unknown", an empty size) are left out.
Changes setupStepsOf(const Topology &topology);

/// Whether one of those steps comes before any link is enabled.
bool precedesLinks(const Topology &topology, const Change &step);

} // namespace qmc
