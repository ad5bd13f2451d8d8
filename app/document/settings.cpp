#include "app/document/settings.h"

#include <QCryptographicHash>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSettings>
#include <QStandardPaths>

#include <cmath>

namespace qmc {
namespace {

constexpr qsizetype maxRecentSources = 10;
constexpr qreal maxCoordinate = 900000;
constexpr QLatin1StringView positionsGroup("positions/");

std::optional<Positions> parsePositions(const QVariant &value)
{
    const QJsonDocument json = QJsonDocument::fromJson(value.toString().toUtf8());
    if (!json.isObject())
        return std::nullopt;
    Positions positions;
    const QJsonObject cards = json.object();
    for (auto card = cards.begin(); card != cards.end(); ++card) {
        const QJsonArray point = card->toArray();
        const auto isCoordinate = [](const QJsonValue &number) {
            return number.isDouble() && std::abs(number.toDouble()) < maxCoordinate;
        };
        if (point.size() != 2 || !isCoordinate(point[0]) || !isCoordinate(point[1]))
            return std::nullopt;
        positions.insert(card.key(), {point[0].toDouble(), point[1].toDouble()});
    }
    return positions;
}

QVariant textOf(const Positions &positions)
{
    QJsonObject cards;
    for (const auto &[card, point] : positions.asKeyValueRange())
        cards.insert(card, QJsonArray{point.x(), point.y()});
    return cards.isEmpty() ? QVariant() : QString::fromUtf8(QJsonDocument(cards).toJson(QJsonDocument::Compact));
}

} // namespace

QString Settings::defaultPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + u"/qmediactl/qmediactl.conf"_s;
}

Settings::Settings(const QString &path) : m_path(path)
{
    const QSettings file(path, QSettings::IniFormat);
    bool damaged = false;
    for (const QString &key : file.allKeys()) {
        if (key.startsWith(positionsGroup) && !parsePositions(file.value(key))) {
            damaged = true;
            m_unwritten.insert(key, {});
        } else {
            m_values.insert(key, file.value(key));
        }
    }
    if (damaged || file.status() != QSettings::NoError)
        m_mayWrite = keepDamagedFile();
}

bool Settings::keepDamagedFile()
{
    QString copy = m_path + u".damaged"_s;
    for (int number = 2; QFile::exists(copy); ++number)
        copy = m_path + u".damaged"_s + QString::number(number);
    if (!QFile(m_path).open(QIODevice::ReadOnly) || !QFile::rename(m_path, copy)) {
        m_loadProblem =
            Tr::tr("The settings file %1 cannot be read in full. It is left as it is, and no settings will be saved.")
                .arg(m_path);
        return false;
    }
    m_loadProblem =
        Tr::tr("The settings file was damaged. What could be read is in use, and the original is kept as %1.")
            .arg(copy);
    QSettings repaired(m_path, QSettings::IniFormat);
    for (const auto &[key, value] : m_values.asKeyValueRange())
        repaired.setValue(key, value);
    m_unwritten.insert(m_values);
    return true;
}

void Settings::setValue(const QString &key, const QVariant &value)
{
    if (m_values.value(key) == value && m_unwritten.isEmpty())
        return;
    m_values.insert(key, value);
    write(key, value);
}

QVariant Settings::latestValue(const QString &key) const
{
    return m_unwritten.contains(key) ? m_unwritten.value(key) : QSettings(m_path, QSettings::IniFormat).value(key);
}

void Settings::write(const QString &key, const QVariant &value)
{
    m_unwritten.insert(key, value);
    if (!m_mayWrite)
        return;
    // Only changed keys are written, so that two windows do not undo each other's.
    QSettings file(m_path, QSettings::IniFormat);
    for (const auto &[unwrittenKey, unwrittenValue] : m_unwritten.asKeyValueRange())
        unwrittenValue.isValid() ? file.setValue(unwrittenKey, unwrittenValue) : file.remove(unwrittenKey);
    file.sync();
    if (file.status() == QSettings::NoError)
        m_unwritten.clear();
    else
        emit failed(Tr::tr("The settings could not be saved to %1: the disk is full, or the file is not writable.")
                        .arg(m_path));
}

QString Settings::positionsKey(const Topology &topology, const QString &view)
{
    QStringList identity{topology.info.driver, topology.info.model, topology.info.busInfo};
    // A dump without a header can be identified only by its contents.
    if (topology.info.driver.isEmpty()) {
        for (const Entity &entity : topology.entities)
            identity.append(entity.name);
    }
    const QByteArray digest = QCryptographicHash::hash(identity.join(u'\n').toUtf8(), QCryptographicHash::Sha256);
    return positionsGroup + QString::fromLatin1(digest.toHex().left(16)) + u'-' + view;
}

Positions Settings::positions(const QString &key) const
{
    return parsePositions(value(key)).value_or(Positions());
}

void Settings::changePositions(const QString &key, const Positions &before, const Positions &after)
{
    Positions stored = after.isEmpty() ? Positions() : parsePositions(latestValue(key)).value_or(Positions());
    for (const auto &[card, point] : after.asKeyValueRange()) {
        if (!stored.contains(card) || !before.contains(card) || before.value(card) != point)
            stored.insert(card, point);
    }
    // This window goes on with its own, so that no card jumps.
    m_values.insert(key, textOf(after));
    write(key, textOf(stored));
}

QStringList Settings::recentSources() const
{
    return value(u"recent"_s).toStringList();
}

void Settings::addRecentSource(const QString &source)
{
    QStringList recent = latestValue(u"recent"_s).toStringList();
    recent.removeAll(source);
    recent.prepend(source);
    setValue(u"recent"_s, recent.mid(0, maxRecentSources));
}

} // namespace qmc
