#include "app/window/finder.h"

#include "app/picture/label.h"
#include "core/plan/match.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QStandardItemModel>

namespace qmc {
namespace {

QString finderText(const Entity &entity)
{
    return displayable(entity.name + u"   "_s + entity.devnode).trimmed();
}

} // namespace

Finder::Finder(Document &document, QWidget *parent) : QLineEdit(parent), m_document(document)
{
    setPlaceholderText(Tr::tr("Find an entity (Ctrl+F)"));
    setAccessibleName(Tr::tr("Find an entity"));
    connect(this, &QLineEdit::textEdited, this, &Finder::search);
    connect(this, &QLineEdit::returnPressed, this, &Finder::findTyped);
    connect(&document, &Document::deviceReplaced, this, &Finder::forgetSearch);
    connect(&document, &Document::failed, this, [this] { m_awaited.reset(); });
    // Queued, so that the views have the new device.
    connect(
        &document, &Document::opened, this,
        [this] {
            if (const std::optional<Match> match = std::exchange(m_awaited, std::nullopt);
                match && match->device == m_document.deviceIndex() && m_document.topology().entity(match->entity))
                emit found(match->entity);
        },
        Qt::QueuedConnection);
}

void Finder::forgetSearch()
{
    clear();
    m_devices.reset();
    m_isReading = m_findsWhenRead = false;
}

void Finder::search()
{
    m_findsWhenRead = false;
    if (text().isEmpty()) {
        m_devices.reset();
    } else if (m_document.deviceInfos().size() > 1 && !m_devices && !std::exchange(m_isReading, true)) {
        m_document.readAllDevices(this, [this](const QList<Topology> &devices) {
            if (!std::exchange(m_isReading, false))
                return;
            m_devices = devices;
            std::exchange(m_findsWhenRead, false) ? findTyped() : populateCompleter();
        });
    }
    populateCompleter();
}

/// Exact names go first, where Enter takes them, and within each kind the device that is shown.
QList<Finder::Match> Finder::matches() const
{
    const QString wanted = text().trimmed();
    QList<Match> exact;
    QList<Match> partial;
    const auto collect = [&](int device, const Topology &topology, const QString &suffix) {
        for (const Entity &entity : topology.entities) {
            const bool isExact = entity.name.compare(wanted, Qt::CaseInsensitive) == 0 || entity.devnode == wanted;
            if (finderText(entity).contains(wanted, Qt::CaseInsensitive))
                (isExact ? exact : partial).append({device, entity.id, finderText(entity) + suffix});
        }
    };
    collect(m_document.deviceIndex(), m_document.topology(), {});
    for (int device = 0; m_devices && device < m_devices->size(); ++device) {
        const DeviceInfo &info = m_devices->at(device).info;
        const QString name = info.model.isEmpty() ? Tr::tr("device %1").arg(device) : displayable(info.model);
        if (device != m_document.deviceIndex())
            collect(device, m_devices->at(device), u"   "_s + Tr::tr("(on %1)").arg(name));
    }
    return exact + partial;
}

void Finder::populateCompleter()
{
    if (!m_entities) {
        m_entities = new QStandardItemModel(this);
        m_list = new QCompleter(m_entities, this);
        m_list->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
        m_list->setWidget(this);
        connect(m_list, qOverload<const QModelIndex &>(&QCompleter::activated), this,
                [this](const QModelIndex &index) { goTo(m_listed.value(index.row())); });
    }
    m_entities->clear();
    m_listed = text().isEmpty() ? QList<Match>() : matches();
    for (const Match &match : std::as_const(m_listed))
        m_entities->appendRow(new QStandardItem(match.text));
    if (m_listed.isEmpty()) {
        m_list->popup()->hide();
        return;
    }
    m_list->complete(QRect(0, 0, std::max(width(), m_list->popup()->sizeHintForColumn(0) + 24), height()));
    m_list->popup()->setCurrentIndex(m_list->completionModel()->index(0, 0));
}

void Finder::findTyped()
{
    // With its list open, the completer answers the key.
    if (text().isEmpty() || (m_list && m_list->popup()->isVisible()))
        return;
    if (const QList<Match> all = matches(); !all.isEmpty())
        goTo(all.first());
    else if (m_isReading)
        m_findsWhenRead = true;
    else if (const Result<EntityId> entity = findEntity(m_document.topology(), text().trimmed()))
        goTo({m_document.deviceIndex(), *entity});
    else
        emit notFound(entity.failure().message);
}

void Finder::goTo(const Match &match)
{
    forgetSearch();
    if (match.device == m_document.deviceIndex()) {
        emit found(match.entity);
    } else {
        m_awaited = match;
        m_document.chooseDevice(match.device);
    }
}

} // namespace qmc
