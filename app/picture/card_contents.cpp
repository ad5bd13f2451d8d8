#include "app/picture/card_contents.h"

#include "core/connect/sensor_modes.h"
#include "core/graph/describe.h"
#include "core/graph/payload.h"

#include <algorithm>

#include <linux/media.h>

namespace qmc {
namespace {

constexpr qreal narrowTitleWidth = 76;

std::optional<double> rateShownFor(const Entity &entity, const Pad &pad, const Format &format)
{
    if (format.interval && format.interval->numerator != 0 && format.interval->denominator != 0)
        return double(format.interval->denominator) / format.interval->numerator;
    if (!pad.isSource() || format.stream != 0 || isMetadata(format))
        return std::nullopt;
    return frameRateOf(pad, entity.controls.value_or(QList<Control>()));
}

QString sizeLine(const Entity &entity, const Pad &pad, const Format &format)
{
    // Metadata of a fixed layout has no size, while an image of 0×0 is worth seeing.
    if (format.isUnset() || (isMetadata(format) && sizeOf(format) == Size()))
        return {};
    const QString size = describeSize(format.width, format.height);
    const std::optional<double> rate = rateShownFor(entity, pad, format);
    return rate ? size + u" @"_s + describeRate(*rate) : size;
}

QList<Cell> cellsOf(const Entity &entity, const Pad &pad, bool idle)
{
    if (entity.video && entity.video->format) {
        const NodeFormat &format = *entity.video->format;
        return {{&pad, 0, true, displayable(format.pixelFormat.trimmed()),
                 format.width > 0 ? describeSize(format.width, format.height) : QString(), true}};
    }
    QList<Cell> cells;
    for (const Format &format : pad.formats) {
        QString size = sizeLine(entity, pad, format);
        if (pad.formats.size() > 1 || format.stream > 0) {
            size = Tr::tr("%1 · s%2", "size, stream number")
                       .arg(size.isEmpty() ? describeSize(0, 0) : size, QString::number(format.stream));
        }
        const QString code = idle && !format.hasKnownCode() ? QString()
                             : format.code == u"unknown"    ? Tr::tr("unknown", "bus code")
                                                            : displayable(format.code);
        cells.append({&pad, format.stream, cells.isEmpty(), code, size, true});
    }
    return cells.isEmpty() ? QList<Cell>{{&pad}} : cells;
}

bool hasArea(const std::optional<Rect> &rect)
{
    return rect && rect->width > 0 && rect->height > 0;
}

using PadFormat = std::pair<const Pad *, const Format *>;

QList<PadFormat> picturesOn(const Entity &entity, Pad::Flag side)
{
    QList<PadFormat> pictures;
    for (const Pad &pad : entity.pads) {
        for (const Format &format : pad.formats) {
            if ((pad.flags & side) != 0 && !isMetadata(format) && !isPlaceholder(format))
                pictures.append({&pad, &format});
        }
    }
    return pictures;
}

} // namespace

qreal Cell::textWidth() const
{
    return std::max(widthOf(code, TextStyle::Detail), widthOf(size, TextStyle::MutedDetail));
}

Sides sidesOf(const Entity &entity, const PictureStyle &style, const QSet<quint32> &usedPads)
{
    // Formats then line up with the name and the device node.
    Sides sides{.indexWidth = nameInset - sidePadding};
    for (const Pad &pad : entity.pads) {
        sides.indexWidth = std::max(sides.indexWidth, widthOf(QString::number(pad.index), TextStyle::Index) + 5);
        const bool idle = !usedPads.contains(pad.index);
        const bool withFormats = style.formats && (!idle || style.detail < CardDetail::NoIdleFormats);
        Side &side = pad.isSink() ? sides.sinks : sides.sources;
        for (const Cell &cell : withFormats ? cellsOf(entity, pad, idle) : QList<Cell>{{&pad}}) {
            side.cells.append(cell);
            side.textWidth = std::max(side.textWidth, cell.textWidth());
            sides.hasFormats |= cell.hasFormat;
        }
    }
    return sides;
}

QString sizeAndRateOf(const Entity &entity, const Cell &cell)
{
    const bool namesStream = cell.pad->formats.size() > 1 || cell.stream > 0;
    const Format *format = namesStream ? cell.pad->format(cell.stream) : nullptr;
    return format ? sizeLine(entity, *cell.pad, *format) : cell.size;
}

qreal Captions::width() const
{
    return nameInset + std::max(widthOf(title, TextStyle::Name), widthOf(subtitle, TextStyle::MutedDetail)) +
           sidePadding;
}

qreal Captions::titleHeight() const
{
    return headerHeight + titleLineHeight * qreal(title.size() - 1);
}

Captions captionsOf(const Entity &entity, const Card &card, const PictureStyle &style, bool idle)
{
    Captions captions{{displayable(card.title)}, displayable(entity.devnode)};
    if (card.isStack())
        captions.subtitle = Tr::tr("%n idle entity(s)", nullptr, int(card.entities.size()));
    else if (entity.placeholder)
        captions.subtitle = Tr::tr("not in the dump");
    else if (style.detail >= (idle ? CardDetail::NoUnlinkedPads : CardDetail::NarrowCards) &&
             entity.kind != Entity::Kind::Node)
        captions.subtitle.clear();
    if (style.detail >= (idle ? CardDetail::NarrowIdleCards : CardDetail::NarrowCards)) {
        const QString title = captions.title.first();
        const qreal width = std::max(narrowTitleWidth, 0.45 * widthOf(title, TextStyle::Name));
        captions.title = wrapped(title, TextStyle::Name, width, Breaks::InName);
    }
    return captions;
}

/// A picture passes the sink's crop and compose, then the source's crop. Sizes that merely differ between pads may be
/// a mistake or a trimmed border, so scaling is claimed only after a rectangle, or for a scaler.
SizeNotes sizeNotesOf(const Entity &entity)
{
    SizeNotes notes;
    const QList<PadFormat> sinks = picturesOn(entity, Pad::Sink);
    const QList<PadFormat> sources = picturesOn(entity, Pad::Source);
    const auto add = [&](const PadFormat &at, const QString &text) {
        const bool isOneOfSeveral = (at.first->isSink() ? sinks : sources).size() > 1;
        notes.lines.append(isOneOfSeveral ? Tr::tr("pad %1: %2").arg(QString::number(at.first->index), text) : text);
    };
    const auto addCrop = [&](const PadFormat &at, const std::optional<Rect> &whole) {
        const std::optional<Rect> &crop = at.second->crop;
        notes.canCrop |= hasArea(crop);
        if (!hasArea(crop) || crop == whole)
            return;
        const QString size = describeSize(crop->width, crop->height);
        add(at, Tr::tr("crop %1 at %2,%3").arg(size, QString::number(crop->left), QString::number(crop->top)));
        notes.crops.append(Tr::tr("crop %1").arg(size));
    };
    const auto scaledFrom = [](Size size) {
        return Tr::tr("scaled from %1").arg(describeSize(size.width, size.height));
    };
    for (const PadFormat &sink : sinks) {
        const Format &format = *sink.second;
        addCrop(sink, Rect{0, 0, format.width, format.height});
        if (hasArea(format.compose) &&
            sizeOf(*format.compose) != (hasArea(format.crop) ? sizeOf(*format.crop) : sizeOf(format)))
            add(sink, Tr::tr("scaled to %1").arg(describeSize(format.compose->width, format.compose->height)));
    }
    const Format *input = sinks.size() == 1 ? sinks.first().second : nullptr;
    const Size inner = input ? sizeAfterSelections(*input) : Size();
    const bool mayScale =
        input && (hasArea(input->crop) || hasArea(input->compose) || entity.function == MEDIA_ENT_F_PROC_VIDEO_SCALER);
    for (const PadFormat &source : sources) {
        const Format &format = *source.second;
        addCrop(source, hasArea(format.cropBounds) ? format.cropBounds : Rect{0, 0, inner.width, inner.height});
        const Size before = hasArea(format.crop) ? sizeOf(*format.crop) : mayScale ? inner : sizeOf(format);
        // Fields that come one by one have half the lines of their frame.
        const bool hasFields = format.field == u"alternate" || (input && input->field == u"alternate");
        if (before != sizeOf(format) && !hasFields)
            add(source, scaledFrom(before));
    }
    if (entity.video && hasArea(entity.video->crop) && hasArea(entity.video->compose) &&
        sizeOf(*entity.video->crop) != sizeOf(*entity.video->compose))
        notes.lines.append(scaledFrom(sizeOf(*entity.video->crop)));
    return notes;
}

} // namespace qmc
