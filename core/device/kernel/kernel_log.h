#pragma once

#include "core/stream/outcome.h"

#include <QFile>

namespace qmc {

/// Collects what the kernel logs from now on.
class KernelLogReader
{
public:
    KernelLogReader();

    KernelLog take();

private:
    QFile m_file;
    int m_openError = 0;
};

/// While it lives, the media core says why it refuses a pipeline. Only the messages that were off are put back.
class DynamicDebug
{
public:
    DynamicDebug();
    ~DynamicDebug();
    Q_DISABLE_COPY_MOVE(DynamicDebug)

    /// Why it could not be turned on.
    const std::optional<QString> &obstacle() const { return m_obstacle; }

private:
    bool setAll(const QByteArray &flags);

    QFile m_control;
    QByteArrayList m_sites; ///< "file drivers/media/mc/mc-entity.c line 98"
    std::optional<QString> m_obstacle;
};

} // namespace qmc
