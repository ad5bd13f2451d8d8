#include "app/panels/differences_panel.h"

#include "app/picture/label.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace qmc {

/// Its last heading names what is compared with.
class DifferencesPanel::Model : public RowsModel
{
public:
    enum Column { Subject, Now, Other };

    explicit Model(QObject *parent) : RowsModel({Tr::tr("What differs"), Tr::tr("Now"), {}}, parent) {}

    void setOtherHeading(const QString &heading)
    {
        if (std::exchange(m_other, heading) != heading)
            emit headerDataChanged(Qt::Horizontal, Other, Other);
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        return section == Other && role == Qt::DisplayRole ? m_other
                                                           : RowsModel::headerData(section, orientation, role);
    }

private:
    QString m_other;
};

DifferencesPanel::DifferencesPanel(Document &document, Comparison &comparison, Editor &editor, QWidget *parent)
    : Table(Tr::tr("Differences"), parent), m_comparison(comparison), m_editor(editor), m_rows(new Model(this)),
      m_tools(new QWidget), m_restore(new QPushButton(Tr::tr("Restore…")))
{
    setModel(m_rows);
    setPlaceholder(Tr::tr("No differences"));
    setColumnShares({40, 30, 30});
    auto *stop = new QPushButton(Tr::tr("Stop comparing"));
    auto *layout = new QHBoxLayout(m_tools);
    layout->setContentsMargins({});
    layout->addWidget(m_restore);
    layout->addWidget(stop);

    connect(m_restore, &QPushButton::clicked, &comparison, &Comparison::restoreRequested);
    connect(stop, &QPushButton::clicked, &comparison, &Comparison::stop);
    for (const auto signal : {&Table::clicked, &Table::activated})
        connect(this, signal, this,
                [this](const QModelIndex &index) { emit revealRequested(m_rows->rows().at(index.row()).subject); });
    connect(&document, &Document::stateChanged, this, &DifferencesPanel::refresh);
    connect(&comparison, &Comparison::changed, this, &DifferencesPanel::refresh);
}

void DifferencesPanel::refresh()
{
    QList<Row> rows;
    for (const Difference &difference : m_comparison.differences()) {
        rows.append({StatusKind::None,
                     difference.subject.isEmpty()
                         ? QStringList(difference.text)
                         : QStringList{difference.subject, difference.first, difference.second},
                     difference.link     ? *difference.link
                     : difference.entity ? *difference.entity
                                         : Selection()});
    }
    m_rows->setRows(rows);
    m_rows->setOtherHeading(
        Tr::tr("In %1").arg(displayable(m_comparison.name().value_or(QString()).section(u'/', -1))));
    m_restore->setEnabled(!rows.isEmpty() && !m_editor.obstacle());
}

} // namespace qmc
