#pragma once

#include "app/document/selection_model.h"
#include "app/panels/link_model.h"
#include "app/widgets/table.h"

#include <QLineEdit>
#include <QSortFilterProxyModel>

namespace qmc {

/// Rows that hold the text; or, when none does, rows that hold all of its words.
class LinkFilter : public QSortFilterProxyModel
{
public:
    explicit LinkFilter(LinkModel &links);

    void setText(const QString &text);

protected:
    bool filterAcceptsRow(int row, const QModelIndex &parent) const override;
    bool lessThan(const QModelIndex &left, const QModelIndex &right) const override;

private:
    LinkModel &m_links;
    QStringList m_needles;
    mutable QHash<std::pair<int, int>, QString> m_sortKeys;
};

class LinksPanel : public QWidget
{
    Q_OBJECT

public:
    LinksPanel(Document &document, SelectionModel &selection, Editor &editor, QWidget *parent = nullptr);

    /// The window puts it beside the tabs.
    QLineEdit *filterField() const { return m_filterField; }

signals:
    void revealRequested(const qmc::Selection &selection);
    void menuRequested(QPoint globalPosition);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    Selection subjectOf(const QModelIndex &index) const;
    void syncSelection();

    Document &m_document;
    SelectionModel &m_selection;
    LinkModel m_model;
    LinkFilter m_filter;
    QLineEdit *m_filterField;
    Table *m_table;
};

} // namespace qmc
