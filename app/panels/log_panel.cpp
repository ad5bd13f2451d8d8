#include "app/panels/log_panel.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QScrollBar>

namespace qmc {
namespace {

StatusKind statusOfLogRow(const Log::Row &row)
{
    if (!row.event)
        return row.entry.failed ? StatusKind::Error : StatusKind::Ok;
    switch (row.event->kind) {
    case Event::Kind::StreamStarted:
        return StatusKind::Streaming;
    case Event::Kind::StreamStopped:
        return StatusKind::Idle;
    case Event::Kind::Refused:
    case Event::Kind::Gone:
    case Event::Kind::EntitiesRemoved:
        return StatusKind::Warning;
    default:
        return StatusKind::Info;
    }
}

} // namespace

LogPanel::LogPanel(Document &document, Comparison &comparison, QWidget *parent)
    : Table(Tr::tr("Log"), parent), m_document(document), m_comparison(comparison),
      m_rows(new RowsModel({Tr::tr("Time"), Tr::tr("Event"), Tr::tr("Result"), Tr::tr("Command")}, this))
{
    setModel(m_rows);
    setPlaceholder(Tr::tr("Changes, streams and driver reloads appear here, also those of other programs."));
    setColumnShares({10, 46, 20, 24});
    setSelectionMode(ExtendedSelection);
    // A scroll bar that appears would resize the columns and repaint the rows a second time.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    // The end stays in view when the panel is first shown, or opened.
    connect(verticalScrollBar(), &QScrollBar::rangeChanged, this,
            [this, end = 0](int /*minimum*/, int maximum) mutable {
                if (verticalScrollBar()->value() >= std::exchange(end, maximum))
                    verticalScrollBar()->setValue(maximum);
            });
    setContextMenuPolicy(Qt::ActionsContextMenu);
    m_compareActions = {addAction(Tr::tr("Compare with the state before this"), this,
                                  [this] { compareWith(&Log::Row::before, Tr::tr("the state before %1")); }),
                        addAction(Tr::tr("Compare with the state after this"), this,
                                  [this] { compareWith(&Log::Row::after, Tr::tr("the state at %1")); })};
    addAction(Tr::tr("Copy commands"), this, &LogPanel::copyCommands);
    connect(this, &Table::activated, m_compareActions.first(), &QAction::trigger);
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this, &LogPanel::updateActions);
    connect(&document, &Document::deviceReplaced, this, &LogPanel::updateActions);
    connect(&document.log(), &Log::grown, this, &LogPanel::showNewRows);
    showNewRows(document.log().rows().size(), 0);
    updateActions();
}

void LogPanel::showNewRows(qsizetype added, qsizetype dropped)
{
    const QList<Log::Row> &log = m_document.log().rows();
    // Other programs must not pull away what the user is reading.
    const bool follows = !isVisible() || verticalScrollBar()->value() == verticalScrollBar()->maximum() ||
                         (!log.isEmpty() && !log.last().event);
    QList<Row> rows = m_rows->rows().mid(dropped);
    for (const Log::Row &row : log.last(std::min(added, log.size()))) {
        const LogEntry &entry = row.entry;
        rows.append(
            {statusOfLogRow(row), {entry.time.toString(Qt::ISODate), entry.change, entry.result, entry.command}});
    }
    if (dropped > 0)
        selectionModel()->clear();
    m_rows->setRows(rows);
    if (follows)
        scrollToBottom();
}

const Log::Row *LogPanel::currentRow() const
{
    const QList<Log::Row> &log = m_document.log().rows();
    const int index = currentIndex().row();
    return index >= 0 && index < log.size() && isSameDevice(log[index].after.info, m_document.topology().info)
               ? &log[index]
               : nullptr;
}

void LogPanel::compareWith(Topology Log::Row::*state, const QString &name)
{
    if (const Log::Row *row = currentRow())
        m_comparison.start(name.arg(row->entry.time.toString(Qt::ISODate)), row->*state);
}

void LogPanel::updateActions()
{
    for (QAction *action : std::as_const(m_compareActions))
        action->setEnabled(currentRow() != nullptr);
}

void LogPanel::copyCommands()
{
    QStringList commands;
    for (int row = 0; row < m_rows->rowCount(); ++row) {
        const Row &entry = m_rows->rows().at(row);
        if (selectionModel()->hasSelection() ? selectionModel()->isRowSelected(row)
                                             : entry.statusKind == StatusKind::Ok)
            commands.append(entry.cells.last());
    }
    commands.removeAll(QString());
    // Without a last line end, a paste into a terminal does not run by itself.
    QGuiApplication::clipboard()->setText(commands.join(u'\n'));
}

void LogPanel::keyPressEvent(QKeyEvent *event)
{
    event->matches(QKeySequence::Copy) ? copyCommands() : Table::keyPressEvent(event);
}

} // namespace qmc
