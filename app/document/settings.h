#pragma once

#include "core/graph/topology.h"
#include "core/layout/layout.h"

#include <QObject>
#include <QVariant>

namespace qmc {

/// What the window remembers, in one INI file. What cannot be written is kept for as long as the program runs.
class Settings : public QObject
{
    Q_OBJECT

public:
    static QString defaultPath();

    explicit Settings(const QString &path);

    /// Set when the file was found damaged.
    std::optional<QString> loadProblem() const { return m_loadProblem; }

    QVariant value(const QString &key, const QVariant &fallback = {}) const { return m_values.value(key, fallback); }
    /// An invalid value removes the key.
    void setValue(const QString &key, const QVariant &value);

    /// Where the user put a device's cards in one view. The key leaves out what changes between boots.
    static QString positionsKey(const Topology &topology, const QString &view);
    Positions positions(const QString &key) const;
    void setPositions(const QString &key, const Positions &positions);

    QStringList recentSources() const;
    void addRecentSource(const QString &source);

signals:
    void failed(const QString &message);

private:
    bool keepDamagedFile();

    QString m_path;
    QVariantMap m_values;
    QVariantMap m_unwritten;
    std::optional<QString> m_loadProblem;
    bool m_mayWrite = true;
};

} // namespace qmc
