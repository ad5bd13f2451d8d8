#pragma once

#include "app/document/comparison.h"
#include "app/document/editor.h"
#include "app/widgets/table.h"

class QPushButton;

namespace qmc {

/// A comparison as a table: what differs, its value now, and its value in the other source or state.
class DifferencesPanel : public Table
{
    Q_OBJECT

public:
    DifferencesPanel(Document &document, Comparison &comparison, Editor &editor, QWidget *parent = nullptr);

    /// Its buttons, for the owner to place and take over.
    QWidget *tools() const { return m_tools; }

signals:
    void revealRequested(const qmc::Selection &selection);

private:
    class Model;

    void refresh();

    Comparison &m_comparison;
    Editor &m_editor;
    Model *m_rows;
    QWidget *m_tools;
    QPushButton *m_restore;
};

} // namespace qmc
