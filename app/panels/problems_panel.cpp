#include "app/panels/problems_panel.h"

#include "app/widgets/plain_text.h"
#include "app/widgets/repaint_blocker.h"
#include "core/graph/describe.h"

#include <QApplication>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace qmc {
namespace {

constexpr int remedyColumn = 1;
constexpr int iconIndent = 34;
constexpr int rowPadding = 12;
/// Rows beyond these are not sized to their text and get no button, which would take too long. Space still fixes them.
constexpr int maxRowsDressed = 200;

/// A button shows the remedy; the cell's text is for screen readers.
class RemedyDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        if (index.row() < maxRowsDressed)
            option->text.clear();
    }
};

/// A view stretches its widgets over their cells.
QWidget *wrapUnstretched(QWidget *widget)
{
    auto *holder = new QWidget;
    auto *layout = new QHBoxLayout(holder);
    layout->setContentsMargins(4, 0, 8, 0);
    layout->addWidget(widget, 0, Qt::AlignRight | Qt::AlignVCenter);
    return holder;
}

QString nodeName(const Entity &node)
{
    return node.devnode.isEmpty() ? node.name : node.devnode;
}

QList<Row> findingRows(const Report &report)
{
    QList<Row> rows;
    for (const Finding &finding : report.findings) {
        const Selection subject = finding.link                 ? *finding.link
                                  : finding.entities.isEmpty() ? Selection()
                                                               : finding.entities.first();
        Row row{finding.isError() ? StatusKind::Error : StatusKind::Warning,
                {finding.message},
                subject,
                finding.isError() && rows.isEmpty()};
        if (finding.remedy)
            row.cells.append(finding.remedy->title);
        rows.append(row);
    }
    return rows;
}

QList<Row> verdictRows(const Topology &topology, const Report &report)
{
    QList<Row> rows;
    QStringList unused;
    for (const Verdict &verdict : report.verdicts) {
        const Entity &node = *topology.entity(verdict.node);
        if (verdict.state == Verdict::State::NotConnected) {
            unused.append(nodeName(node));
            continue;
        }
        constexpr StatusKind statusKinds[] = {StatusKind::Streaming, StatusKind::Ok, StatusKind::Error};
        const QString name = (node.devnode + u' ' + describe(topology, node.id)).trimmed();
        rows.append({statusKinds[static_cast<int>(verdict.state)], {name + u": "_s + verdict.message}, node.id});
    }
    if (!unused.isEmpty())
        rows.append({StatusKind::Idle, {Tr::tr("Not connected: %1").arg(unused.join(u", "_s))}});
    return rows;
}

/// What several nodes have in common is said once.
QList<Row> uncheckedRows(const Topology &topology, const Report &report, bool unfolded)
{
    QStringList unknowns;
    QHash<QString, QStringList> nodes;
    for (const Verdict &verdict : report.verdicts) {
        if (verdict.state == Verdict::State::NotConnected)
            continue;
        unknowns.append(verdict.unknowns);
        for (const QString &unknown : verdict.unknowns)
            nodes[unknown].append(nodeName(*topology.entity(verdict.node)));
    }
    unknowns.removeDuplicates();
    QList<Row> rows;
    for (const QString &unknown : std::as_const(unknowns))
        rows.append({StatusKind::Info, {nodes.value(unknown).join(u", "_s) + u": "_s + unknown}});
    for (const QString &warning : topology.warnings)
        rows.append({StatusKind::Info, {warning}});
    if (rows.isEmpty())
        return {};
    const Row heading{.cells = {Tr::tr("Not checked (%1)").arg(rows.size())}, .unfolded = unfolded};
    return unfolded ? QList{heading} + rows : QList{heading};
}

} // namespace

ProblemsPanel::ProblemsPanel(Document &document, Editor &editor, QWidget *parent)
    : Table(Tr::tr("Problems"), parent), m_document(document), m_editor(editor),
      m_rows(new RowsModel({Tr::tr("Finding"), Tr::tr("Remedy")}, this)), m_repaintBlocker(new RepaintBlocker(*this))
{
    // New rows, their heights and the scroll bar settle in turn.
    connect(verticalScrollBar(), &QScrollBar::rangeChanged, m_repaintBlocker, &RepaintBlocker::prolong);
    // Qt scrolls the pixels of a view that has widgets in it, held or not.
    connect(verticalScrollBar(), &QScrollBar::valueChanged, m_repaintBlocker, &RepaintBlocker::repaintWhole);
    setModel(m_rows);
    setPlaceholder(Tr::tr("No known problems"));
    setColumnShares({72, 28});
    setItemDelegateForColumn(remedyColumn, new RemedyDelegate(this));
    setWordWrap(true);
    horizontalHeader()->hide();

    // A scroll bar that appears and disappears would rewrap and repaint every row.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setVerticalScrollMode(ScrollPerPixel);
    connect(&document, &Document::topologyChanged, this, &ProblemsPanel::refresh);
    connect(this, &Table::spacePressed, this, [this](const QModelIndex &index) {
        m_rows->rows().at(index.row()).unfolded ? setUnfolded(!m_unfolded) : applyRemedy(index.row());
    });
    for (const auto signal : {&Table::clicked, &Table::activated}) {
        connect(this, signal, this, [this, signal](const QModelIndex &index) {
            // A double click is both a click and an activation, and must not fold what it has just opened.
            if (const Row row = m_rows->rows().at(index.row()); row.unfolded)
                setUnfolded(signal == &Table::activated || !m_unfolded);
            else
                emit revealRequested(row.subject);
        });
    }
}

void ProblemsPanel::setUnfolded(bool unfolded)
{
    const QPersistentModelIndex heading = currentIndex();
    m_unfolded = unfolded;
    refresh();
    setCurrentIndex(heading);
    scrollTo(heading, PositionAtTop);
}

bool ProblemsPanel::hasRemedy(int row) const
{
    return m_rows->rows().at(row).cells.size() > remedyColumn;
}

void ProblemsPanel::showEvent(QShowEvent *event)
{
    Table::showEvent(event);
    showRows(currentRows());
}

void ProblemsPanel::resizeEvent(QResizeEvent *event)
{
    Table::resizeEvent(event);
    for (int row = 0; row < std::min(m_rows->rowCount(), maxRowsDressed); ++row)
        fitRow(row);
}

QList<Row> ProblemsPanel::currentRows() const
{
    const Topology &topology = m_document.topology();
    const Report &report = m_document.report();
    return findingRows(report) + verdictRows(topology, report) + uncheckedRows(topology, report, m_unfolded);
}

void ProblemsPanel::refresh()
{
    if (!isVisible())
        return;
    if (const QList<Row> rows = currentRows(); rows != m_rows->rows()) {
        m_repaintBlocker->begin();
        showRows(rows);
    }
}

void ProblemsPanel::showRows(const QList<Row> &rows)
{
    const QList<Row> old = m_rows->rows();
    m_rows->setRows(rows);
    for (int row = 0; row < std::min(m_rows->rowCount(), maxRowsDressed); ++row) {
        if (old.value(row) == m_rows->rows().at(row))
            continue;
        // The key must not fix another finding than the one that the user was looking at.
        if (row == currentIndex().row())
            setCurrentIndex({});
        const QString remedy = m_rows->rows().at(row).cells.value(remedyColumn);
        QPushButton *button = hasRemedy(row) ? new QPushButton(plainActionText(remedy)) : nullptr;
        if (button) {
            button->setToolTip(plainToolTip(remedy));
            button->setEnabled(!m_editor.isReadOnly());
            connect(button, &QPushButton::clicked, this, [this, row] { applyRemedy(row); });
        }
        setIndexWidget(m_rows->index(row, remedyColumn), button ? wrapUnstretched(button) : nullptr);
        fitRow(row);
    }
}

void ProblemsPanel::fitRow(int row)
{
    const Row &content = m_rows->rows().at(row);
    if (const int span = hasRemedy(row) ? 1 : 2; columnSpan(row, 0) != span)
        setSpan(row, 0, 1, span);
    const QRect room(0, 0, (hasRemedy(row) ? columnWidth(0) : viewport()->width()) - iconIndent, 0);
    QFont rowFont = font();
    rowFont.setBold(content.leads);
    setRowHeight(row, QFontMetrics(rowFont).boundingRect(room, Qt::TextWordWrap, content.cells.first()).height() +
                          rowPadding);
}

void ProblemsPanel::applyRemedy(int row)
{
    // The next finding's button takes this one's place, in time for the second half of a double click.
    if (m_editor.isBusy() || !m_doubleClick.hasExpired())
        return;
    m_doubleClick.setRemainingTime(QApplication::doubleClickInterval());
    m_editor.applyRemedy(m_document.report().findings.value(row));
}

} // namespace qmc
