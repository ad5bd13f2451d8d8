#include "app/panels/problems_panel.h"

#include "app/widgets/plain_text.h"
#include "core/graph/describe.h"
#include "core/graph/tr.h"

#include <QApplication>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QStyledItemDelegate>

namespace qmc {
namespace {

constexpr int remedyColumn = 1;
constexpr int iconIndent = 34;
constexpr int rowPadding = 12;
/// Rows beyond these are not sized to their text and get no button, which would take too long. Space still fixes them.
constexpr int mostRowsDressed = 200;

/// A button shows the remedy; the cell's text is for screen readers.
class RemedyDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        if (index.row() < mostRowsDressed)
            option->text.clear();
    }
};

/// A view stretches its widgets over their cells.
QWidget *keptAtItsSize(QWidget *widget)
{
    auto *holder = new QWidget;
    auto *layout = new QHBoxLayout(holder);
    layout->setContentsMargins(4, 0, 8, 0);
    layout->addWidget(widget, 0, Qt::AlignRight | Qt::AlignVCenter);
    return holder;
}

QList<Row> problemRows(const Topology &topology, const Report &report)
{
    QList<Row> rows;
    for (const Finding &finding : report.findings) {
        const Selection subject = finding.link                 ? *finding.link
                                  : finding.entities.isEmpty() ? Selection()
                                                               : finding.entities.first();
        rows.append({finding.severity == Finding::Severity::Error ? Mood::Error : Mood::Warning,
                     {finding.message, finding.remedy ? finding.remedy->title : QString()},
                     subject});
    }
    QStringList unused;
    for (const Verdict &verdict : report.verdicts) {
        if (verdict.state == Verdict::State::NotConnected) {
            const Entity &node = *topology.entity(verdict.node);
            unused.append(node.devnode.isEmpty() ? node.name : node.devnode);
            continue;
        }
        constexpr Mood moods[] = {Mood::Streaming, Mood::Ok, Mood::Error};
        const QString node =
            (topology.entity(verdict.node)->devnode + u' ' + describe(topology, verdict.node)).trimmed();
        rows.append({moods[static_cast<int>(verdict.state)],
                     {(QStringList(node + u": "_s + verdict.message) + verdict.unknowns).join(u'\n')},
                     verdict.node});
    }
    if (!unused.isEmpty())
        rows.append({Mood::Idle, {Tr::tr("Not connected: %1").arg(unused.join(u", "_s))}});
    for (const QString &warning : topology.warnings)
        rows.append({Mood::Info, {warning}});
    return rows;
}

} // namespace

ProblemsPanel::ProblemsPanel(Document &document, Editor &editor, QWidget *parent)
    : Table(Tr::tr("Problems"), parent), m_document(document), m_editor(editor),
      m_rows(new RowsModel({Tr::tr("Finding"), Tr::tr("Remedy")}, this))
{
    setModel(m_rows);
    setPlaceholder(Tr::tr("No known problems"));
    setColumnShares({72, 28});
    setItemDelegateForColumn(remedyColumn, new RemedyDelegate(this));
    setWordWrap(true);
    horizontalHeader()->hide();

    setVerticalScrollMode(ScrollPerPixel);
    connect(&document, &Document::topologyChanged, this, &ProblemsPanel::refresh);
    connect(this, &Table::spacePressed, this, [this](const QModelIndex &index) { applyRemedy(index.row()); });
    for (const auto signal : {&Table::clicked, &Table::activated})
        connect(this, signal, this,
                [this](const QModelIndex &index) { emit revealRequested(m_rows->rows().at(index.row()).subject); });
}

void ProblemsPanel::showEvent(QShowEvent *event)
{
    Table::showEvent(event);
    refresh();
}

void ProblemsPanel::resizeEvent(QResizeEvent *event)
{
    Table::resizeEvent(event);
    for (int row = 0; row < std::min(m_rows->rowCount(), mostRowsDressed); ++row)
        fitRow(row);
}

void ProblemsPanel::refresh()
{
    if (!isVisible())
        return;
    const QList<Row> old = m_rows->rows();
    m_rows->setRows(problemRows(m_document.topology(), m_document.report()));
    for (int row = 0; row < std::min(m_rows->rowCount(), mostRowsDressed); ++row) {
        if (old.value(row) == m_rows->rows().at(row))
            continue;
        // The key must not fix another finding than the one that the user was looking at.
        if (row == currentIndex().row())
            setCurrentIndex({});
        const QString remedy = m_rows->rows().at(row).cells.value(remedyColumn);
        QPushButton *button = remedy.isEmpty() ? nullptr : new QPushButton(plainActionText(remedy));
        if (button) {
            button->setToolTip(plainToolTip(remedy));
            button->setEnabled(!m_editor.isReadOnly());
            connect(button, &QPushButton::clicked, this, [this, row] { applyRemedy(row); });
        }
        setIndexWidget(m_rows->index(row, remedyColumn), button ? keptAtItsSize(button) : nullptr);
        fitRow(row);
    }
}

void ProblemsPanel::fitRow(int row)
{
    const Row &content = m_rows->rows().at(row);
    const bool hasRemedy = !content.cells.value(remedyColumn).isEmpty();
    if (const int span = hasRemedy ? 1 : 2; columnSpan(row, 0) != span)
        setSpan(row, 0, 1, span);
    const QRect room(0, 0, (hasRemedy ? columnWidth(0) : viewport()->width()) - iconIndent, 0);
    setRowHeight(row, fontMetrics().boundingRect(room, Qt::TextWordWrap, content.cells.first()).height() + rowPadding);
}

void ProblemsPanel::applyRemedy(int row)
{
    // The next finding's button takes this one's place, in time for the second half of a double click.
    if (m_editor.isBusy() || !m_doubleClick.hasExpired())
        return;
    m_doubleClick.setRemainingTime(QApplication::doubleClickInterval());
    m_editor.mend(m_document.report().findings.value(row));
}

} // namespace qmc
