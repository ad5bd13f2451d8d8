#include "app/cli/cli.h"

#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "core/plan/diff.h"
#include "core/plan/match.h"

namespace qmc {
namespace {

/// Returns whether they differ.
bool printDifferences(const Topology &a, const Topology &b, const QString &prefix)
{
    for (const QString &note : matchEntities(a, b).notes)
        printNote(prefix + note);
    const QList<Difference> differences = diff(a, b);
    for (const Difference &difference : differences)
        printLine(prefix + difference.text);
    return !differences.isEmpty();
}

/// Devices are numbered differently from boot to boot, so each is compared with the one most like it.
bool printAllDifferences(const QList<Topology> &first, const QList<Topology> &second)
{
    const bool firstHasFewer = first.size() <= second.size();
    const QList<Topology> &fewer = firstHasFewer ? first : second;
    QList<Topology> others = firstHasFewer ? second : first;
    bool differ = fewer.size() > 1 && fewer.size() != others.size();
    if (first.size() != second.size()) {
        (differ ? printLine : printNote)(Tr::tr("The number of devices is %1 in the first and %2 in the second.")
                                             .arg(QString::number(first.size()), QString::number(second.size())));
    }
    for (qsizetype index = 0; index < fewer.size(); ++index) {
        const Topology &one = fewer.at(index);
        const Result<Topology> alike = pickBestMatch(others, one);
        const Topology other = others.takeAt(alike ? others.indexOf(*alike) : 0);
        const QString prefix = fewer.size() > 1 ? Tr::tr("Device %1: ").arg(index) : QString();
        differ = printDifferences(firstHasFewer ? one : other, firstHasFewer ? other : one, prefix) || differ;
    }
    return differ;
}

} // namespace

int runDiff(const QStringList &arguments)
{
    Arguments parser(u"diff"_s);
    if (const std::optional<int> status = parser.read(arguments, 2, 2))
        return *status;
    if (parser.positional(0) == u"-" && parser.positional(1) == u"-")
        return fail(badInput(Tr::tr("Standard input can be read only once.")));
    QList<QList<Topology>> sides;
    for (const QString &source : parser.positionalArguments()) {
        const Result<QList<Topology>> devices = readDevices(source, std::nullopt);
        if (!devices)
            return failUnreadable(devices.failure());
        sides.append(*devices);
    }
    // --device picks on each side that has a choice.
    const bool hasChoice = sides.first().size() > 1 || sides.last().size() > 1;
    for (QList<Topology> &devices : sides) {
        const std::optional<int> index = parser.deviceIndex();
        if (!index || (hasChoice && devices.size() == 1))
            continue;
        if (*index >= devices.size())
            return fail(badInput(Tr::tr("There is no device %1: they are counted from 0.").arg(*index)));
        devices = {devices.at(*index)};
    }
    return printAllDifferences(sides.first(), sides.last()) ? Refused : Done;
}

} // namespace qmc
