#include "app/cli/arguments.h"

#include "app/cli/cli.h"
#include "app/cli/console.h"
#include "core/device/trace.h"
#include "core/plan/match.h"

namespace qmc {
namespace {

Result<Topology> withWarningsPrinted(Result<Topology> topology)
{
    for (const QString &warning : topology ? topology->warnings : QStringList())
        printWarning(warning);
    return topology;
}

std::optional<int> deviceWith(const Source &source, const QString &entity)
{
    for (int index = 0; index < std::ssize(source.devices); ++index) {
        if (const Result<Topology> topology = source.devices[index]->read(); topology && findEntity(*topology, entity))
            return index;
    }
    return std::nullopt;
}

} // namespace

Arguments::Arguments(const QString &subcommand) : m_subcommand(subcommand)
{
    addOption({{u"h"_s, u"help"_s}, Tr::tr("Show this help.")});
    addOption({u"device"_s, Tr::tr("Pick among the devices of a source, from 0."), u"N"_s});
    addOption({u"read-only"_s, Tr::tr("Send no change at all.")});
    addOption({u"verbose"_s, Tr::tr("Trace each ioctl and ssh request, with its result and time.")});
}

QString Arguments::usage() const
{
    const auto synopsis = [](const Subcommand &subcommand) {
        return u"qmediactl %1 %2"_s.arg(subcommand.name, QLatin1StringView(subcommand.arguments));
    };
    if (const Subcommand *subcommand = subcommandNamed(m_subcommand))
        return Tr::tr("Usage: %1").arg(synopsis(*subcommand)) + u'\n' + Tr::tr(subcommand->summary);
    QString text = Tr::tr("Usage: %1").arg(u"qmediactl [SOURCE]"_s) + u'\n' +
                   Tr::tr("Inspect and edit a Linux Media Controller graph in a window.") + u"\n\n"_s +
                   Tr::tr("Without a window (each takes --help):");
    constexpr qsizetype column = 34;
    for (const Subcommand &subcommand : subcommands()) {
        const QString line = synopsis(subcommand);
        text += u"\n  "_s +
                (line.size() < column ? line.leftJustified(column) : line + u'\n' + QString(column + 2, u' ')) +
                Tr::tr(subcommand.summary);
    }
    return text;
}

std::optional<int> Arguments::read(const QStringList &arguments, qsizetype minPositional, qsizetype maxPositional)
{
    QString problem;
    if (!parse(QStringList(u"qmediactl"_s) + arguments)) {
        problem = errorText();
    } else if (isSet(u"help"_s)) {
        printLine(usage() + u'\n' + helpText().section(u'\n', 1) + u'\n' +
                  Tr::tr("SOURCE is /dev/mediaN, N, a driver, model or bus-info string, a dump or snapshot file,\n"
                         "- for standard input, demo, or ssh://[user@]host[:port][/dev/mediaN]."));
        return Done;
    } else if (positionalArguments().size() < minPositional) {
        problem = Tr::tr("An argument is missing.");
    } else if (m_subcommand.isEmpty() && positionalArguments().size() > maxPositional) {
        problem = Tr::tr("\"%1\" is not a subcommand, and the window takes one source.").arg(positional(0));
    } else if (positionalArguments().size() > maxPositional) {
        problem = Tr::tr("Unexpected argument \"%1\".").arg(positional(maxPositional));
    } else if (isSet(u"device"_s) && !deviceIndex()) {
        problem = Tr::tr("--device takes a number from 0, not \"%1\".").arg(value(u"device"_s));
    }
    if (isSet(u"verbose"_s))
        startTracing();
    // What a program will read must not depend on the locale, and JSON holds messages too.
    const auto has = [this](const QString &option) { return optionNames().contains(option); };
    const bool toSnapshot =
        (has(u"o"_s) || has(u"output"_s)) && value(u"output"_s).endsWith(u".json", Qt::CaseInsensitive);
    if (has(u"json"_s) || toSnapshot || (has(u"format"_s) && value(u"format"_s).toLower() == u"json"))
        installTranslations(QLocale::c());
    return problem.isEmpty() ? std::nullopt : std::optional(fail(badInput(problem + u'\n' + usage())));
}

std::optional<int> Arguments::deviceIndex() const
{
    bool isNumber = false;
    const int index = value(u"device"_s).toInt(&isNumber);
    return isNumber && index >= 0 ? std::optional(index) : std::nullopt;
}

bool Arguments::readOnly() const
{
    return isSet(u"read-only"_s);
}

Result<OpenDevice> openDevice(const QString &source, std::optional<int> index, const std::optional<QString> &entity)
{
    Result<Source> opened = openSource(source);
    if (!opened)
        return opened.failure();
    const bool selectsByEntity = !index && entity && opened->devices.size() > 1;
    if (selectsByEntity)
        index = deviceWith(*opened, *entity);
    if (selectsByEntity && index)
        printNote(Tr::tr("The source has %1 devices; this is device %2, which has %3.")
                      .arg(QString::number(opened->devices.size()), QString::number(*index), *entity));
    const Result<MediaDevice *> device = opened->device(index.value_or(0));
    if (!device)
        return device.failure();
    if (!index && opened->devices.size() > 1)
        printNote(Tr::tr("The source has %1 devices and this is the first; --device N picks another.")
                      .arg(opened->devices.size()));
    const Result<Topology> topology = withWarningsPrinted((*device)->read());
    if (!topology)
        return topology.failure();
    return OpenDevice{std::move(*opened), *device};
}

Result<QList<int>> readEachDevice(const Source &source, std::optional<int> index)
{
    QList<int> indexes;
    for (int each = index.value_or(0); each < (index ? *index + qint64{1} : std::ssize(source.devices)); ++each) {
        const Result<MediaDevice *> device = source.device(each);
        const Result<Topology> topology = withWarningsPrinted(device ? (*device)->read() : device.failure());
        if (!topology)
            return topology.failure();
        indexes.append(each);
    }
    return indexes;
}

Result<QList<Topology>> readDevices(const QString &source, std::optional<int> index, Lenses lenses)
{
    const Result<Source> opened = openSource(source);
    if (!opened)
        return opened.failure();
    QList<Topology> topologies;
    for (int each = index.value_or(0); each < (index ? *index + qint64{1} : std::ssize(opened->devices)); ++each) {
        const Result<MediaDevice *> device = opened->device(each);
        const Result<Topology> bare = device ? (*device)->read() : device.failure();
        const Result<Topology> topology = withWarningsPrinted(bare ? (*device)->readSetUp(lenses) : bare);
        if (!topology)
            return topology.failure();
        topologies.append(*topology);
    }
    return topologies;
}

} // namespace qmc
