#include "core/transaction/progress.h"

#include "core/graph/describe.h"

namespace qmc {

QString Progress::text() const
{
    const std::optional<Step> now = step();
    if (!now)
        return {};
    const QString change = describe(now->topology, now->change);
    if (now->isRollback)
        return Tr::tr("Rolling back: %1").arg(change);
    if (now->total == 0)
        return Tr::tr("Step %1: %2").arg(QString::number(now->number), change);
    return Tr::tr("Step %1 of %2: %3").arg(QString::number(now->number), QString::number(now->total), change);
}

QStringList Progress::stepsBack() const
{
    QStringList steps;
    if (const std::optional<Step> now = step()) {
        for (const Change &change : now->changesBack())
            steps.append(describe(now->topology, change));
    }
    return steps;
}

void Progress::setStep(std::optional<Step> step)
{
    const QMutexLocker lock(&m_mutex);
    m_step = std::move(step);
}

std::optional<Progress::Step> Progress::step() const
{
    const QMutexLocker lock(&m_mutex);
    return m_step;
}

} // namespace qmc
