#pragma once

#include "app/document/document.h"

#include <QLineEdit>

class QCompleter;
class QStandardItemModel;

namespace qmc {

/// Finds an entity by part of its name or device node.
class Finder : public QLineEdit
{
    Q_OBJECT

public:
    explicit Finder(Document &document, QWidget *parent = nullptr);

signals:
    void found(qmc::EntityId entity);
    void notFound(const QString &message);

private:
    void populateCompleter();
    void findTyped();

    Document &m_document;
    // Made on first use, which keeps them out of the start-up time.
    QStandardItemModel *m_entities = nullptr;
    QCompleter *m_list = nullptr;
};

} // namespace qmc
