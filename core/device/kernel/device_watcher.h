#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

namespace qmc {

/// Says when kernel::findMediaDevices() may have another answer. It opens no device and does not poll.
class DeviceWatcher : public QObject
{
    Q_OBJECT

public:
    explicit DeviceWatcher(QObject *parent = nullptr);

signals:
    /// Media nodes came, went or changed permissions.
    void devicesChanged();

private:
    QFileSystemWatcher m_folder{this};
    QTimer m_settle{this};
    QStringList m_stamps;
};

} // namespace qmc
