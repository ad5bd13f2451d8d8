#include "app/cli/cli.h"

#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "core/graph/describe.h"
#include "core/graph/names.h"
#include "core/graph/pipeline.h"
#include "core/source/source.h"
#include "core/text/commands/command_writer.h"

namespace qmc {
namespace {

void printPad(const Topology &topology, const LinkIndex &links, PadId id)
{
    const Pad &pad = *topology.pad(id);
    QStringList words{Tr::tr("pad %1").arg(id.index), flagNames(FlagsOf::Pad, pad.flags).join(u',')};
    for (const Format &format : pad.formats)
        words.append(describe(format));
    printLine(u"  "_s + words.join(u"  "_s));
    for (const Link *link : links.at(id)) {
        const bool outbound = link->source == id;
        printLine(u"    %1 %2 [%3]"_s.arg(outbound ? u"->"_s : u"<-"_s,
                                          describe(topology, outbound ? link->sink : link->source),
                                          flagNames(FlagsOf::Link, link->flags).join(u',')));
    }
}

void printTopology(const Topology &topology)
{
    QStringList title{topology.info.model, topology.info.driver, topology.info.path};
    title.removeAll(QString());
    printLine(title.join(u"  "_s));
    const LinkIndex links(topology);
    for (const Entity &entity : topology.entities) {
        printLine(u"\n%1: %2  %3"_s.arg(QString::number(entity.id), entity.name, entity.devnode));
        for (const Pad &pad : entity.pads)
            printPad(topology, links, {entity.id, pad.index});
    }
    for (const Stream &stream : topology.streams)
        printLine(u'\n' + describe(topology, stream));
    printLine({});
}

} // namespace

int printInsteadOfWindow(QString source, std::optional<int> deviceIndex)
{
    if (source.isEmpty())
        source = defaultSource();
    const Result<QList<Topology>> devices = readDevices(source, deviceIndex);
    if (!devices)
        return failUnreadable(devices.failure());
    for (const Topology &topology : *devices)
        printTopology(topology);
    printNote(
        Tr::tr(
            "There is no display, so the graph was printed as text.\n"
            "  For a window: log in with \"ssh -X\" or waypipe, or run \"qmediactl ssh://user@board\" on a desktop.\n"
            "  For a picture: qmediactl export %1 -o graph.svg")
            .arg(shellQuote(source)));
    return Done;
}

} // namespace qmc
