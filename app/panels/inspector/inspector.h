#pragma once

#include "app/document/selection_model.h"
#include "app/panels/inspector/section.h"
#include "app/panels/properties.h"
#include "app/widgets/repaint_blocker.h"

#include <QScrollArea>

namespace qmc {

/// Shows and edits the selected device, entity, pad or link.
class Inspector : public QScrollArea
{
    Q_OBJECT

public:
    Inspector(Document &document, SelectionModel &selection, Editor &editor, QWidget *parent = nullptr);

    /// What is shown first while nothing is selected.
    void setOverview(QWidget *overview);
    /// Moves the keyboard focus to its first control.
    void enter();

private:
    void refresh();
    void refreshProperties();
    /// Which controls the selection needs. While it stays the same they are kept, and so is what is typed in them.
    QStringList shape() const;
    void rebuildControls();
    void addEntityControls(const Entity &entity);
    void addPadChooser(const Entity &entity, const Pad &selected);
    void addPadControls(PadId id, const Pad &pad);
    void addLinkControls(LinkId id);
    void addSection(Section *section);
    void addButton(const std::function<void()> &onClick, const std::function<void(QPushButton &)> &update);

    Document &m_document;
    SelectionModel &m_selection;
    Editor &m_editor;
    QLabel *m_title;
    QFormLayout *m_properties;
    QVBoxLayout *m_column;
    QWidget *m_overview = nullptr;
    QWidget *m_controls = nullptr;
    QList<std::function<void()>> m_updates;
    Selection m_shown;
    QStringList m_shape;
    RepaintBlocker m_repaints{*this};
};

} // namespace qmc
