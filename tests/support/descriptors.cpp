#include "tests/support/descriptors.h"

#include "core/graph/tr.h"

#include <QDir>
#include <QTest>

namespace qmc::test {
namespace {

constexpr int closeTimeoutMs = 15000;

} // namespace

QStringList openDescriptors()
{
    QStringList targets;
    const QDir folder(u"/proc/self/fd"_s);
    for (const QFileInfo &entry : folder.entryInfoList(QDir::AllEntries | QDir::System | QDir::NoDotAndDotDot)) {
        // One that has closed since it was listed has no target.
        if (const QString target = entry.symLinkTarget(); !target.isEmpty() && !target.endsWith(u"[eventfd]"))
            targets.append(target);
    }
    return targets;
}

QStringList descriptorsLeakedSince(const QStringList &before)
{
    QStringList opened;
    const auto noneIsLeft = [&] {
        opened = openDescriptors();
        for (const QString &target : before)
            opened.removeOne(target);
        return opened.isEmpty();
    };
    return QTest::qWaitFor(noneIsLeft, closeTimeoutMs) ? QStringList() : opened;
}

} // namespace qmc::test
