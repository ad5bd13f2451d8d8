#include "core/text/post/node_output.h"

#include "core/text/dump/draft.h"
#include "core/text/v4l2_ctl/output.h"

#include <QRegularExpression>

#include <algorithm>
#include <ranges>

namespace qmc::post {
namespace {

/// What one call of v4l2-ctl printed.
struct Printout {
    QString command; ///< Empty if the post does not show it.
    int line = 0;
    QString text; ///< Without indentation.
};

QList<Printout> printoutsIn(const Passages &passages)
{
    static const QRegularExpression wrappedProperty(uR"(\n(?=(?:max|step|default|value|flags)=))"_s);
    static const QRegularExpression node(uR"(\b(?:video|subdev)\d)"_s);
    QList<Printout> printouts(1);
    for (const Passage &passage : passages.list) {
        if (passage.kind == Passage::Kind::Output) {
            Printout &printout = printouts.last();
            printout.line = printout.line == 0 ? passage.line : printout.line;
            for (const QStringView line : qTokenize(passage.source, u'\n')) {
                if (!unquoted(line).isEmpty())
                    printout.text.append(unquoted(line)).append(u'\n');
            }
        } else if (passage.kind != Passage::Kind::Text || node.match(passage.source.toString()).hasMatch()) {
            if (printouts.last().line != 0)
                printouts.emplace_back();
            printouts.last().command = passage.command.contains(u"v4l2-ctl") ? passage.command : QString();
        }
    }
    for (Printout &printout : printouts)
        printout.text.replace(wrappedProperty, u" "_s);
    return printouts;
}

/// A device node or an entity's name; empty if the printout does not tell.
QString subjectOf(const Printout &printout)
{
    static const QRegularExpression named(uR"(^Entity Info:\n(?:ID *:.*\n)?Name *: (.*)$)"_s,
                                          QRegularExpression::MultilineOption);
    static const QRegularExpression byEntity(uR"re(\s(?:-e|--entity)[ =]*(?|"([^"]*)"|'([^']*)'|([^\s)`]+)))re"_s);
    static const QRegularExpression option(uR"(\s(?:-d|--device)[ =]*['"]?([^\s'"]+))"_s);
    if (const QRegularExpressionMatch match = named.match(printout.text); match.hasMatch())
        return match.captured(1);
    if (const QRegularExpressionMatch match = byEntity.match(printout.command); match.hasMatch())
        return match.captured(1);
    if (printout.command.isEmpty())
        return {};
    const QRegularExpressionMatch match = option.match(printout.command);
    const QString device = match.hasMatch() ? match.captured(1) : u"0"_s;
    return device.front().isDigit() ? u"/dev/video"_s + device : device;
}

/// Without a subject, the one video node. Of several dumps of a device, the last counts.
Entity *ownerOf(QList<Topology> &devices, const QString &subject)
{
    QList<Entity *> owners;
    const DeviceInfo *owningDevice = nullptr;
    for (Topology &device : devices | std::views::reverse) {
        if (owningDevice && isSameDevice(*owningDevice, device.info))
            continue;
        for (Entity &entity : device.entities) {
            if (subject.isEmpty() ? entity.isVideoNode() : entity.devnode == subject || entity.name == subject) {
                owners.append(&entity);
                owningDevice = &device.info;
            }
        }
    }
    return owners.size() == 1 ? owners.first() : nullptr;
}

/// The lines that the pads of the dump do not fit any more, or do not fit yet, lie outside this range.
std::pair<int, int> linesInStepWithDump(const Passages &passages)
{
    static const QRegularExpression changesGraph(
        uR"((?:\A|[\s/])media-ctl(?!.*v4l2-ctl)|--set-subdev|--set-dv|\A\$)"_s);
    int first = 0;
    for (const Passage &passage : passages.list) {
        if (passage.kind != Passage::Kind::Setter)
            continue;
        if (passage.line < passages.lastEntityLine)
            first = passage.line;
        else if (changesGraph.match(passage.command).hasMatch())
            return {first, passage.line};
    }
    return {first, std::numeric_limits<int>::max()};
}

/// The blocks under this heading, each up to the next heading.
QStringList formatBlocks(const QString &text, const QString &heading)
{
    QStringList blocks;
    for (const QString &block : text.split(u"Format "_s + heading).sliced(1))
        blocks.append(block.section(u"\nFormat "_s, 0, 0));
    return blocks;
}

/// False unless the text has one whole format for a queue that the node can have.
bool addFormat(Entity &node, const QString &text)
{
    using enum VideoNode::Queue;
    const bool isOutput = !node.pads.isEmpty() && std::ranges::all_of(node.pads, &Pad::isSource);
    const QString direction = isOutput ? u"Output"_s : u"Capture"_s;
    const QStringList video = formatBlocks(text, u"Video "_s + direction);
    const QStringList metadata = formatBlocks(text, u"Metadata "_s + direction);
    const QStringList &blocks = video.isEmpty() ? metadata : video;
    const std::optional<NodeFormat> format =
        blocks.size() == 1 ? v4l2ctl::readNodeFormat(blocks.first()) : std::nullopt;
    if (!node.isVideoNode() || !format || (!video.isEmpty() && (format->width == 0 || format->height == 0)))
        return false;
    const VideoNode::Queue queues[2][2] = {{Capture, Output}, {MetaCapture, MetaOutput}};
    node.video = VideoNode{queues[video.isEmpty()][isOutput], blocks.first().startsWith(u" Multiplanar"), format};
    if (node.video->queue == Capture) {
        node.video->alsoMetadata = !metadata.isEmpty();
        node.video->crop = v4l2ctl::rectAfter(text, u"Crop:"_s);
        node.video->compose = v4l2ctl::rectAfter(text, u"Selection.*: compose,"_s);
    }
    return true;
}

/// False if a control comes twice, as in the lists of two nodes.
bool addControls(Entity &entity, const QList<Control> &controls)
{
    QSet<QString> names;
    for (const Control &control : controls)
        names.insert(control.name);
    if (names.size() == controls.size())
        entity.controls = controls;
    return names.size() == controls.size();
}

/// Why it is passed over; empty if it is taken, or has nothing to take.
QString addPrintout(QList<Topology> &devices, const Printout &printout, bool isInStep)
{
    static const QRegularExpression menuItem(uR"(\n(?=\d+: ))"_s);
    const bool hasFormat = printout.text.contains(u"Format Video ") || printout.text.contains(u"Format Metadata ");
    const QList<Control> controls = v4l2ctl::readControlList(QString(printout.text).replace(menuItem, u"\n\t"_s));
    if (!hasFormat && controls.isEmpty())
        return {};
    if (printout.command.contains(u"--try-"))
        return Tr::tr("its format was only tried");
    if (!isInStep)
        return Tr::tr("commands between it and the dump change the device");
    const QString subject = subjectOf(printout);
    Entity *owner = subject.isEmpty() && !hasFormat ? nullptr : ownerOf(devices, subject);
    if (!owner) {
        return subject.isEmpty() ? Tr::tr("no command shows which node it is from")
                                 : Tr::tr("the dump has no single entity for %1").arg(subject.left(80));
    }
    if (hasFormat && !addFormat(*owner, printout.text))
        return Tr::tr("it does not hold one whole format that fits \"%1\"").arg(owner->name);
    if (!controls.isEmpty() && !addControls(*owner, controls))
        return Tr::tr("it lists a control twice");
    return {};
}

} // namespace

void addNodeOutput(QList<Topology> &devices, const Passages &passages)
{
    const std::pair<int, int> inStep = linesInStepWithDump(passages);
    dump::Warnings warnings;
    for (const Printout &printout : printoutsIn(passages)) {
        const QString reason =
            addPrintout(devices, printout, printout.line > inStep.first && printout.line < inStep.second);
        if (reason.isEmpty())
            continue;
        warnings.add([&] {
            return Tr::tr("The output of v4l2-ctl from line %1 on is passed over: %2.")
                .arg(QString::number(printout.line), reason);
        });
    }
    devices.last().warnings += warnings.messages();
}

} // namespace qmc::post
