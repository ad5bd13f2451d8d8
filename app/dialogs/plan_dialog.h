#pragma once

#include "app/document/editor.h"
#include "app/widgets/table.h"
#include "core/text/apply_file.h"

#include <QDialog>
#include <QFormLayout>
#include <QLabel>

namespace qmc {

/// Previews changes, keeps the preview true while the device changes, and applies them as one undo step.
class PlanDialog : public QDialog
{
    Q_OBJECT

public:
    /// Runs on the device's thread.
    using Planner = std::function<Result<Plan>(Device &, const Topology &)>;

    PlanDialog(Document &document, Editor &editor, const QString &title, QWidget *parent);

    void setPlanner(const QString &stepTitle, const Planner &planner);

protected:
    QFormLayout &choices() { return *m_choices; }

    Document &m_document;

private:
    void replan();
    void showPlan(const Result<Plan> &plan);

    Editor &m_editor;
    Planner m_planner;
    QString m_stepTitle;
    Changes m_changes;
    int m_latestPlan = 0;
    QFormLayout *m_choices;
    RowsModel *m_rows;
    Table *m_table;
    QLabel *m_summary;
    QPushButton *m_apply;
};

} // namespace qmc
