#include "app/cli/cli.h"

#include "app/cli/change_arguments.h"
#include "app/cli/console.h"
#include "app/cli/interruption.h"
#include "core/text/apply_file.h"
#include "core/text/topology_file.h"

namespace qmc {

int runApply(const QStringList &arguments)
{
    const qsizetype afterDashes = arguments.contains(u"--") ? arguments.size() - arguments.indexOf(u"--") - 1 : 0;
    ChangeArguments parser(u"apply"_s);
    if (const std::optional<int> status = parser.read(arguments, 2, 2 + afterDashes))
        return *status;
    if (parser.positional(0) == u"-" && parser.positional(1) == u"-")
        return fail(badInput(Tr::tr("Standard input can be read only once.")));
    const Result<QByteArray> contents = readInput(parser.positional(1));
    if (!contents)
        return failUnreadable(contents.failure());
    const Result<OpenDevice> open = parser.open();
    if (!open)
        return failUnreadable(open.failure());
    const Result<Plan> plan = open->device->planApply(*contents, {}, parser.positionalArguments().mid(2));
    if (!plan)
        return fail(plan.failure());
    for (const QString &note : plan->notes)
        printWarning(note);
    MaybeFailure failure = parser.show(open->topology(), plan->changes);
    if (!failure && !parser.isDryRun() && !plan->changes.isEmpty()) {
        ConsoleProgress progress;
        failure = parser.report(*open, open->device->apply(plan->changes, &progress));
    }
    if (!failure)
        failure = parser.save(*open);
    return failure ? fail(*failure) : Done;
}

} // namespace qmc
