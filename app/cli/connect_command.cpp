#include "app/cli/cli.h"

#include "app/cli/change_arguments.h"
#include "app/cli/check_command.h"
#include "app/cli/console.h"
#include "app/cli/interruption.h"
#include "core/check/check.h"
#include "core/check/upstream.h"
#include "core/connect/connect.h"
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
        for (qsizetype index = 0; index < outcome.path(); ++index)
            printNote(Tr::tr("Path %1 does not work. %2")
                          .arg(QString::number(m_first + index), outcome.failedTries.at(index).reason));
        const Path &path = m_paths.at(outcome.path());
        m_parser.say(Tr::tr("Path %1: %2").arg(QString::number(m_first + outcome.path()), describe(m_before, path)));
        for (const QString &note : notesOnConnecting(m_before, *outcome.after, path))
            printNote(note);
        return m_parser.show(m_before, outcome.sent);
    }

    MaybeFailure forecast() const
    {
        const ConnectOutcome outcome = m_open.device->forecast({m_paths, m_request});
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
        const ConnectOutcome outcome = m_open.device->connect({m_paths, m_request}, &progress);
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

int reportVerdict(const ChangeArguments &parser, const OpenDevice &open, EntityId node)
{
    const Report report = open.device->checkNode(node);
    const Topology &topology = open.topology();
    for (const Verdict &verdict : report.verdicts) {
        parser.say(u"%1: %2"_s.arg(describe(topology, node), verdict.message));
        const QStringList said = notesOnRequiredNodes(topology, node);
        for (const QString &unknown : verdict.unknowns) {
            if (!said.contains(unknown))
                printWarning(unknown);
        }
    }
    for (const Finding &finding : report.findings)
        printWarning(finding.message);
    // Without a signal the set-up is done all the same, and works once the cable is in.
    const auto stopsStream = [](const Finding &finding) {
        return finding.isError() && finding.kind != Finding::Kind::NoSignal;
    };
    return std::ranges::any_of(report.findings, stopsStream) ? Refused : Done;
}

} // namespace

int runConnect(const QStringList &arguments)
{
    ChangeArguments parser(u"connect"_s);
    parser.addOptions({{u"path"_s, Tr::tr("Pick among the paths, from 0. Default: the first that works."), u"N"_s},
                       {u"size"_s, Tr::tr("The size of the picture at TO."), u"WxH"_s},
                       {u"code"_s, Tr::tr("The bus code that FROM sends, such as SRGGB8_1X8."), u"CODE"_s},
                       {u"pixel-format"_s, Tr::tr("The pixel format of TO, such as NV12."), u"FOURCC"_s}});
    if (const std::optional<int> status = parser.read(arguments, 3, 3))
        return *status;
    const Result<FormatRequest> request =
        parseFormatRequest(parser.given(u"size"_s), parser.given(u"code"_s), parser.given(u"pixel-format"_s));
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
    return parser.isDryRun() ? Done : reportVerdict(parser, *open, *to);
}

} // namespace qmc
