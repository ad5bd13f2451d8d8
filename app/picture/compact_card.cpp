// A compact card is tried in ever tighter forms, and the first that fits is taken. The roomiest keeps each format
// level with its pad and draws the routes to it. The others list only the pictures that leave over enabled links, and
// give up first the pads' indexes, then the lines of their own for equal formats and the device node. A card that
// carries data then grows a little, and only after that loses its crops, and then the end of its name.

#include "app/picture/overview.h"

#include "app/picture/shapes.h"

#include <algorithm>
#include <cmath>

namespace qmc {
namespace {

constexpr qreal compactMargin = 5;
constexpr qreal compactPitch = 11.25;
constexpr qreal wordGap = 4;
constexpr qreal minRouteLength = 18;
/// The text grows from its least size to the largest between these zooms.
constexpr qreal zoomOfLeastText = 0.62;
constexpr qreal largestDetailSize = 10.5;

/// Cameras' numbers and words, side by side.
struct CompactLine {
    QList<CameraNumber> cameras;
    QList<Label> words;

    CompactLine &add(const QString &text, TextStyle style)
    {
        if (!text.isEmpty())
            words.append({text, style});
        return *this;
    }

    qreal width() const
    {
        qreal sum = -wordGap;
        for (const CameraNumber camera : cameras)
            sum += cameraChipWidth(camera) + wordGap;
        for (const Label &word : words)
            sum += widthOf(word.text, word.style) + wordGap;
        return std::max<qreal>(sum, 0);
    }

    void placeAt(Overview &overview, QPointF anchor) const
    {
        for (const CameraNumber camera : cameras) {
            overview.chips.append({camera, anchor});
            anchor.rx() += cameraChipWidth(camera) + wordGap;
        }
        for (const Label &word : words) {
            overview.labels.append({word.text, word.style, anchor});
            anchor.rx() += widthOf(word.text, word.style) + wordGap;
        }
    }
};

QString elidedName(QString name, qreal width)
{
    while (name.size() > 1 && widthOf(name + u'…', TextStyle::CompactName) > width)
        name.chop(name.back().isLowSurrogate() ? 2 : 1);
    return name.trimmed() + u'…';
}

class CompactForms
{
public:
    CompactForms(const CardFace &card, qreal magnification, qreal apron)
        : m_card(card), m_blank{.magnification = magnification, .apron = apron},
          m_whole(QRectF(QPointF(), (card.size + QSizeF(0, apron)) / magnification)
                      .adjusted(compactMargin, 0, -compactMargin, 0)),
          m_name(wrapped(card.summaries.first(), TextStyle::CompactName, m_whole.width(), Breaks::InNameOrWord))
    {
        const auto isOther = [&](const Output &output) {
            return output.camera > 0 && output.camera != card.outputs.first().camera;
        };
        m_numbersRows = card.camera == 0 && std::ranges::any_of(card.outputs, isOther);
    }

    std::optional<Overview> levelWithPads() const
    {
        if (m_card.direction != Direction::LeftToRight || m_card.outputs.isEmpty())
            return std::nullopt;
        Overview overview = m_blank;
        QRectF room = m_whole;
        overview.labels = indexLabels(m_card, overview.magnification, room);
        qreal bottom = addName(overview, m_name, 0);
        const CompactLine devnode = devnodeLine(m_whole.width());
        const qreal firstRow = m_card.pads.isEmpty() ? 0 : topmostPad() / overview.magnification - compactPitch / 2;
        if (devnode.width() > m_whole.width() || bottom + compactPitch + 1 > firstRow)
            return std::nullopt;
        devnode.placeAt(overview, {m_whole.left(), bottom + 2 + compactPitch / 2});

        // Clear of the pads' dots.
        room.setRight(std::min(room.right() - 1, m_whole.right() - 2));
        qreal left = room.right();
        for (const Output &output : m_card.outputs) {
            const CompactLine line = lineOf(output);
            const qreal level = output.level / overview.magnification;
            line.placeAt(overview, {room.right() - line.width(), level});
            left = std::min(left, room.right() - line.width());
            bottom = level + compactPitch / 2;
        }
        if (left - room.left() < (m_card.routes.isEmpty() ? 0 : minRouteLength))
            return std::nullopt;
        for (RouteLine route : m_card.routes) {
            // The sink's streams have no rows here, so all start at its pad.
            const QPointF start = route.spline.first();
            const auto sink = std::ranges::find_if(m_card.pads, [&](const PadSpot &pad) {
                return pad.sink && pad.area.top() < start.y() && start.y() < pad.area.bottom();
            });
            const qreal level = sink == m_card.pads.end() ? start.y() : sink->point.y();
            route.spline = smoothSpline({{room.left() + 1, level / overview.magnification},
                                         {left - 3, route.spline.last().y() / overview.magnification}});
            bottom = std::max(bottom, route.spline.first().y() + 2);
            overview.routes.append(route);
        }
        for (const QString &crop : m_card.crops) {
            const qreal width = widthOf(crop, TextStyle::MutedDetail);
            overview.labels.append(
                {crop, TextStyle::MutedDetail, {room.right() - width, bottom + 1 + compactPitch / 2}});
            bottom += compactPitch;
            if (width > room.width())
                return std::nullopt;
        }
        overview.shows = Overview::Shows::Routes;
        return bottom + 1 <= m_whole.bottom() ? std::optional(overview) : std::nullopt;
    }

    enum class Form { WithIndexes, WithoutIndexes, Tight, WithoutCrops, ShortName };

    std::optional<Overview> listed(Form form) const
    {
        Overview overview = m_blank;
        QRectF room = m_whole;
        if (form == Form::WithIndexes)
            overview.labels = indexLabels(m_card, overview.magnification, room);
        const bool shortens = form == Form::ShortName && m_name.size() > 1;
        room.setTop(addName(overview,
                            shortens ? QStringList(elidedName(m_card.summaries.first(), m_whole.width())) : m_name,
                            room.top()));
        const auto reachesName = [&](const Label &label) {
            return label.style != TextStyle::CompactName && label.rect().intersects(overview.header);
        };
        const QList<CompactLine> lines = linesFor(form, room.width());
        const qreal spare = room.height() - compactPitch * qreal(lines.size());
        const auto isTooWide = [&](const CompactLine &line) { return line.width() > room.width(); };
        if (lines.isEmpty() || spare < 1 || std::ranges::any_of(lines, isTooWide) ||
            std::ranges::any_of(overview.labels, reachesName))
            return std::nullopt;
        const qreal air = std::min<qreal>(spare / qreal(lines.size() + 1), 3);
        qreal middle = room.top() + air + compactPitch / 2;
        for (const CompactLine &line : lines) {
            line.placeAt(overview, {room.left(), middle});
            middle += compactPitch + air;
        }
        // Routes can be drawn only level with their pads, so from top to bottom nothing better can be had.
        const bool lacksRoutes = !m_card.routes.isEmpty() && m_card.direction == Direction::LeftToRight;
        overview.shows = shortens || (form >= Form::WithoutCrops && !m_card.crops.isEmpty()) ? Overview::Shows::Formats
                         : lacksRoutes                                                       ? Overview::Shows::Crops
                                                                                             : Overview::Shows::Routes;
        return overview;
    }

private:
    qreal topmostPad() const
    {
        return std::ranges::min(m_card.pads, {}, [](const PadSpot &pad) { return pad.point.y(); }).point.y();
    }

    /// Returns the bottom of the header.
    qreal addName(Overview &overview, const QStringList &name, qreal top) const
    {
        overview.header = {0, top, m_whole.right() + compactMargin, compactPitch * qreal(name.size()) + 4};
        qreal middle = top + 2.5 + compactPitch / 2;
        for (const QString &line : name) {
            overview.labels.append({line, TextStyle::CompactName, {m_whole.left(), middle}});
            middle += compactPitch;
        }
        return overview.header.bottom();
    }

    CompactLine lineOf(const Output &output) const
    {
        CompactLine line;
        if (m_numbersRows && output.camera > 0)
            line.cameras.append(output.camera);
        return line.add(output.code, TextStyle::Detail).add(output.size, TextStyle::Detail);
    }

    /// Without its folder, if the whole is wider than `width`.
    CompactLine devnodeLine(qreal width) const
    {
        CompactLine line;
        if (m_card.camera > 0)
            line.cameras.append(m_card.camera);
        line.add(m_card.devnode, m_card.role == Role::Node ? TextStyle::Detail : TextStyle::MutedDetail);
        if (line.width() > width && m_card.devnode.startsWith(u"/dev/"))
            line.words.first().text = m_card.devnode.section(u'/', 2);
        return line;
    }

    QList<CompactLine> linesFor(Form form, qreal width) const
    {
        const bool tight = form >= Form::Tight;
        QList<CompactLine> formats;
        for (const Output &output : m_card.outputs) {
            if (!output.essential)
                continue;
            const CompactLine line = lineOf(output);
            const auto equal = tight ? std::ranges::find(formats, line.words, &CompactLine::words) : formats.end();
            if (equal == formats.end())
                formats.append(line);
            else if (!line.cameras.isEmpty() && !equal->cameras.contains(output.camera))
                equal->cameras.append(output.camera);
        }
        QList<CompactLine> lines;
        for (CompactLine &line : formats) {
            // The cameras' numbers stay with the size, which is shorter than the code.
            if (line.width() > width && line.words.size() > 1)
                lines.append({{}, {line.words.takeFirst()}});
            lines.append(line);
        }
        for (const QString &crop : form < Form::WithoutCrops ? m_card.crops : QStringList())
            lines.append(CompactLine().add(crop, TextStyle::MutedDetail));
        const qreal leftOver = lines.isEmpty() ? 0 : width - lines.last().width() - wordGap;
        if (const CompactLine beside = devnodeLine(leftOver);
            tight && !lines.isEmpty() && beside.width() <= leftOver && lines.last().cameras.isEmpty()) {
            lines.last().cameras = beside.cameras;
            lines.last().words.append(beside.words);
        } else if (const CompactLine own = devnodeLine(width); own.width() > 0) {
            lines.prepend(own);
        }
        return lines;
    }

    const CardFace &m_card;
    Overview m_blank;
    QRectF m_whole;
    QStringList m_name;
    bool m_numbersRows = false; ///< Several cameras leave the card.
};

} // namespace

std::optional<Overview> compactCardOf(const CardFace &card, qreal zoom)
{
    if (card.kind != Card::Kind::Entity || zoom < readableZoom())
        return std::nullopt;
    const qreal growth = std::max<qreal>(zoom - zoomOfLeastText, 0) / (detailedZoom() - zoomOfLeastText);
    const qreal textSize = std::lerp(readableDetailSize, largestDetailSize, growth);
    const qreal magnification = textSize / zoom / pixelSizeOf(TextStyle::Detail);
    const CompactForms forms(card, magnification, 0);
    std::optional<Overview> compact = forms.levelWithPads();
    using enum CompactForms::Form;
    for (const CompactForms::Form form : {WithIndexes, WithoutIndexes, Tight}) {
        if (!compact)
            compact = forms.listed(form);
    }
    const bool mayGrow = card.carriesData && card.direction == Direction::LeftToRight;
    for (const CompactForms::Form form : {WithoutIndexes, Tight, WithoutCrops, ShortName}) {
        if (!compact && (mayGrow || form == WithoutCrops))
            compact = CompactForms(card, magnification, mayGrow ? compactApron : 0).listed(form);
    }
    return compact;
}

qreal zoomForDataPath(const QList<CardFace> &cards)
{
    constexpr qreal step = 0.01;
    qreal zoom = readableZoom();
    for (const CardFace &card : cards) {
        if (!card.carriesData || (card.devnode.isEmpty() && card.outputs.isEmpty()))
            continue;
        const auto showsAll = [&] {
            const std::optional<Overview> compact = compactCardOf(card, zoom);
            return compact && compact->shows == Overview::Shows::Routes && compact->apron == 0;
        };
        while (zoom < detailedZoom() && !showsAll())
            zoom += step;
    }
    return zoom;
}

} // namespace qmc
