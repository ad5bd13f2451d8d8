#include "app/cli/cli.h"

#include "core/graph/tr.h"

namespace qmc {

std::span<const Subcommand> subcommands()
{
    static const Subcommand table[] = {
        {"list"_L1, "[SOURCE]", QT_TRANSLATE_NOOP("qmc::Tr", "List the media devices of this machine, or of a source."),
         runList},
        {"cameras"_L1, "SOURCE",
         QT_TRANSLATE_NOOP("qmc::Tr", "List the cameras, their modes, and the nodes that they reach."), runCameras},
        {"export"_L1, "SOURCE -o FILE", QT_TRANSLATE_NOOP("qmc::Tr", "Write a picture, a snapshot or a set-up script."),
         runExport, true},
        {"check"_L1, "SOURCE", QT_TRANSLATE_NOOP("qmc::Tr", "Say what would stop a stream."), runCheck},
        {"connect"_L1, "SOURCE [FROM [TO]]",
         QT_TRANSLATE_NOOP("qmc::Tr", "Set up every camera, one camera, or one path."), runConnect},
        {"capture"_L1, "SOURCE NODE...", QT_TRANSLATE_NOOP("qmc::Tr", "Stream video nodes briefly, and say what came."),
         runCapture},
        {"controls"_L1, "SOURCE [ENTITY [NAME=VALUE ...]]",
         QT_TRANSLATE_NOOP("qmc::Tr", "List or set the controls of sensors and nodes."), runControls},
        {"apply"_L1, "SOURCE FILE",
         QT_TRANSLATE_NOOP("qmc::Tr", "Restore a snapshot, a dump or a script of media-ctl lines."), runApply},
        {"diff"_L1, "SOURCE SOURCE", QT_TRANSLATE_NOOP("qmc::Tr", "Say how two set-ups differ."), runDiff},
        {"watch"_L1, "SOURCE", QT_TRANSLATE_NOOP("qmc::Tr", "Print each change, stream and reload as it happens."),
         runWatch},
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
