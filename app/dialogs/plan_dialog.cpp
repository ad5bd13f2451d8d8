#include "app/dialogs/plan_dialog.h"

#include "app/widgets/plain_text.h"
#include "core/graph/describe.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPushButton>

namespace qmc {

PlanDialog::PlanDialog(Document &document, Editor &editor, const QString &title, QWidget *parent, Certainty certainty)
    : QDialog(parent), m_document(document), m_editor(editor),
      m_isForecast(certainty == Certainty::Forecast && document.capabilities().isLive), m_choices(new QFormLayout),
      m_rows(new RowsModel({Tr::tr("Change")}, this)), m_table(new Table(Tr::tr("Planned changes"))),
      m_summary(plainParagraph())
{
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    m_choices->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_table->setModel(m_rows);
    m_table->setFrameShape(QFrame::StyledPanel);
    m_table->horizontalHeader()->hide();
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_apply = buttons->addButton(Tr::tr("Apply"), QDialogButtonBox::AcceptRole);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(m_choices);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_summary);
    layout->addWidget(buttons);
    // This works only after the button has been added to the dialog.
    m_apply->setDefault(true);
    resize(720, 420);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [this] { apply(m_plan); });
    connect(&document, &Document::deviceReplaced, this, &QDialog::reject);
    connect(&document, &Document::stateChanged, this, &PlanDialog::replan);
}

void PlanDialog::setPlanner(const QString &stepTitle, const Planner &planner)
{
    m_stepTitle = stepTitle;
    m_planner = planner;
    replan();
}

void PlanDialog::setApplyText(const QString &text)
{
    m_apply->setText(text);
}

void PlanDialog::apply(const Plan &plan)
{
    m_editor.apply(plan.changes, m_stepTitle);
}

void PlanDialog::replan()
{
    m_apply->setEnabled(false);
    m_summary->setText(Tr::tr("Working it out…"));
    m_document.ask(
        m_planning, this,
        [planner = m_planner, ownStreams = m_editor.ownStreams()](MediaDevice &device) {
            return planner(device, ownStreams);
        },
        [this](const Result<Plan> &plan) { showPlan(plan); });
}

void PlanDialog::showPlan(const Result<Plan> &plan)
{
    m_plan = plan.valueOr({});
    QList<Row> rows;
    for (const QString &note : std::as_const(m_plan.notes))
        rows.append({StatusKind::Info, {note}});
    for (const Change &change : std::as_const(m_plan.changes))
        rows.append({StatusKind::None, {describe(m_document.topology(), change)}});
    m_rows->setRows(rows);

    const MaybeFailure obstacle = plan ? m_editor.obstacle() : plan.failure();
    if (obstacle)
        m_summary->setText(obstacle->message);
    else if (m_plan.changes.isEmpty())
        m_summary->setText(Tr::tr("The device is already set up this way."));
    else
        m_summary->setText(
            Tr::tr("%n change(s), applied as one step that can be undone.", nullptr, int(m_plan.changes.size())) +
            (m_isForecast ? u' ' + Tr::tr("This is a forecast: a driver can answer a real change differently.")
                          : QString()));
    m_apply->setEnabled(!m_editor.obstacle() &&
                        (plan ? !m_plan.changes.isEmpty() : m_isForecast && plan.failure().cause == Cause::Refused));
}

} // namespace qmc
