#pragma once

#include "app/document/document.h"

#include <QLineEdit>

class QCompleter;
class QStandardItemModel;

namespace qmc {

/// Finds an entity by part of its name or device node, on any device of the source.
class Finder : public QLineEdit
{
    Q_OBJECT

public:
    explicit Finder(Document &document, QWidget *parent = nullptr);

signals:
    /// The entity's device is the one that is shown by then.
    void found(qmc::EntityId entity);
    void notFound(const QString &message);

private:
    struct Match {
        int device = 0;
        EntityId entity = 0;
        QString text;
    };

    void search();
    QList<Match> matches() const;
    void populateCompleter();
    void findTyped();
    void goTo(const Match &match);
    void forgetSearch();

    Document &m_document;
    std::optional<QList<Topology>> m_devices; ///< Read once for each search, if the source has several.
    bool m_isReading = false;
    bool m_findsWhenRead = false;
    std::optional<Match> m_awaited; ///< Its device is being opened.
    QList<Match> m_listed;
    // Made on first use, which keeps them out of the start-up time.
    QStandardItemModel *m_entities = nullptr;
    QCompleter *m_list = nullptr;
};

} // namespace qmc
