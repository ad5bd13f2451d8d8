#include "app/panels/links_panel.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QVBoxLayout>

namespace qmc {
namespace {

/// Numbers padded to one width, so that "capture 10" sorts after "capture 9". QCollator cannot in the C locale.
QString naturalKey(const QString &text)
{
    constexpr qsizetype numberWidth = 10;
    QString key;
    QString number;
    for (const QChar character : text + u' ') {
        if (character.isDigit()) {
            number += character;
            continue;
        }
        if (!number.isEmpty())
            key += std::exchange(number, {}).rightJustified(numberWidth, u'0');
        key += character.toCaseFolded();
    }
    return key;
}

} // namespace

LinkFilter::LinkFilter(LinkModel &links) : m_links(links)
{
    // A row must not jump away from under the key that toggles it.
    setDynamicSortFilter(false);
    const auto forgetKeys = [this] { m_sortKeys.clear(); };
    connect(&links, &LinkModel::modelAboutToBeReset, this, forgetKeys);
    connect(&links, &LinkModel::dataChanged, this, forgetKeys);
    setSourceModel(&links);
}

void LinkFilter::setText(const QString &text)
{
    // As media-ctl would take it, or as our messages write it.
    const QString phrase = text.trimmed().remove(u'"').replace(u'→', u"->"_s);
    m_needles = {phrase};
    invalidate();
    if (rowCount() == 0) {
        m_needles = phrase.split(u' ', Qt::SkipEmptyParts);
        invalidate();
    }
    sort(sortColumn(), sortOrder());
}

bool LinkFilter::filterAcceptsRow(int row, const QModelIndex & /*parent*/) const
{
    if (m_needles.value(0).isEmpty())
        return true;
    const QString text = m_links.searchText(row).remove(u'"');
    return std::ranges::all_of(m_needles,
                               [&](const QString &needle) { return text.contains(needle, Qt::CaseInsensitive); });
}

bool LinkFilter::lessThan(const QModelIndex &left, const QModelIndex &right) const
{
    const auto keyOf = [this](const QModelIndex &index) {
        QString &key = m_sortKeys[{index.row(), index.column()}];
        if (key.isNull())
            key = naturalKey(index.data().toString());
        return key;
    };
    return keyOf(left) < keyOf(right);
}

LinksPanel::LinksPanel(Document &document, SelectionModel &selection, Editor &editor, QWidget *parent)
    : QWidget(parent), m_document(document), m_selection(selection), m_model(document, editor), m_filter(m_model),
      m_filterField(new QLineEdit(this)), m_table(new Table(Tr::tr("Links")))
{
    m_filterField->setPlaceholderText(Tr::tr("Filter links (Ctrl+L)"));
    m_filterField->setAccessibleName(Tr::tr("Filter links"));
    m_filterField->installEventFilter(this);
    m_table->setModel(&m_filter);
    m_table->setPlaceholder(Tr::tr("No links to show"));
    m_table->setColumnShares({11, 21, 21, 11, 20, 16});
    m_table->setTextElideMode(Qt::ElideMiddle);
    m_table->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    m_table->horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance(Tr::tr("disabled")) + 34);
    m_table->setSortingEnabled(true);
    m_table->setContextMenuPolicy(Qt::CustomContextMenu);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_table);
    setFocusProxy(m_table);

    connect(m_filterField, &QLineEdit::textChanged, &m_filter, &LinkFilter::setText);
    connect(&selection, &SelectionModel::changed, this, &LinksPanel::syncSelection);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection &selected) {
                if (m_table->hasFocus() && !selected.isEmpty())
                    m_selection.select(subjectOf(selected.first().topLeft()));
            });
    connect(m_table, &Table::spacePressed, this, [this](const QModelIndex &index) {
        m_filter.setData(index.siblingAtColumn(LinkModel::State), {}, Qt::CheckStateRole);
    });
    connect(m_table, &Table::activated, this,
            [this](const QModelIndex &index) { emit revealRequested(subjectOf(index)); });
    connect(m_table, &Table::customContextMenuRequested, this, [this](QPoint position) {
        if (m_table->currentIndex().isValid()) {
            m_selection.select(subjectOf(m_table->currentIndex()));
            emit menuRequested(m_table->viewport()->mapToGlobal(position));
        }
    });
}

Selection LinksPanel::subjectOf(const QModelIndex &index) const
{
    return m_model.subjectOf(m_filter.mapToSource(index).row());
}

void LinksPanel::syncSelection()
{
    const QModelIndexList rows = m_table->selectionModel()->selectedRows();
    if (!rows.isEmpty() && subjectOf(rows.first()) == m_selection.current())
        return;
    const auto *link = std::get_if<LinkId>(&m_selection.current());
    m_table->setCurrentIndex(link ? m_filter.mapFromSource(m_model.index(m_model.rowOf(*link), 0)) : QModelIndex());
}

bool LinksPanel::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() != QEvent::KeyPress)
        return QWidget::eventFilter(watched, event);
    const int key = static_cast<QKeyEvent *>(event)->key();
    if (key != Qt::Key_Down && key != Qt::Key_Return && key != Qt::Key_Enter)
        return false;
    if (m_filter.rowCount() > 0) {
        m_table->setFocus();
        m_table->setCurrentIndex(m_filter.index(0, 0));
        m_selection.select(subjectOf(m_table->currentIndex()));
    }
    return true;
}

} // namespace qmc
