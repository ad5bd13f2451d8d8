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
    connect(this, &QLineEdit::textEdited, this, &Finder::populateCompleter);
    connect(&document, &Document::deviceReplaced, this, &QLineEdit::clear);
    connect(this, &QLineEdit::returnPressed, this, &Finder::findTyped);
}

void Finder::populateCompleter()
{
    if (!m_entities) {
        m_entities = new QStandardItemModel(this);
        m_list = new QCompleter(m_entities, this);
        m_list->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
        m_list->setWidget(this);
        connect(m_list, qOverload<const QModelIndex &>(&QCompleter::activated), this, [this](const QModelIndex &index) {
            clear();
            emit found(index.data(Qt::UserRole).toUInt());
        });
    }
    m_entities->clear();
    for (const Entity &entity : m_document.topology().entities) {
        if (finderText(entity).contains(text().trimmed(), Qt::CaseInsensitive)) {
            auto *item = new QStandardItem(finderText(entity));
            item->setData(entity.id, Qt::UserRole);
            // An exact name goes first, where Enter takes it.
            const bool exact =
                entity.name.compare(text().trimmed(), Qt::CaseInsensitive) == 0 || entity.devnode == text().trimmed();
            m_entities->insertRow(exact ? 0 : m_entities->rowCount(), item);
        }
    }
    if (text().isEmpty() || m_entities->rowCount() == 0) {
        m_list->popup()->hide();
        return;
    }
    m_list->complete(QRect(0, 0, std::max(width(), m_list->popup()->sizeHintForColumn(0) + 24), height()));
    m_list->popup()->setCurrentIndex(m_list->completionModel()->index(0, 0));
}

void Finder::findTyped()
{
    if (text().isEmpty())
        return;
    if (m_entities && m_entities->rowCount() > 0) {
        const QAbstractItemView *popup = m_list->popup();
        // With its list open, the completer answers the key.
        if (popup->isVisible())
            return;
        clear();
        emit found(m_entities->item(0)->data(Qt::UserRole).toUInt());
    } else if (const Result<EntityId> entity = findEntity(m_document.topology(), text().trimmed())) {
        clear();
        emit found(*entity);
    } else {
        emit notFound(entity.failure().message);
    }
}

} // namespace qmc
