#include "app/document/selection_model.h"

#include "app/document/document.h"

namespace qmc {

std::optional<EntityId> entityOf(const Selection &selection)
{
    if (const auto *pad = std::get_if<PadId>(&selection))
        return pad->entity;
    const auto *entity = std::get_if<EntityId>(&selection);
    return entity ? std::optional(*entity) : std::nullopt;
}

SelectionModel::SelectionModel(Document &document)
{
    // The views hear of it only once they have dropped the old device's ids.
    connect(&document, &Document::deviceReplaced, this, [this] {
        m_current = {};
        m_wasCleared = true;
    });
    connect(&document, &Document::stateChanged, this, [this] {
        if (std::exchange(m_wasCleared, false))
            emit changed();
    });
}

void SelectionModel::select(const Selection &selection)
{
    if (std::exchange(m_current, selection) != selection)
        emit changed();
}

} // namespace qmc
