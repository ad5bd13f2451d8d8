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
    /// Another window may have saved positions meanwhile. They stay, apart from those of the cards that moved here.
    /// Without any positions `after`, all are forgotten.
    void changePositions(const QString &key, const Positions &before, const Positions &after);

    QStringList recentSources() const;
    void addRecentSource(const QString &source);

signals:
    void failed(const QString &message);

private:
    bool keepDamagedFile();
    /// With what other windows have written since this one read the file.
    QVariant latestValue(const QString &key) const;
    void write(const QString &key, const QVariant &value);

    QString m_path;
    QVariantMap m_values;
    QVariantMap m_unwritten;
    std::optional<QString> m_loadProblem;
    bool m_mayWrite = true;
};

} // namespace qmc
