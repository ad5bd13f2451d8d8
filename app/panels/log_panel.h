#pragma once

#include "app/document/editor.h"
#include "app/widgets/table.h"

namespace qmc {

/// Each change that was sent, its result, and the command that does the same.
class LogPanel : public Table
{
    Q_OBJECT

public:
    explicit LogPanel(Editor &editor, QWidget *parent = nullptr);

    /// Copies the selected rows' commands, or with none selected, those of all changes that went through.
    void copyCommands();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    RowsModel *m_rows;
};

} // namespace qmc
