#include "app/cli/check_command.h"

#include "app/cli/arguments.h"
#include "app/cli/cameras_command.h"
#include "app/cli/cli.h"
#include "app/cli/console.h"
#include "core/connect/cameras.h"
#include "core/graph/describe.h"
#include "core/graph/namesakes.h"
#include "core/graph/pipeline.h"
#include "core/plan/match.h"
#include "core/text/commands/command_writer.h"
#include "core/text/topology_file.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>

namespace qmc {
namespace {

QString stateName(Verdict::State state)
{
    switch (state) {
    case Verdict::State::Streaming:
        return u"streaming"_s;
    case Verdict::State::Ready:
        return u"ready"_s;
    case Verdict::State::Blocked:
        return u"blocked"_s;
    case Verdict::State::NotConnected:
        break;
    }
    return u"not-connected"_s;
}

template <typename Number>
QJsonArray jsonNumbers(const QList<Number> &numbers)
{
    QJsonArray array;
    for (const Number number : numbers)
        array.append(qint64{number});
    return array;
}

QStringList remedyCommands(const Topology &topology, const Finding::Remedy &remedy)
{
    QStringList lines;
    for (const Change &change : remedy.changes)
        lines.append(commandLine(topology, change));
    return lines;
}

QByteArray reportJson(const Topology &topology, const Report &report)
{
    QJsonArray findings;
    for (const Finding &finding : report.findings)
        findings.append(findingJson(topology, finding));
    QJsonArray verdicts;
    for (const Verdict &verdict : report.verdicts) {
        const Entity &node = *topology.entity(verdict.node);
        verdicts.append(QJsonObject{{u"entity"_s, qint64{node.id}},
                                    {u"name"_s, node.name},
                                    {u"devnode"_s, node.devnode.isEmpty() ? QJsonValue() : node.devnode},
                                    {u"state"_s, stateName(verdict.state)},
                                    {u"message"_s, verdict.message},
                                    {u"findings"_s, jsonNumbers(verdict.findings)},
                                    {u"unknowns"_s, QJsonArray::fromStringList(verdict.unknowns)}});
    }
    return QJsonDocument(QJsonObject{{u"findings"_s, findings}, {u"verdicts"_s, verdicts}}).toJson();
}

void printVerdicts(const Topology &topology, const Report &report)
{
    const NamesakeIndex names(topology);
    QSet<EntityId> reached;
    for (const Camera &camera : camerasOf(topology))
        reached.unite(reachableFrom(topology, camera.entity));
    const bool isMemoryToMemory = reached.isEmpty() && std::ranges::find(report.findings, Finding::Kind::NoSensor,
                                                                         &Finding::kind) == report.findings.end();
    QList<EntityId> unreached;
    for (const Verdict &verdict : report.verdicts) {
        if (verdict.state == Verdict::State::NotConnected && !isMemoryToMemory && !reached.contains(verdict.node) &&
            topology.entity(verdict.node)->pads.first().isSink())
            unreached.append(verdict.node);
    }
    if (report.verdicts.size() == 1)
        unreached.clear();
    const QSet<EntityId> isUnreached(unreached.cbegin(), unreached.cend());
    QStringList unknowns;
    QSet<QString> seen;
    for (const Verdict &verdict : report.verdicts) {
        if (isUnreached.contains(verdict.node))
            continue;
        const QString devnode = topology.entity(verdict.node)->devnode;
        printLine(u"%1: %2"_s.arg((devnode + u' ' + describe(topology, verdict.node)).trimmed(), verdict.message));
        for (const QString &unknown : verdict.unknowns) {
            if (!seen.contains(unknown))
                unknowns.append(*seen.insert(unknown));
        }
    }
    if (!unreached.isEmpty())
        printLine(Tr::tr("No camera reaches %1.").arg(nodeNames(topology, unreached)));
    for (const QString &unknown : std::as_const(unknowns))
        printLine(Tr::tr("not checked: %1").arg(unknown));
}

} // namespace

QJsonObject findingJson(const Topology &topology, const Finding &finding)
{
    QJsonObject object{{u"severity"_s, finding.isError() ? u"error"_s : u"warning"_s},
                       {u"kind"_s, kindName(finding.kind)},
                       {u"message"_s, finding.message},
                       {u"entities"_s, jsonNumbers(finding.entities)}};
    const auto padJson = [](PadId pad) {
        return QJsonObject{{u"entity"_s, qint64{pad.entity}}, {u"pad"_s, qint64{pad.index}}};
    };
    if (finding.link) {
        object[u"link"] =
            QJsonObject{{u"source"_s, padJson(finding.link->source)}, {u"sink"_s, padJson(finding.link->sink)}};
    }
    if (finding.remedy) {
        object[u"remedy"] =
            QJsonObject{{u"title"_s, finding.remedy->title},
                        {u"commands"_s, QJsonArray::fromStringList(remedyCommands(topology, *finding.remedy))}};
    }
    return object;
}

void printFindings(const Topology &topology, const Report &report)
{
    QList<Changes> printed;
    for (const Finding &finding : report.findings) {
        printLine((finding.isError() ? Tr::tr("error: %1") : Tr::tr("warning: %1")).arg(finding.message));
        if (finding.remedy && printed.contains(finding.remedy->changes)) {
            printLine(u"  "_s + Tr::tr("The commands above mend this too."));
        } else if (finding.remedy) {
            printed.append(finding.remedy->changes);
            printLine(u"  %1:\n    %2"_s.arg(finding.remedy->title,
                                             remedyCommands(topology, *finding.remedy).join(u"\n    "_s)));
        }
    }
}

int runCheck(const QStringList &arguments)
{
    Arguments parser(u"check"_s);
    parser.addOptions({{u"to"_s, Tr::tr("Only what stops this video node."), u"NODE"_s},
                       {u"json"_s, Tr::tr("Print the findings and verdicts as JSON.")}});
    if (const std::optional<int> status = parser.read(arguments, 1, 1))
        return *status;
    const Result<OpenDevice> open = openDevice(parser.positional(0), parser.deviceIndex(), parser.given(u"to"_s));
    if (!open)
        return failUnreadable(open.failure());
    Report report = open->device->check();
    const Topology &topology = open->topology();
    if (parser.isSet(u"to"_s)) {
        const Result<EntityId> node = findEntity(topology, parser.value(u"to"_s));
        if (!node)
            return failUnreadable(node.failure());
        report = open->device->checkNode(*node);
        if (report.verdicts.isEmpty())
            return fail(badInput(Tr::tr("--to takes a video node, and %1 is not one.").arg(describe(topology, *node))));
    }
    report = open->device->withPlannedRemedies(report);
    if (parser.isSet(u"json"_s)) {
        if (const MaybeFailure failure = writeOutput(u"-"_s, reportJson(topology, report)))
            return fail(*failure);
    } else {
        printFindings(topology, report);
        if (report.findings.isEmpty() && !parser.isSet(u"to"_s))
            printLine(topology.isPartial() ? Tr::tr("No problems found in what the dump shows, but it is not complete.")
                                           : Tr::tr("No problems found."));
        printVerdicts(topology, report);
        for (const QString &line : parser.isSet(u"to"_s) ? QStringList() : adviceOnCameras(parser, *open))
            printLine(line);
    }
    return std::ranges::any_of(report.findings, &Finding::isError) ? Refused : Done;
}

} // namespace qmc
