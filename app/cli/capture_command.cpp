#include "app/cli/cli.h"

#include "app/cli/arguments.h"
#include "app/cli/capture_report.h"
#include "app/cli/console.h"
#include "app/cli/interruption.h"
#include "app/export/png.h"
#include "core/capture/recorder_group.h"
#include "core/pixels/decode.h"
#include "core/plan/match.h"
#include "core/text/commands/command_writer.h"
#include "core/text/topology_file.h"

#include <QEventLoop>
#include <QFileInfo>
#include <QImageWriter>

#include <algorithm>
#include <cmath>
#include <limits>

namespace qmc {
namespace {

constexpr double maxTimeoutSeconds = 86400;

struct FrameFile {
    QString path;
    bool isPng = false;
    DecodeOptions view;
};

struct CaptureRequest {
    CaptureOptions options;
    std::optional<FrameFile> file;
};

Failure invalidCaptureOption(const QString &option, const QString &expected, const QString &given)
{
    return badInput(Tr::tr("--%1 takes %2, not \"%3\".").arg(option, expected, given));
}

Result<DecodeOptions> chosenDecoding(const Arguments &parser)
{
    DecodeOptions view{.automatic = parser.isSet(u"auto-levels"_s)};
    const QMap<QString, bool *> swaps{
        {u"swap-rb"_s, &view.swapRedBlue}, {u"swap-uv"_s, &view.swapChroma}, {u"swap-yc"_s, &view.swapLumaChroma}};
    for (const QString &word : parser.values(u"view-as"_s)) {
        if (const std::optional<BayerOrder> order = bayerOrderNamed(word.toUpper()))
            view.bayerOrder = order;
        else if (swaps.contains(word))
            *swaps.value(word) = true;
        else
            return invalidCaptureOption(u"view-as"_s, u"RGGB|GRBG|GBRG|BGGR|swap-rb|swap-uv|swap-yc"_s, word);
    }
    return view;
}

Result<CaptureRequest> captureRequest(const Arguments &parser)
{
    CaptureRequest request{{.kernelDebug = parser.isSet(u"kernel-debug"_s), .wantsBytes = parser.isSet(u"output"_s)}};
    bool isNumber = false;
    request.options.frames = parser.value(u"frames"_s).toInt(&isNumber);
    if (!isNumber || request.options.frames < 0)
        return invalidCaptureOption(u"frames"_s, Tr::tr("a whole number from 0"), parser.value(u"frames"_s));
    const double seconds = parser.value(u"timeout"_s).toDouble();
    if (std::isnan(seconds) || seconds < 0.001 || seconds > maxTimeoutSeconds)
        return invalidCaptureOption(u"timeout"_s, Tr::tr("seconds from 0.001 to 86400"), parser.value(u"timeout"_s));
    request.options.timeout = std::chrono::milliseconds(qRound(seconds * 1000));

    const Result<DecodeOptions> view = chosenDecoding(parser);
    if (!view)
        return view.failure();
    const QString path = parser.value(u"output"_s);
    const QString format = parser.isSet(u"format"_s) ? parser.value(u"format"_s) : QFileInfo(path).suffix().toLower();
    if (parser.isSet(u"format"_s) && format != u"png" && format != u"raw")
        return invalidCaptureOption(u"format"_s, u"png|raw"_s, format);
    if (*view != DecodeOptions() && (!request.options.wantsBytes || format != u"png"))
        return badInput(Tr::tr("--view-as and --auto-levels are for a PNG file. Add -o FILE.png."));
    if (path == u"-" && parser.positionalArguments().size() > 2)
        return badInput(Tr::tr("-o - takes the frame of one node only. Give a file's name."));
    if (path == u"-" && parser.isSet(u"json"_s))
        return badInput(Tr::tr("-o - and --json cannot both have the standard output."));
    if (request.options.wantsBytes)
        request.file = FrameFile{path, format == u"png", *view};
    return request;
}

Result<QList<EntityId>> namedNodes(const Arguments &parser, const Topology &topology)
{
    QList<EntityId> nodes;
    for (const QString &name : parser.positionalArguments().sliced(1)) {
        const Result<EntityId> node = findEntity(topology, name);
        if (!node)
            return node.failure();
        nodes.append(*node);
    }
    return nodes;
}

QList<CaptureOutcome> recordToEnd(RecorderGroup &recorders)
{
    QEventLoop loop;
    const StopSignals stopSignals([&recorders] { recorders.stop(); });
    QObject::connect(&recorders, &RecorderGroup::ended, &loop, &QEventLoop::quit);
    recorders.start();
    loop.exec();
    return recorders.outcomes();
}

/// From "frame.png" to "frame-video0.png".
FrameFile withNodeName(FrameFile file, const QString &devnode)
{
    const QFileInfo name(file.path);
    const qsizetype extension = name.fileName().size() - name.completeBaseName().size();
    file.path.insert(file.path.size() - extension, u'-' + QFileInfo(devnode).fileName());
    return file;
}

MaybeFailure saveFrame(const Frame &frame, const FrameFile &file)
{
    if (!file.isPng && QImageWriter::supportedImageFormats().contains(QFileInfo(file.path).suffix().toLower().toUtf8()))
        printWarning(
            Tr::tr("%1 gets the frame's raw bytes. Only a name that ends in .png gives a picture.").arg(file.path));
    if (!file.isPng)
        return writeOutput(file.path, frame.bytes());
    const Result<RgbImage> image = decode(frame, file.view);
    if (!image) {
        return Failure{
            Cause::Unsupported,
            Tr::tr("No PNG was written. %1 A name that ends in .raw saves the bytes.").arg(image.failure().message)};
    }
    const Result<QByteArray> png = pngOf(toQImage(*image));
    return png ? writeOutput(file.path, *png) : png.failure();
}

MaybeFailure saveLastFrame(const std::optional<Frame> &frame, const CaptureReport &report, const FrameFile &file,
                           bool isOneOfSeveral)
{
    MaybeFailure failure;
    if (frame)
        failure = saveFrame(*frame, isOneOfSeveral ? withNodeName(file, report.devnode) : file);
    else if (report.outcome.ending == EndReason::Frames)
        failure = Failure{Cause::Refused, Tr::tr("No whole frame arrived here, so nothing was saved.")};
    if (failure && isOneOfSeveral)
        failure->message = u"%1: %2"_s.arg(report.devnode, failure->message);
    return failure;
}

/// `common` has what is the same for all nodes, with the topology from before the streams.
QList<CaptureReport> reportsOf(MediaDevice &device, const CaptureReport &common, const QList<CaptureTarget> &targets,
                               const QList<CaptureOutcome> &outcomes)
{
    const Topology after =
        std::ranges::any_of(outcomes, hasDiagnosis) ? device.read().valueOr(common.topology) : common.topology;
    QList<CaptureReport> reports;
    for (qsizetype index = 0; index < targets.size(); ++index) {
        const CaptureTarget &target = targets.at(index);
        CaptureReport &report = reports.emplace_back(common);
        report.topology = after;
        report.devnode = target.devnode;
        report.outcome = outcomes.at(index);
        report.offset = timestampOffset(report.outcome.timestamps, outcomes.first().timestamps);
        for (const EntityId id : target.companions)
            report.companions.append(common.topology.entity(id)->devnode);
        if (hasDiagnosis(report.outcome))
            report.diagnosis = device.diagnose(target.node, report.outcome);
    }
    return reports;
}

void printStreamWarnings(const QList<CaptureOutcome> &outcomes)
{
    QStringList warnings;
    for (const CaptureOutcome &outcome : outcomes)
        warnings.append(outcome.warnings);
    warnings.removeDuplicates();
    for (const QString &warning : std::as_const(warnings))
        printWarning(warning);
}

void addCaptureOptions(Arguments &parser)
{
    parser.addOptions({
        {{u"o"_s, u"output"_s},
         Tr::tr("Save the last frame: as a picture if the name ends in .png, else its raw bytes."),
         u"FILE"_s},
        {u"format"_s, Tr::tr("png or raw, whatever the file's name."), u"FORMAT"_s},
        {u"frames"_s, Tr::tr("Stop after so many frames (10). With 0, go on until Ctrl+C."), u"N"_s, u"10"_s},
        {u"timeout"_s, Tr::tr("How long to wait for each frame (5)."), u"SECONDS"_s, u"5"_s},
        {u"kernel-debug"_s, Tr::tr("Turn on the media core's debug messages for this try. Needs root.")},
        {u"view-as"_s, Tr::tr("For a PNG: RGGB, GRBG, GBRG, BGGR, swap-rb, swap-uv or swap-yc."), u"HOW"_s},
        {u"auto-levels"_s, Tr::tr("For a PNG: automatic levels and white balance.")},
        {u"json"_s, Tr::tr("Print the result as JSON.")},
    });
}

QString sourceArguments(const Arguments &parser)
{
    const std::optional<int> index = parser.deviceIndex();
    return shellQuote(parser.positional(0)) + (index ? u" --device %1"_s.arg(*index) : QString());
}

} // namespace

int runCapture(const QStringList &arguments)
{
    Arguments parser(u"capture"_s);
    addCaptureOptions(parser);
    if (const std::optional<int> status = parser.read(arguments, 2, std::numeric_limits<qsizetype>::max()))
        return *status;
    const Result<CaptureRequest> request = captureRequest(parser);
    if (!request)
        return fail(request.failure());
    if (parser.readOnly())
        return fail({Cause::ReadOnly, Tr::tr("--read-only forbids starting a stream.")});
    const Result<OpenDevice> open = openDevice(parser.positional(0), parser.deviceIndex());
    if (!open)
        return failUnreadable(open.failure());
    const Result<QList<EntityId>> nodes = namedNodes(parser, open->topology());
    if (!nodes)
        return failUnreadable(nodes.failure());
    const Result<QList<CaptureTarget>> targets = open->device->openStreams(*nodes);
    if (!targets)
        return fail(targets.failure());

    RecorderGroup recorders(*targets, request->options);
    const QList<CaptureOutcome> outcomes = recordToEnd(recorders);
    const QList<CaptureReport> reports =
        reportsOf(*open->device, {open->topology(), sourceArguments(parser), {}, request->options}, *targets, outcomes);
    printStreamWarnings(outcomes);
    const std::optional<FrameFile> &file = request->file;
    if (!parser.isSet(u"json"_s))
        printCapture(reports, file && file->path == u"-");
    else if (const MaybeFailure failure = writeOutput(u"-"_s, captureJson(reports)))
        return fail(*failure);

    int status = Done;
    for (qsizetype index = 0; index < reports.size(); ++index) {
        const CaptureReport &report = reports.at(index);
        if (report.outcome.ending != EndReason::Frames)
            status = std::max<int>(status, Refused);
        if (!file)
            continue;
        if (const MaybeFailure failure = saveLastFrame(recorders.takeFrame(index), report, *file, reports.size() > 1))
            status = std::max(status, fail(*failure));
    }
    return status;
}

} // namespace qmc
