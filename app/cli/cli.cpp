#include "app/cli/cli.h"

#include "core/graph/tr.h"

namespace qmc {

std::span<const Subcommand> subcommands()
{
    static const Subcommand table[] = {
        {"list"_L1, "[SOURCE]", QT_TRANSLATE_NOOP("qmc::Tr", "List the media devices of this machine, or of a source."),
         runList},
        {"export"_L1, "SOURCE -o FILE", QT_TRANSLATE_NOOP("qmc::Tr", "Write a picture, a snapshot or a set-up script."),
         runExport, true},
    };
    return table;
}

const Subcommand *subcommandNamed(const QString &name)
{
    for (const Subcommand &subcommand : subcommands()) {
        if (name == subcommand.name)
            return &subcommand;
    }
    return nullptr;
}

} // namespace qmc
