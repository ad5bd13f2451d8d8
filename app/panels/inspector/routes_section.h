#pragma once

#include "app/panels/inspector/section.h"

class QTableWidget;

namespace qmc {

/// An entity's routing table.
class RoutesSection : public Section
{
public:
    RoutesSection(Document &document, Editor &editor, EntityId entity);

private:
    void showValues(bool discardEdits) override;
    bool isEdited() const override { return editedRoutes() != m_shown; }
    Result<Edit> edit() const override { return Edit{{sampleChange()}}; }
    Change sampleChange() const override { return SetRoutes{m_entity, editedRoutes()}; }

    QList<Route> editedRoutes() const;
    void showRoutes(const QList<Route> &routes);

    EntityId m_entity;
    QTableWidget *m_table;
    QList<Route> m_shown; ///< The device's.
};

} // namespace qmc
