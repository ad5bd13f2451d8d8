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
    /// Runs on the device's thread. Our own streams, which it is given, can make way for a plan.
    using Planner = std::function<Result<Plan>(MediaDevice &, const QList<EntityId> &ownStreams)>;

    /// A forecast comes from TRY states. These can refuse what the driver takes, so Apply stays open after a refusal.
    enum class Certainty { Exact, Forecast };

    PlanDialog(Document &document, Editor &editor, const QString &title, QWidget *parent,
               Certainty certainty = Certainty::Exact);

    void setPlanner(const QString &stepTitle, const Planner &planner);
    void setApplyText(const QString &text);

protected:
    QFormLayout &choices() { return *m_choices; }
    QString stepTitle() const { return m_stepTitle; }
    /// What the Apply button does. Unless replaced, it sends the previewed changes.
    virtual void apply(const Plan &plan);

    Document &m_document;
    Editor &m_editor;

private:
    void replan();
    void showPlan(const Result<Plan> &plan);

    const bool m_isForecast;
    Planner m_planner;
    QString m_stepTitle;
    Plan m_plan;
    LatestJob m_planning;
    QFormLayout *m_choices;
    RowsModel *m_rows;
    Table *m_table;
    QLabel *m_summary;
    QPushButton *m_apply;
};

} // namespace qmc
