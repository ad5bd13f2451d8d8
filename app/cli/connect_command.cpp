#include "app/cli/connect_command.h"

#include "app/cli/cli.h"
#include "app/cli/console.h"
#include "app/cli/interruption.h"
#include "core/check/check.h"
#include "core/check/upstream.h"
#include "core/connect/connect.h"
#include "core/connect/notes.h"
#include "core/connect/wiring.h"
#include "core/graph/describe.h"
#include "core/plan/match.h"

#include <algorithm>

namespace qmc {
namespace {

/// One run of the subcommand, once its source is open.
class ConnectRun
{
public:
    ConnectRun(const ChangeArguments &parser, const OpenDevice &open, QList<Path> paths, FormatRequest request)
        : m_parser(parser), m_open(open), m_before(open.topology()), m_paths(std::move(paths)),
          m_request(std::move(request))
    {
    }

    MaybeFailure run()
    {
        if (const MaybeFailure failure = choosePaths())
            return failure;
        const MaybeFailure failure = m_parser.isDryRun() || m_parser.readOnly() ? forecast() : send();
        for (const QString &line : std::as_const(m_listing))
            m_parser.say(line);
        return failure ? failure : m_parser.save(m_open);
    }

private:
    ConnectRequest request() const
    {
        return {.paths = m_paths, .format = m_request, .only = m_parser.isSet(u"only"_s)};
    }

    MaybeFailure choosePaths()
    {
        QStringList listing{Tr::tr("--path N picks one of these:")};
        for (qsizetype index = 0; index < m_paths.size(); ++index)
            listing.append(u"  %1  %2"_s.arg(QString::number(index), describe(m_before, m_paths.at(index))));
        const bool isGiven = m_parser.isSet(u"path"_s);
        bool isNumber = true;
        m_first = isGiven ? m_parser.value(u"path"_s).toInt(&isNumber) : 0;
        if (!isNumber || m_first < 0 || m_first >= m_paths.size())
            return badInput(Tr::tr("There is no path \"%1\". %2").arg(m_parser.value(u"path"_s), listing.join(u'\n')));
        if (m_paths.size() > 1)
            m_listing = listing;
        m_paths = m_paths.mid(m_first, isGiven ? 1 : -1);
        return std::nullopt;
    }

    MaybeFailure announce(const ConnectOutcome &outcome) const
    {
        for (const PathOutcome &failed : outcome.failedTries) {
            if (failed.pathIndex != outcome.pathIndex)
                printNote(Tr::tr("Path %1 does not work. %2")
                              .arg(QString::number(m_first + failed.pathIndex), failed.reason));
        }
        const Path &path = m_paths.at(outcome.pathIndex);
        m_parser.say(Tr::tr("Path %1: %2").arg(QString::number(m_first + outcome.pathIndex), describe(m_before, path)));
        for (const QString &note : notesOnConnecting(m_before, *outcome.after, path))
            printNote(note);
        if (!changesToStreamAlone(*outcome.after, path.links.last().sink.entity).isEmpty())
            printNote(Tr::tr("--only unlinks the other nodes of this camera."));
        return m_parser.show(m_before, outcome.sent);
    }

    MaybeFailure forecast() const
    {
        const ConnectOutcome outcome = m_open.device->forecast(request());
        if (outcome.failure && isLost(*outcome.failure))
            return outcome.failure;
        if (outcome.failure)
            return Failure{Cause::Refused, Tr::tr("The forecast is that this fails. %1").arg(outcome.failure->message)};
        const MaybeFailure failure = announce(outcome);
        if (!failure && !outcome.sent.isEmpty())
            m_parser.say(Tr::tr("This is a forecast: a driver can answer a real change differently."));
        return failure;
    }

    MaybeFailure send() const
    {
        ConsoleProgress progress;
        const ConnectOutcome outcome = m_open.device->connect(request(), &progress);
        if (!outcome.failure && outcome.after)
            announce(outcome);
        return m_parser.report(m_open, outcome);
    }

    const ChangeArguments &m_parser;
    const OpenDevice &m_open;
    const Topology m_before;
    QList<Path> m_paths;
    const FormatRequest m_request;
    qsizetype m_first = 0;
    QStringList m_listing; ///< Of the paths, where there is a choice.
};

/// Returns whether the node can stream.
bool reportVerdict(const ChangeArguments &parser, MediaDevice &device, EntityId node, QStringList &warnings)
{
    const Report report = device.checkNode(node);
    for (const Verdict &verdict : report.verdicts) {
        parser.say(u"%1: %2"_s.arg(describe(device.topology(), node), verdict.message));
        warnings.append(verdict.unknowns);
    }
    for (const Finding &finding : report.findings) {
        // The notes have said that.
        if (finding.kind != Finding::Kind::AwaitedNode)
            warnings.append(finding.message);
    }
    // Without a signal the set-up is done all the same, and works once the cable is in.
    return std::ranges::none_of(report.findings, [](const Finding &finding) {
        return finding.isError() && finding.kind != Finding::Kind::NoSignal;
    });
}

} // namespace

int reportVerdicts(const ChangeArguments &parser, MediaDevice &device, const QList<EntityId> &nodes)
{
    QStringList warnings;
    int ready = 0;
    for (const EntityId node : nodes)
        ready += parser.isDryRun() || reportVerdict(parser, device, node, warnings) ? 1 : 0;
    warnings.removeDuplicates();
    for (const QString &warning : std::as_const(warnings))
        printWarning(warning);
    return ready;
}

int runConnect(const QStringList &arguments)
{
    ChangeArguments parser(u"connect"_s);
    parser.addOptions({{u"path"_s, Tr::tr("Pick among the paths, from 0. Default: the first that works."), u"N"_s},
                       {u"size"_s, Tr::tr("The size of the picture at TO."), u"WxH"_s},
                       {u"sensor-size"_s, Tr::tr("The size that FROM sends."), u"WxH"_s},
                       {u"fps"_s, Tr::tr("The frame rate of FROM."), u"N"_s},
                       {u"only"_s, Tr::tr("Unlink the camera's other nodes, if the driver would wait for them.")},
                       {u"code"_s, Tr::tr("The bus code that FROM sends, such as SRGGB8_1X8."), u"CODE"_s},
                       {u"pixel-format"_s, Tr::tr("The pixel format of TO, such as NV12."), u"FOURCC"_s}});
    if (const std::optional<int> status = parser.read(arguments, 1, 3))
        return *status;
    const Result<FormatRequest> request =
        parseFormatRequest(parser.given(u"size"_s), parser.given(u"code"_s), parser.given(u"pixel-format"_s),
                           parser.given(u"sensor-size"_s), parser.given(u"fps"_s));
    if (request && parser.positionalArguments().size() < 3)
        return runConnectCameras(parser, *request);
    const Result<OpenDevice> open = request ? parser.open(parser.positional(2)) : request.failure();
    if (!open)
        return failUnreadable(open.failure());
    const Result<EntityId> from = findEntity(open->topology(), parser.positional(1));
    const Result<EntityId> to = findEntity(open->topology(), parser.positional(2));
    if (!from || !to)
        return failUnreadable(from ? to.failure() : from.failure());
    if (request->pixelFormat && !open->topology().entity(*to)->isVideoNode())
        return fail(badInput(
            Tr::tr("--pixel-format needs a video node, and %1 is not one.").arg(describe(open->topology(), *to))));
    const QList<Path> paths = findPaths(open->topology(), *from, *to);
    if (const MaybeFailure failure = paths.isEmpty() ? explainNoPath(open->topology(), *from, *to)
                                                     : ConnectRun(parser, *open, paths, *request).run())
        return fail(*failure);
    return reportVerdicts(parser, *open->device, {*to}) == 1 ? Done : Refused;
}

} // namespace qmc
