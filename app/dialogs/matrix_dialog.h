#pragma once

#include "app/document/editor.h"
#include "app/document/selection_model.h"

#include <QAbstractTableModel>
#include <QDialog>

namespace qmc {

/// The crossbar around some links: their pads, and every pad that links join to those. Rows are sources.
class MatrixModel : public QAbstractTableModel
{
public:
    MatrixModel(Document &document, Editor &editor, const QList<LinkId> &seeds, QObject *parent);

    QModelIndex indexOf(LinkId link) const;
    const Link *linkAt(const QModelIndex &index) const;
    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_sources.size()); }
    int columnCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_sinks.size());
    }
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    Document &m_document;
    Editor &m_editor;
    QList<PadId> m_sources;
    QList<PadId> m_sinks;
};

class MatrixDialog : public QDialog
{
    Q_OBJECT

public:
    MatrixDialog(Document &document, Editor &editor, const QList<LinkId> &seeds, QWidget *parent);
};

} // namespace qmc
