#include "app/cli/cli.h"

#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "app/export/export.h"
#include "core/connect/cameras.h"
#include "core/graph/describe.h"
#include "core/plan/match.h"
#include "core/plan/one_pipeline.h"
#include "core/text/commands/recipe.h"
#include "core/text/script/writer.h"
#include "core/text/snapshot/snapshot.h"
#include "core/text/topology_file.h"

#include <QFileInfo>

#include <cmath>

namespace qmc {
namespace {

Failure badChoice(const Arguments &parser, const QString &option, const QString &choices)
{
    return badInput(Tr::tr("--%1 takes %2, not \"%3\".").arg(option, choices, parser.value(option)));
}

/// A recipe is the short form of a script.
bool wantsRecipe(const Arguments &parser)
{
    return parser.value(u"format"_s) == u"commands";
}

Result<ExportFormat> chosenFormat(const Arguments &parser)
{
    const QString path = parser.value(u"output"_s);
    const bool given = parser.isSet(u"format"_s);
    if (wantsRecipe(parser))
        return ExportFormat::Script;
    if (const auto format = exportFormatNamed(given ? parser.value(u"format"_s) : QFileInfo(path).suffix()))
        return *format;
    const QString choices = u"svg|png|pdf|dot|json|sh|commands"_s;
    if (given)
        return badChoice(parser, u"format"_s, choices);
    return badInput(Tr::tr("The name \"%1\" does not tell the format. Add --format %2.").arg(path, choices));
}

Result<ExportOptions> chosenOptions(const Arguments &parser)
{
    const std::optional<ViewMode> mode = viewModeNamed(parser.value(u"view"_s));
    if (!mode)
        return badChoice(parser, u"view"_s, u"auto|all|active"_s);
    const qsizetype direction = QStringList{u"lr"_s, u"tb"_s}.indexOf(parser.value(u"direction"_s).toLower());
    if (direction < 0)
        return badChoice(parser, u"direction"_s, u"lr|tb"_s);
    const qsizetype theme = QStringList{u"light"_s, u"dark"_s, u"greyscale"_s}.indexOf(
        parser.value(u"theme"_s).replace(u"gray"_s, u"grey"_s));
    if (theme < 0)
        return badChoice(parser, u"theme"_s, u"light|dark|greyscale"_s);
    const double scale = parser.value(u"scale"_s).toDouble();
    if (std::isnan(scale) || scale < 0.1 || scale > 16)
        return badChoice(parser, u"scale"_s, u"0.1…16"_s);
    const std::optional<PageSize> page = pageSizeNamed(parser.value(u"page"_s));
    if (parser.isSet(u"page"_s) && !page)
        return badChoice(parser, u"page"_s, Tr::tr("a4, letter, or WxH in millimetres from 20 to 5000"));
    return ExportOptions{.view = {*mode},
                         .style = {static_cast<Direction>(direction), !parser.isSet(u"no-formats"_s)},
                         .theme = static_cast<Theme::Kind>(theme),
                         .transparent = parser.isSet(u"transparent"_s),
                         .legend = !parser.isSet(u"no-legend"_s),
                         .problems = !parser.isSet(u"no-problems"_s),
                         .switches = parser.isSet(u"switches"_s),
                         .scale = scale,
                         .page = page,
                         .anyDirection = !parser.isSet(u"direction"_s),
                         .title = parser.value(u"title"_s),
                         .omissions = !parser.isSet(u"no-caption"_s)};
}

/// The picture shows only a count of the hidden entities, so print their names.
void reportOmissions(const Topology &topology, const Picture &picture)
{
    QSet<EntityId> shown;
    for (const CardFace &card : picture.cards)
        shown.unite({card.entities.begin(), card.entities.end()});
    QStringList missing;
    for (const Entity &entity : topology.entities) {
        if (!shown.contains(entity.id))
            missing.append(describe(topology, entity.id));
    }
    if (!picture.omissions.isEmpty())
        printWarning(picture.omissions);
    if (!missing.isEmpty())
        printWarning(Tr::tr("Not in the picture: %1").arg(missing.join(u", "_s)));
}

bool isPicture(ExportFormat format)
{
    return format == ExportFormat::Svg || format == ExportFormat::Png || format == ExportFormat::Pdf;
}

Result<QByteArray> pictureOfAllDevices(const Arguments &parser, ExportFormat format, const ExportOptions &options)
{
    if (!isPicture(format))
        return badInput(Tr::tr("--all-devices is for svg, png and pdf, not for %1.").arg(exportFormatName(format)));
    for (const QString &option : {u"device"_s, u"pipeline"_s, u"focus"_s, u"highlight"_s}) {
        if (parser.isSet(option))
            return badInput(Tr::tr("--%1 is for one device, so it does not go with --all-devices.").arg(option));
    }
    const Result<QList<Topology>> devices = readDevices(parser.positional(0), parser.deviceIndex(), Lenses::Skip);
    if (!devices)
        return devices.failure();
    const Picture picture = pictureOfAll(*devices, options);
    Result<QByteArray> bytes = encode(format, picture, devices->value(0).info.model, options);
    if (bytes && (options.page || !options.omissions) && !picture.omissions.isEmpty())
        printWarning(picture.omissions);
    return bytes;
}

Result<EntityId> chosenPipeline(const Arguments &parser, const Topology &topology)
{
    if (parser.isSet(u"pipeline"_s))
        return findEntity(topology, parser.value(u"pipeline"_s));
    QList<Camera> cameras = camerasOf(topology);
    cameras.removeIf([](const Camera &camera) { return camera.nodes.isEmpty(); });
    if (cameras.size() == 1)
        return cameras.first().entity;
    QStringList names;
    for (const Camera &camera : std::as_const(cameras))
        names.append(describe(topology, camera.entity));
    return badInput(cameras.isEmpty()
                        ? Tr::tr("No camera feeds a node. Run connect first.")
                        : Tr::tr("Name a camera or a node with --pipeline: %1.").arg(names.join(u", "_s)));
}

/// A snapshot, a script or a recipe.
Result<QByteArray> setUpText(const Arguments &parser, ExportFormat format)
{
    for (const QString &option : parser.optionNames()) {
        if (!u"o output format device pipeline lenses verbose"_s.split(u' ').contains(option))
            printWarning(Tr::tr("--%1 is for pictures, and has no effect here.").arg(option));
    }
    const Lenses lenses = parser.isSet(u"lenses"_s) ? Lenses::Open : Lenses::Skip;
    const bool isWhole = !parser.isSet(u"pipeline"_s) && !wantsRecipe(parser);
    if (isWhole && format == ExportFormat::Json) {
        const Result<QList<Topology>> devices = readDevices(parser.positional(0), parser.deviceIndex(), lenses);
        return devices ? Result(writeSnapshot(*devices)) : devices.failure();
    }
    const Result<OpenDevice> open = openDevice(parser.positional(0), parser.deviceIndex());
    const Result<Topology> all = open ? open->device->readSetUp(lenses) : open.failure();
    if (!all || isWhole)
        return all ? Result(writeScript(*all)) : all.failure();
    const Result<EntityId> entity = chosenPipeline(parser, *all);
    if (!entity)
        return entity.failure();
    if (wantsRecipe(parser)) {
        const Result<QString> recipe = recipeFor(*all, *entity);
        return recipe ? Result(recipe->toUtf8()) : recipe.failure();
    }
    const Topology narrowed = narrowedToPipeline(*all, *entity);
    return format == ExportFormat::Json ? writeSnapshot({narrowed}) : writeScript(narrowed);
}

Result<QByteArray> exportedBytes(const Arguments &parser, ExportFormat format, ExportOptions options)
{
    if (options.page && !isPicture(format))
        return badInput(Tr::tr("--page is for svg, png and pdf, not for %1.").arg(exportFormatName(format)));
    if (parser.isSet(u"all-devices"_s))
        return pictureOfAllDevices(parser, format, options);
    if (format == ExportFormat::Json || format == ExportFormat::Script)
        return setUpText(parser, format);
    if (parser.isSet(u"lenses"_s))
        printWarning(Tr::tr("--lenses is for snapshots and scripts, and has no effect here."));
    const Result<OpenDevice> open = openDevice(parser.positional(0), parser.deviceIndex());
    if (!open)
        return open.failure();
    for (const auto &[option, entity] : {std::pair{u"pipeline"_s, &options.view.pipeline},
                                         {u"focus"_s, &options.view.focus},
                                         {u"highlight"_s, &options.highlight}}) {
        if (!parser.isSet(option))
            continue;
        const Result<EntityId> found = findEntity(open->topology(), parser.value(option));
        if (!found)
            return found.failure();
        *entity = *found;
    }
    if (options.view.pipeline && diagramOf(open->topology(), options.view).wires.isEmpty())
        printWarning(Tr::tr("%1 has no enabled link, so its pipeline is that entity alone.")
                         .arg(describe(open->topology(), *options.view.pipeline)));
    if (options.highlight && waysThrough(open->topology(), *options.highlight).links.isEmpty())
        printWarning(Tr::tr("No stream runs through %1 to a video node, so that entity alone is highlighted.")
                         .arg(describe(open->topology(), *options.highlight)));
    if (format == ExportFormat::Dot && !options.omissions) {
        if (const QString omissions = describeOmissions(diagramOf(open->topology(), options.view));
            !omissions.isEmpty())
            printWarning(omissions);
    }
    if (!isPicture(format) || (!options.page && options.omissions))
        return exportAs(format, open->topology(), options);
    const Picture picture = pictureFor(open->topology(), options);
    Result<QByteArray> bytes = encode(format, picture, open->topology().info.model, options);
    if (bytes)
        reportOmissions(open->topology(), picture);
    return bytes;
}

} // namespace

int runExport(const QStringList &arguments)
{
    Arguments parser(u"export"_s);
    parser.addOptions({
        {{u"o"_s, u"output"_s}, Tr::tr("The file to write; - is standard output."), u"FILE"_s},
        {u"format"_s, Tr::tr("svg, png, pdf, dot, json, sh or commands. Default: the file's extension."), u"FORMAT"_s},
        {u"view"_s, Tr::tr("auto (default), all or active."), u"VIEW"_s, u"auto"_s},
        {u"page"_s, Tr::tr("Fit the picture to a4, letter, or WxH in millimetres, with names of 7 pt or more."),
         u"SIZE"_s},
        {u"direction"_s, Tr::tr("lr (left to right, default) or tb (top to bottom)."), u"DIRECTION"_s, u"lr"_s},
        {u"theme"_s, Tr::tr("light (default), dark or greyscale."), u"THEME"_s, u"light"_s},
        {u"scale"_s, Tr::tr("The scale of a PNG; default 1."), u"FACTOR"_s, u"1"_s},
        {u"transparent"_s, Tr::tr("Leave the background out.")},
        {u"switches"_s, Tr::tr("Draw a switch on each link, as the window does.")},
        {u"no-legend"_s, Tr::tr("Leave the legend out.")},
        {u"no-formats"_s, Tr::tr("Leave the formats out.")},
        {u"no-problems"_s, Tr::tr("Do not mark what fails a check.")},
        {u"pipeline"_s, Tr::tr("Only this entity's pipeline."), u"ENTITY"_s},
        {u"focus"_s, Tr::tr("Only what can reach this entity or be reached from it."), u"ENTITY"_s},
        {u"highlight"_s, Tr::tr("Bring out the way of this camera or node within the whole graph."), u"ENTITY"_s},
        {u"title"_s, Tr::tr("A title above the picture."), u"TEXT"_s},
        {u"no-caption"_s, Tr::tr("Say what is hidden only on standard error, not under the picture.")},
        {u"all-devices"_s, Tr::tr("Draw all devices of the source in one picture.")},
        {u"lenses"_s,
         Tr::tr("In a snapshot or script, also save the controls of lenses and flashes. This powers them up.")},
    });
    if (const std::optional<int> status = parser.read(arguments, 1, 1))
        return *status;
    if (!parser.isSet(u"output"_s))
        return fail(badInput(Tr::tr("Say where to write with -o FILE, or -o - for standard output.")));
    const Result<ExportFormat> format = chosenFormat(parser);
    if (!format)
        return fail(format.failure());
    const Result<ExportOptions> options = chosenOptions(parser);
    if (!options)
        return fail(options.failure());
    const Result<QByteArray> bytes = exportedBytes(parser, *format, *options);
    if (!bytes)
        return failUnreadable(bytes.failure());
    const MaybeFailure failure = writeOutput(parser.value(u"output"_s), *bytes);
    return failure ? fail(*failure) : Done;
}

} // namespace qmc
