#include "app/panels/inspector/routes_section.h"

#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

namespace qmc {
namespace {

constexpr quint32 Route::*routeNumbers[] = {&Route::sinkPad, &Route::sinkStream, &Route::sourcePad,
                                            &Route::sourceStream};
constexpr int activeColumn = std::size(routeNumbers);
constexpr int maxRouteRowsShown = 8;

Route firstRouteOf(const Entity &entity)
{
    const auto first = [&](bool (Pad::*isOfSide)() const) {
        const auto pad = std::ranges::find_if(entity.pads, isOfSide);
        return pad == entity.pads.end() ? 0 : pad->index;
    };
    return {.sinkPad = first(&Pad::isSink), .sourcePad = first(&Pad::isSource)};
}

} // namespace

RoutesSection::RoutesSection(Document &document, Editor &editor, EntityId entity)
    : Section(document, editor, Tr::tr("Routes")), m_entity(entity), m_table(new QTableWidget(0, activeColumn + 1))
{
    m_table->setAccessibleName(Tr::tr("Routes"));
    m_table->setHorizontalHeaderLabels(
        {Tr::tr("Sink"), Tr::tr("Stream"), Tr::tr("Source"), Tr::tr("Stream"), Tr::tr("Active")});
    m_table->horizontalHeader()->setMinimumSectionSize(1);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->horizontalHeader()->setHighlightSections(false);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_table->setTabKeyNavigation(false);
    m_table->setEditTriggers(QTableWidget::DoubleClicked | QTableWidget::SelectedClicked |
                             QTableWidget::EditKeyPressed | QTableWidget::AnyKeyPressed);
    auto *add = new QPushButton(Tr::tr("Add route"));
    auto *remove = new QPushButton(Tr::tr("Remove route"));
    auto *buttons = new QHBoxLayout;
    buttons->addWidget(add);
    buttons->addWidget(remove);
    form().addRow(m_table);
    form().addRow(buttons);
    addButtons();

    connect(m_table, &QTableWidget::itemChanged, this, &RoutesSection::updateButtons);
    connect(add, &QPushButton::clicked, this, [this] {
        QList<Route> routes = editedRoutes();
        routes.append(routes.isEmpty() ? firstRouteOf(*m_document.topology().entity(m_entity)) : routes.last());
        routes.last().flags = Route::Active;
        showRoutes(routes);
        m_table->setCurrentCell(m_table->rowCount() - 1, 0);
    });
    connect(remove, &QPushButton::clicked, this, [this] {
        QList<Route> routes = editedRoutes();
        if (!routes.isEmpty())
            routes.removeAt(m_table->currentRow() >= 0 ? m_table->currentRow() : routes.size() - 1);
        showRoutes(routes);
    });
}

void RoutesSection::showValues(bool discardEdits)
{
    const Entity *entity = m_document.topology().entity(m_entity);
    if (entity && (std::exchange(m_shown, entity->routes) != entity->routes || discardEdits))
        showRoutes(m_shown);
}

void RoutesSection::showRoutes(const QList<Route> &routes)
{
    const QSignalBlocker quiet(m_table);
    m_table->setRowCount(int(routes.size()));
    for (int row = 0; row < routes.size(); ++row) {
        for (int column = 0; column < activeColumn; ++column) {
            auto *item = new QTableWidgetItem;
            item->setData(Qt::EditRole, routes[row].*routeNumbers[column]);
            item->setTextAlignment(Qt::AlignCenter);
            m_table->setItem(row, column, item);
        }
        auto *active = new QTableWidgetItem;
        active->setFlags(active->flags() & ~Qt::ItemIsEditable);
        active->setCheckState(routes[row].isActive() ? Qt::Checked : Qt::Unchecked);
        active->setData(Qt::UserRole, routes[row].flags & ~Route::Active);
        m_table->setItem(row, activeColumn, active);
    }
    m_table->setFixedHeight(m_table->horizontalHeader()->sizeHint().height() + 4 +
                            m_table->verticalHeader()->defaultSectionSize() *
                                std::clamp(m_table->rowCount(), 1, maxRouteRowsShown));
    updateButtons();
}

QList<Route> RoutesSection::editedRoutes() const
{
    QList<Route> routes(m_table->rowCount());
    for (int row = 0; row < routes.size(); ++row) {
        for (int column = 0; column < activeColumn; ++column)
            routes[row].*routeNumbers[column] = m_table->item(row, column)->data(Qt::EditRole).toUInt();
        const QTableWidgetItem *active = m_table->item(row, activeColumn);
        routes[row].flags =
            active->data(Qt::UserRole).toUInt() | (active->checkState() == Qt::Checked ? quint32{Route::Active} : 0);
    }
    return routes;
}

} // namespace qmc
