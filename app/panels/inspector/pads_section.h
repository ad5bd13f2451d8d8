#pragma once

#include "app/document/document.h"
#include "app/document/selection_model.h"

#include <QWidget>

class QLabel;

namespace qmc {

/// Each pad of an entity with its formats, and the way to edit them.
class PadsSection : public QWidget
{
public:
    PadsSection(Document &document, SelectionModel &selection, const Entity &entity);

    void refresh();

private:
    Document &m_document;
    SelectionModel &m_selection;
    QList<std::pair<PadId, QLabel *>> m_formats;
};

/// "Pad 1 (source)"
QString padTitle(const Pad &pad);

} // namespace qmc
