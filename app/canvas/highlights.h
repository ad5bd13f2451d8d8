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
    /// `dragged` is the pad that a link is being dragged from.
    Highlights(const Topology &topology, const Selection &selection, std::optional<PadId> dragged,
               const QList<Difference> &differences);

    /// The wire under the pointer, and the links that a click on it would turn off. Returns whether they changed.
    bool setHover(const QString &wireKey, const QSet<LinkId> &leaving);
    /// Returns whether they changed.
    bool setButtons(const PlayButtons &buttons) { return std::exchange(m_buttons, buttons) != buttons; }

    Emphasis of(const CardFace &card) const;
    Emphasis of(const WireFace &wire) const;

private:
    Selection m_selection;
    QSet<EntityId> m_entities;
    QSet<LinkId> m_links;
    QMultiHash<EntityId, quint32> m_pads;
    QSet<EntityId> m_differingEntities;
    QSet<LinkId> m_differingLinks;
    PlayButtons m_buttons;
    QString m_hovered;
    QSet<LinkId> m_linksToDisable;
};

} // namespace qmc
