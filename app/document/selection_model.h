#pragma once

#include "core/graph/topology.h"

#include <QObject>

#include <variant>

namespace qmc {

class Document;

/// With nothing selected, the inspector shows the device.
using Selection = std::variant<std::monostate, EntityId, PadId, LinkId>;

/// The selected entity, or the one that owns the selected pad.
std::optional<EntityId> entityOf(const Selection &selection);

/// What is selected in the canvas and the panels. Another device clears it.
class SelectionModel : public QObject
{
    Q_OBJECT

public:
    explicit SelectionModel(Document &document);

    const Selection &current() const { return m_current; }
    void select(const Selection &selection);

signals:
    void changed();

private:
    Selection m_current;
    bool m_wasCleared = false;
};

} // namespace qmc
