#include "app/panels/log_panel.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>

namespace qmc {

LogPanel::LogPanel(Editor &editor, QWidget *parent)
    : Table(Tr::tr("Log"), parent),
      m_rows(new RowsModel({Tr::tr("Time"), Tr::tr("Change"), Tr::tr("Result"), Tr::tr("Command")}, this))
{
    setModel(m_rows);
    setPlaceholder(Tr::tr("Each change appears here, with the command that does the same."));
    setColumnShares({10, 32, 16, 42});
    setSelectionMode(ExtendedSelection);
    // A scroll bar that appears would resize the columns and repaint the rows a second time.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(Tr::tr("Copy commands"), this, &LogPanel::copyCommands);
    connect(&editor, &Editor::logged, this, [this](const QList<LogEntry> &entries) {
        QList<Row> rows = m_rows->rows();
        for (const LogEntry &entry : entries)
            rows.append({entry.failed ? StatusKind::Error : StatusKind::Ok,
                         {entry.time.toString(Qt::ISODate), entry.change, entry.result, entry.command}});
        m_rows->setRows(rows);
        scrollToBottom();
    });
}

void LogPanel::copyCommands()
{
    QString commands;
    for (int row = 0; row < m_rows->rowCount(); ++row) {
        const Row &entry = m_rows->rows().at(row);
        if (selectionModel()->hasSelection() ? selectionModel()->isRowSelected(row)
                                             : entry.statusKind == StatusKind::Ok)
            commands += entry.cells.last() + u'\n';
    }
    // Without the last line end, a paste into a terminal does not run by itself.
    QGuiApplication::clipboard()->setText(commands.trimmed());
}

void LogPanel::keyPressEvent(QKeyEvent *event)
{
    event->matches(QKeySequence::Copy) ? copyCommands() : Table::keyPressEvent(event);
}

} // namespace qmc
