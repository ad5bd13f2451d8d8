#pragma once

#include "app/document/comparison.h"
#include "app/widgets/table.h"

namespace qmc {

/// Shows the document's Log. Each change that was sent has the command that does the same.
class LogPanel : public Table
{
    Q_OBJECT

public:
    LogPanel(Document &document, Comparison &comparison, QWidget *parent = nullptr);

    /// Copies the selected rows' commands, or with none selected, those of all changes that went through.
    void copyCommands();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void showNewRows(qsizetype added, qsizetype dropped);
    /// Null unless it is about the device that is shown.
    const Log::Row *currentRow() const;
    void compareWith(Topology Log::Row::*state, const QString &name);
    void updateActions();

    Document &m_document;
    Comparison &m_comparison;
    RowsModel *m_rows;
    QList<QAction *> m_compareActions;
};

} // namespace qmc
