#include "app/widgets/table.h"

#include "app/widgets/plain_text.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>

#include <numeric>

namespace qmc {

Table::Table(const QString &name, QWidget *parent) : QTableView(parent)
{
    setAccessibleName(name);
    setFrameShape(NoFrame);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setEditTriggers(NoEditTriggers);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setStretchLastSection(true);
}

/// Qt would repaint the whole table, at each first click on the graph. Only these rows show the focus.
void Table::focusOutEvent(QFocusEvent * /*event*/)
{
    if (selectionModel())
        viewport()->update(visualRegionForSelection(selectionModel()->selection()) + visualRect(currentIndex()));
}

void Table::keyPressEvent(QKeyEvent *event)
{
    // QTableView would have a modified or repeating Space flip a check box.
    if (event->key() != Qt::Key_Space && event->key() != Qt::Key_Select)
        QTableView::keyPressEvent(event);
    else if (currentIndex().isValid() && !event->isAutoRepeat() && event->modifiers() == Qt::NoModifier)
        emit spacePressed(currentIndex());
}

void Table::paintEvent(QPaintEvent *event)
{
    QTableView::paintEvent(event);
    if (model() && model()->rowCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(palette().placeholderText().color());
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, m_placeholder);
    }
}

void Table::resizeEvent(QResizeEvent *event)
{
    QTableView::resizeEvent(event);
    if (event->size().width() == event->oldSize().width())
        return;
    const int total = std::accumulate(m_shares.begin(), m_shares.end(), 0);
    // The last column takes what is left.
    for (int column = 0; column + 1 < m_shares.size(); ++column)
        setColumnWidth(column, viewport()->width() * m_shares[column] / total);
}

void RowsModel::setRows(const QList<Row> &rows)
{
    const int shared = int(std::min(rows.size(), m_rows.size()));
    if (rows.size() < m_rows.size()) {
        beginRemoveRows({}, shared, rowCount() - 1);
        m_rows.resize(shared);
        endRemoveRows();
    } else if (rows.size() > m_rows.size()) {
        beginInsertRows({}, shared, int(rows.size()) - 1);
        m_rows.append(rows.sliced(shared));
        endInsertRows();
    }
    for (int row = 0; row < shared; ++row) {
        if (std::exchange(m_rows[row], rows[row]) != rows[row])
            emit dataChanged(index(row, 0), index(row, columnCount() - 1));
    }
}

QVariant RowsModel::data(const QModelIndex &index, int role) const
{
    const Row &row = m_rows.at(index.row());
    if (role == Qt::DisplayRole)
        return row.cells.value(index.column());
    if (role == Qt::ToolTipRole)
        return plainToolTip(row.cells.value(index.column()));
    if (role == Qt::FontRole && index.column() == 0 && row.leads) {
        QFont bold;
        bold.setBold(true);
        return bold;
    }
    if (role == Qt::DecorationRole && index.column() == 0 && row.unfolded)
        return themedIcon(*row.unfolded ? u"unfolded"_s : u"folded"_s, &Theme::muted);
    if (role == Qt::DecorationRole && index.column() == 0 && row.statusKind != StatusKind::None)
        return iconOf(row.statusKind);
    return {};
}

QVariant RowsModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_headings.value(section) : QVariant();
}

} // namespace qmc
