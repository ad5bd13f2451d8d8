#pragma once

#include "app/document/editor.h"
#include "app/widgets/table.h"

#include <QDeadlineTimer>

namespace qmc {

/// Findings with their remedies, then a verdict for each video node, then what the source could not tell.
class ProblemsPanel : public Table
{
    Q_OBJECT

public:
    ProblemsPanel(Document &document, Editor &editor, QWidget *parent = nullptr);

signals:
    void revealRequested(const qmc::Selection &selection);

protected:
    void showEvent(QShowEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void refresh();
    void fitRow(int row);
    void applyRemedy(int row);

    Document &m_document;
    Editor &m_editor;
    RowsModel *m_rows;
    QDeadlineTimer m_doubleClick{0};
};

} // namespace qmc
