#pragma once

#include "app/document/selection_model.h"
#include "app/widgets/appearance.h"

#include <QAbstractTableModel>
#include <QTableView>

namespace qmc {

/// A plain list of rows, in the look that all panels share.
class Table : public QTableView
{
    Q_OBJECT

public:
    explicit Table(const QString &name, QWidget *parent = nullptr);

    /// Shown while there are no rows.
    void setPlaceholder(const QString &text) { m_placeholder = text; }
    /// Shares of the width, one for each column.
    void setColumnShares(const QList<int> &shares) { m_shares = shares; }

signals:
    void spacePressed(const QModelIndex &index);

protected:
    void focusOutEvent(QFocusEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    QString m_placeholder;
    QList<int> m_shares;
};

struct Row {
    StatusKind statusKind = StatusKind::None;
    QStringList cells;
    Selection subject;
    bool leads = false;           ///< Its first cell is bold.
    std::optional<bool> unfolded; ///< For a heading that hides or shows the rows after it.

    bool operator==(const Row &) const = default;
};

class RowsModel : public QAbstractTableModel
{
public:
    RowsModel(QStringList headings, QObject *parent) : QAbstractTableModel(parent), m_headings(std::move(headings)) {}

    const QList<Row> &rows() const { return m_rows; }
    /// Tells the views only of what differs, so that they keep their place and repaint little.
    void setRows(const QList<Row> &rows);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_rows.size()); }
    int columnCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_headings.size());
    }
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QStringList m_headings;
    QList<Row> m_rows;
};

} // namespace qmc
