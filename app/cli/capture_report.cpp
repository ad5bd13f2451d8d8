#include "app/cli/capture_report.h"

#include "app/cli/check_command.h"
#include "app/cli/console.h"
#include "core/graph/describe.h"
#include "core/graph/names.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace qmc {
namespace {

/// The JSON values of `result` and `reason`.
std::pair<QString, QString> endReasonNames(EndReason ending)
{
    switch (ending) {
    case EndReason::Frames:
        return {u"frames"_s, u"frames"_s};
    case EndReason::Cancelled:
        return {u"no-frames"_s, u"cancelled"_s};
    case EndReason::NoFrames:
        return {u"no-frames"_s, u"timeout"_s};
    case EndReason::Refused:
        return {u"refused"_s, u"refused"_s};
    case EndReason::Busy:
        return {u"refused"_s, u"busy"_s};
    case EndReason::Stalled:
        return {u"failed"_s, u"stalled"_s};
    case EndReason::Damaged:
        return {u"failed"_s, u"damaged"_s};
    case EndReason::Gone:
        return {u"failed"_s, u"gone"_s};
    case EndReason::Failed:
        break;
    }
    return {u"failed"_s, u"failed"_s};
}

QJsonValue frameFormatJson(const std::optional<FrameFormat> &format)
{
    if (!format)
        return {};
    QJsonArray planes;
    for (const PlaneFormat &plane : format->planes)
        planes.append(QJsonObject{{u"bytesPerLine"_s, qint64{plane.stride}}, {u"size"_s, qint64{plane.size}}});
    return QJsonObject{{u"pixelFormat"_s, format->image.pixelFormat},
                       {u"width"_s, qint64{format->image.width}},
                       {u"height"_s, qint64{format->image.height}},
                       {u"metadata"_s, format->isMetadata},
                       {u"planes"_s, planes}};
}

std::optional<QString> testPatternCommand(const CaptureReport &report)
{
    if (!report.diagnosis.testPattern)
        return std::nullopt;
    const auto &set = std::get<SetControl>(report.diagnosis.testPattern->changes.first());
    return u"qmediactl controls %1 %2 %3=%4"_s.arg(report.source, QString::number(set.entity), set.name,
                                                   describe(set.value));
}

QStringList adviceLines(const CaptureReport &report, const QStringList &shownLog)
{
    const Diagnosis &diagnosis = report.diagnosis;
    const KernelLog &log = report.outcome.kernelLog;
    QStringList lines;
    if (report.outcome.ending == EndReason::Busy) {
        lines = diagnosis.likelyCauses;
    } else if (!diagnosis.likelyCauses.isEmpty()) {
        lines.append(Tr::tr("Likely causes:"));
        for (const QString &cause : diagnosis.likelyCauses)
            lines.append(u"  - "_s + cause);
    }
    if (const std::optional<QString> command = testPatternCommand(report); command && diagnosis.testPattern)
        lines << Tr::tr("%1:").arg(diagnosis.testPattern->title) << u"    "_s + *command;
    if (!log.lines.isEmpty()) {
        QStringList added = log.lines;
        added.removeIf([&](const QString &line) { return shownLog.contains(line); });
        if (!added.isEmpty())
            lines.append(Tr::tr("The kernel logged:"));
        for (const QString &line : std::as_const(added))
            lines.append(u"  "_s + line);
    } else if (report.outcome.isFailure()) {
        lines.append(log.unreadable.value_or(Tr::tr("The kernel logged nothing.")));
    }
    if (diagnosis.suggestsKernelDebug && !report.options.kernelDebug && !log.unreadable)
        lines.append(Tr::tr("With --kernel-debug, the media core logs which link it rejects."));
    return lines;
}

QJsonObject streamJson(const CaptureReport &report)
{
    const CaptureOutcome &outcome = report.outcome;
    const Statistics &statistics = outcome.statistics;
    const auto orNull = [](const auto &value) { return value ? QJsonValue(*value) : QJsonValue(); };
    QJsonArray findings;
    for (const Finding &finding : report.diagnosis.report.findings)
        findings.append(findingJson(report.topology, finding));
    QJsonArray users;
    for (const Process &process : report.diagnosis.users)
        users.append(QJsonObject{{u"pid"_s, process.pid}, {u"name"_s, process.name}});
    const auto [result, reason] = endReasonNames(outcome.ending);
    return {{u"result"_s, result},
            {u"reason"_s, reason},
            {u"message"_s, outcome.message},
            {u"errno"_s, outcome.errorNumber == 0 ? QJsonValue() : errnoName(outcome.errorNumber)},
            {u"format"_s, frameFormatJson(outcome.format)},
            {u"frames"_s, statistics.frames},
            {u"fps"_s, orNull(statistics.fps)},
            {u"dropped"_s, statistics.dropped},
            {u"skipped"_s, statistics.skipped},
            {u"errors"_s, statistics.errors()},
            {u"flagged"_s, statistics.flagged},
            {u"short"_s, statistics.shortFrames},
            {u"companions"_s, QJsonArray::fromStringList(report.companions)},
            {u"findings"_s, findings},
            {u"users"_s, users},
            {u"likelyCauses"_s, QJsonArray::fromStringList(report.diagnosis.likelyCauses)},
            {u"testPattern"_s, orNull(testPatternCommand(report))},
            {u"kernelLog"_s, QJsonArray::fromStringList(outcome.kernelLog.lines)},
            {u"kernelLogUnreadable"_s, orNull(outcome.kernelLog.unreadable)}};
}

/// `reference` is the node that the offset is against, or empty for no offset.
void printStream(const CaptureReport &report, const QString &reference, const QStringList &shownLog, bool stdoutInUse)
{
    const auto say = stdoutInUse ? printNote : printLine;
    const CaptureOutcome &outcome = report.outcome;
    say(outcome.message);
    if (outcome.format && !report.companions.isEmpty())
        say(Tr::tr("Started with it, because the driver waits for them: %1").arg(report.companions.join(u", "_s)));
    if (outcome.format && outcome.statistics.frames > 0)
        say(u"%1: %2"_s.arg(describe(outcome.format->image), describe(outcome.statistics).join(u", "_s)));
    if (report.offset && !reference.isEmpty())
        say(Tr::tr("Timestamps against %1: %2 ms").arg(reference, QString::asprintf("%+.3f", *report.offset * 1000)));
    if (stdoutInUse) {
        for (const Finding &finding : report.diagnosis.report.findings)
            say(finding.message);
    } else {
        printFindings(report.topology, report.diagnosis.report);
    }
    for (const QString &line : adviceLines(report, shownLog))
        say(line);
}

} // namespace

QByteArray captureJson(const QList<CaptureReport> &reports)
{
    if (reports.size() == 1)
        return QJsonDocument(streamJson(reports.first())).toJson();
    QJsonArray streams;
    for (const CaptureReport &report : reports) {
        QJsonObject stream = streamJson(report);
        stream.insert(u"devnode"_s, report.devnode);
        stream.insert(u"offset"_s, report.offset ? QJsonValue(*report.offset) : QJsonValue());
        streams.append(stream);
    }
    return QJsonDocument(QJsonObject{{u"streams"_s, streams}}).toJson();
}

void printCapture(const QList<CaptureReport> &reports, bool stdoutInUse)
{
    printStream(reports.first(), {}, {}, stdoutInUse);
    // The streams ran at the same time, so their logs overlap.
    QStringList shownLog = reports.first().outcome.kernelLog.lines;
    for (const CaptureReport &report : reports.sliced(1)) {
        printLine({});
        printStream(report, reports.first().devnode, shownLog, stdoutInUse);
        shownLog.append(report.outcome.kernelLog.lines);
    }
}

} // namespace qmc
