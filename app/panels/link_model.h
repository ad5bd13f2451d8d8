#pragma once

#include "app/document/editor.h"
#include "app/document/selection_model.h"

#include <QAbstractTableModel>

namespace qmc {

/// The canvas as text: data links, then ancillary links, then entities that have neither.
class LinkModel : public QAbstractTableModel
{
public:
    enum Column { State, From, To, Flags, Format, Status, ColumnCount };

    LinkModel(Document &document, Editor &editor, QObject *parent = nullptr);

    Selection subjectOf(int row) const;
    int rowOf(LinkId link) const;
    /// What the filter looks in: names, device nodes and flags.
    QString searchText(int row) const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : ColumnCount; }
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    /// Asks for a toggle. The row changes when the device has answered.
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

private:
    struct Ends {
        EntityId from = 0;
        std::optional<EntityId> to;
    };

    void follow();
    void rebuild();
    const Link *linkAt(int row) const { return row < m_topology.links.size() ? &m_topology.links.at(row) : nullptr; }
    Ends endsOf(int row) const;
    QString text(int row, int column) const;
    QString linkText(const Link &link, int column) const;
    QString accessibleText(int row) const;

    Document &m_document;
    Editor &m_editor;
    Topology m_topology; ///< The state last reported to the views.
    PadSet m_locked;
    QHash<LinkId, QString> m_problems;
    QList<Ends> m_otherRows;
};

} // namespace qmc
