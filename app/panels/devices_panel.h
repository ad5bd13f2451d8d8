#pragma once

#include "app/document/document.h"
#include "core/device/kernel/device_watcher.h"
#include "core/device/kernel/locator.h"

#include <QListWidget>

namespace qmc {

/// The devices of the open file or board, those of this machine as they come and go, and the demo board.
class DevicesPanel : public QListWidget
{
    Q_OBJECT

public:
    explicit DevicesPanel(Document &document, QWidget *parent = nullptr);

signals:
    void openRequested(const QString &source);

private:
    struct Entry {
        QString text;
        MaybeFailure problem;
        std::optional<QString> source; ///< To open; none for one of the open source's devices.
        int index = 0;
        bool current = false;

        bool operator==(const Entry &) const = default;
    };

    void scan();
    QList<Entry> entries() const;
    void refresh();
    void choose(const QModelIndex &index);

    Document &m_document;
    QList<FoundDevice> m_local;
    QList<Entry> m_entries;
    DeviceWatcher m_watcher;
    Worker m_scanner{nullptr, Worker::Jobs::MayHang};
    LatestJob m_scanning;
};

} // namespace qmc
