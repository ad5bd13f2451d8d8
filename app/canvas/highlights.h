#pragma once

#include "app/canvas/play_buttons.h"
#include "app/document/selection_model.h"
#include "app/picture/painting.h"
#include "core/plan/diff.h"

namespace qmc {

/// The items highlighted by the selection, a drag or a comparison. All other items are dimmed.
class Highlights
{
public:
    Highlights() = default;
    /// `dragged` is the pad that a link or a route is being dragged from.
    Highlights(const Topology &topology, const Selection &selection, std::optional<PadId> dragged,
               const QList<Difference> &differences);

    /// The wire under the pointer, and the links that a click on it would turn off. Returns whether they changed.
    bool setHover(const QString &wireKey, const QSet<LinkId> &leaving);
    /// Picks out the ways of a camera or a node. Returns whether that changed.
    bool pickOut(const Topology &topology, const Picture &picture, std::optional<EntityId> subject);
    /// Returns whether they changed.
    bool setButtons(const PlayButtons &buttons) { return std::exchange(m_buttons, buttons) != buttons; }

    Emphasis of(const CardFace &card) const;
    Emphasis of(const WireFace &wire) const;

private:
    template <typename Face>
    Emphasis withPicked(Emphasis emphasis, const Face &face) const;

    Selection m_selection;
    QSet<EntityId> m_entities;
    QSet<LinkId> m_links;
    QMultiHash<EntityId, quint32> m_pads;
    QSet<EntityId> m_differingEntities;
    QSet<LinkId> m_differingLinks;
    PlayButtons m_buttons;
    PickedWays m_picked;
    QList<CameraNumber> m_pickedCameras;
    QString m_hovered;
    QSet<LinkId> m_linksToDisable;
};

} // namespace qmc
