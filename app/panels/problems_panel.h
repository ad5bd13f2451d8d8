#pragma once

#include "app/document/editor.h"
#include "app/widgets/table.h"

#include <QDeadlineTimer>

namespace qmc {

class RepaintBlocker;

/// Findings with their remedies, the cause first; a verdict for each video node; and, folded, what was not checked.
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
    QList<Row> currentRows() const;
    void refresh();
    void showRows(const QList<Row> &rows);
    void fitRow(int row);
    bool hasRemedy(int row) const;
    void applyRemedy(int row);
    void setUnfolded(bool unfolded);

    Document &m_document;
    Editor &m_editor;
    RowsModel *m_rows;
    RepaintBlocker *m_repaintBlocker;
    bool m_unfolded = false;
    QDeadlineTimer m_doubleClick{0};
};

} // namespace qmc
