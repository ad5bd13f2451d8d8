#include "core/plan/loose_names.h"

#include <QRegularExpression>

#include <algorithm>
#include <numeric>

namespace qmc {
namespace {

constexpr qsizetype cutAt = 31;

QString withoutBusNumber(QString name)
{
    static const QRegularExpression bus(u"\\b\\d+-(?=[0-9a-f]{4}\\b)"_s);
    return name.replace(bus, u"*-"_s);
}

/// Empty for a name that cannot have been cut.
QString stemOf(QString name)
{
    // A cut can fall inside a character, which a reader replaces or drops, or after a space, which it trims.
    const qsizetype length = name.size();
    while (name.endsWith(QChar::ReplacementCharacter))
        name.chop(1);
    // In a paste, the bytes that are left of it pass for Windows-1252, one character each.
    for (qsizetype left = 1; left <= 3 && left <= name.size(); ++left) {
        const char16_t lead = name.at(name.size() - left).unicode();
        if (lead >= 0xc2 && lead <= 0xf4 && name.chopped(left).toUtf8().size() + left == cutAt) {
            name.chop(left);
            break;
        }
    }
    const qsizetype bytes = name.toUtf8().size();
    if (bytes > cutAt || bytes < cutAt - (name.size() < length ? 3 : 1))
        return {};
    static const QRegularExpression cutAddress(u"\\b\\d+-(?=[0-9a-f]{0,3}$)"_s);
    return withoutBusNumber(name).replace(cutAddress, u"*-"_s);
}

qsizetype editDistance(const QString &a, const QString &b)
{
    QList<qsizetype> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : a) {
        qsizetype diagonal = row[0]++;
        for (qsizetype column = 1; column < row.size(); ++column) {
            const qsizetype replaced = diagonal + (letter == b.at(column - 1) ? 0 : 1);
            diagonal = row.at(column);
            row[column] = std::min({replaced, diagonal + 1, row.at(column - 1) + 1});
        }
    }
    return row.last();
}

QString nearestName(const QString &name, const QStringList &names)
{
    // No kernel's names are longer, and the cost grows with the square.
    constexpr qsizetype maxNameLength = 64;
    const QString wanted = name.left(maxNameLength).toLower();
    QString nearest;
    qsizetype least = std::numeric_limits<qsizetype>::max();
    for (const QString &candidate : names) {
        const QString other = candidate.left(maxNameLength).toLower();
        // A substring match ranks above everything except a one-letter typo.
        const bool isPart = wanted.size() >= 3 && other.contains(wanted);
        const qsizetype distance =
            isPart ? std::min<qsizetype>(editDistance(wanted, other), 2) : editDistance(wanted, other);
        const bool isNear = isPart || distance <= std::max<qsizetype>(1, wanted.size() / 3);
        if (isNear && distance < least) {
            least = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

} // namespace

LooseNames::LooseNames(const QStringList &names)
{
    for (const QString &name : names) {
        if (const QString stem = stemOf(name); !stem.isEmpty())
            m_stems.append(stem);
    }
    m_stems.removeDuplicates();
    std::ranges::stable_sort(m_stems, {}, &QString::size);
}

QString LooseNames::keyOf(const QString &name) const
{
    const QString ownStem = stemOf(name);
    const QString key = ownStem.isEmpty() ? withoutBusNumber(name) : ownStem;
    const auto stem = std::ranges::find_if(m_stems, [&](const QString &start) { return key.startsWith(start); });
    return stem == m_stems.end() ? key : *stem;
}

QStringList namesOf(const QList<Entity> &entities)
{
    QStringList names;
    for (const Entity &entity : entities)
        names.append(entity.name);
    return names;
}

Failure unknownEntity(const QString &text, const QList<Entity> &candidates)
{
    const auto node = std::ranges::find(candidates, u"/dev/"_s + text, &Entity::devnode);
    const QString nearest = node != candidates.end() ? node->devnode : nearestName(text, namesOf(candidates));
    return {Cause::NoSuchObject,
            nearest.isEmpty() ? Tr::tr("The device has no entity \"%1\".").arg(text)
                              : Tr::tr("The device has no entity \"%1\". Did you mean \"%2\"?").arg(text, nearest)};
}

} // namespace qmc
