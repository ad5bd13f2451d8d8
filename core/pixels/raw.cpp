
#include "core/pixels/image_writer.h"
#include "core/pixels/levels.h"
#include "core/pixels/raster.h"

#include <algorithm>
#include <vector>

namespace qmc::pixels {
namespace {

constexpr int rawLevelSamples = 8192;

using ByteLine = std::vector<quint8>;

ToneTables rawTones(const Raster &raster, std::optional<BayerOrder> order)
{
    const Channel &channel = raster.layout().channels[0];
    const int step = (samplingStep(raster.width(), raster.height(), rawLevelSamples) + 1) & ~1;
    const auto valueAt = [&](int x, int y) {
        return raster.valueAt(channel, x, y) >> (channel.bits - channel.unpackedBits());
    };
    QList<Rgb> samples;
    for (int y = 0; y + 1 < raster.completeLines(); y += step) {
        for (int x = 0; x + 1 < raster.width(); x += step) {
            Rgb &sample = samples.emplace_back();
            sample.fill(valueAt(x, y));
            for (int corner = 0; order && corner < 4; ++corner) {
                sample.at(filterAt(*order, corner & 1, corner >> 1)) = valueAt(x + (corner & 1), y + (corner >> 1));
            }
        }
    }
    return automaticTones(samples, channel.unpackedBits(), order.has_value());
}

/// Reads chosen columns of a line as bytes.
class RawReader
{
public:
    RawReader(const Raster &raster, std::optional<BayerOrder> order, bool automatic)
        : m_raster(raster), m_channel(raster.layout().channels[0]), m_order(order), m_bytes(raster.width()),
          m_whole(raster.width())
    {
        if (automatic)
            m_tones = rawTones(raster, order);
    }

    void load(int y)
    {
        m_y = y;
        if (m_tones)
            unpackWhole(m_raster.line(m_channel, y), m_channel, m_raster.width(), m_whole.data());
        else
            m_line = unpackBytes(m_raster.line(m_channel, y), m_channel, m_raster.width(), m_bytes.data());
    }

    /// All of the loaded line.
    void copy(quint8 *__restrict out) const
    {
        const int width = m_raster.width();
        if (!m_tones) {
            std::copy_n(m_line, width, out);
            return;
        }
        const quint8 *tables[] = {tableFor(*m_tones, 0), tableFor(*m_tones, 1)};
        for (int x = 0; x < width; ++x)
            out[x] = tables[x & 1][m_whole[x]];
    }

    /// Every column plus `right`. For Bayer, the columns must be even.
    void pick(const std::vector<int> &columns, int right, quint8 *__restrict out) const
    {
        if (m_tones) {
            const quint8 *table = tableFor(*m_tones, right);
            const quint16 *whole = m_whole.data() + right;
            for (const int column : columns)
                *out++ = table[whole[column]];
        } else {
            const quint8 *line = m_line + right;
            for (const int column : columns)
                *out++ = line[column];
        }
    }

private:
    const quint8 *tableFor(const ToneTables &tones, int x) const
    {
        return tones.at(m_order ? filterAt(*m_order, x, m_y) : 1).constData();
    }

    const Raster &m_raster;
    Channel m_channel;
    std::optional<BayerOrder> m_order;
    std::optional<ToneTables> m_tones;
    ByteLine m_bytes;
    std::vector<quint16> m_whole;
    const quint8 *m_line = nullptr;
    int m_y = 0;
};

std::vector<int> reducedColumns(const ImageWriter &writer, int mask)
{
    std::vector<int> columns(writer.width());
    for (int x = 0; x < writer.width(); ++x)
        columns[x] = (x * writer.reduction()) & mask;
    return columns;
}

quint8 meanOf(quint8 a, quint8 b)
{
    return static_cast<quint8>((a + b + 1) >> 1);
}

/// A line has green and one more colour, its own. The three lines have a pixel of margin on either side.
/// Every pixel gets both candidates and a mask chooses, which vectorises where a branch would not.
void interpolate(const quint8 *__restrict above, const quint8 *__restrict here, const quint8 *__restrict below,
                 const quint8 *__restrict isGreen, int width, quint8 *__restrict own, quint8 *__restrict green,
                 quint8 *__restrict other)
{
    for (int x = 0; x < width; ++x) {
        const quint8 centre = here[x + 1];
        const quint8 across = meanOf(here[x], here[x + 2]);
        const quint8 down = meanOf(above[x + 1], below[x + 1]);
        const quint8 diagonal = meanOf(meanOf(above[x], below[x]), meanOf(above[x + 2], below[x + 2]));
        const auto choose = [mask = isGreen[x]](quint8 onGreen, quint8 onOwn) {
            return static_cast<quint8>((onGreen & mask) | (onOwn & ~mask));
        };
        own[x] = choose(across, centre);
        green[x] = choose(centre, meanOf(across, down));
        other[x] = choose(down, diagonal);
    }
}

void writeInterpolated(const Raster &raster, BayerOrder order, RawReader &reader, ImageWriter &writer)
{
    const int width = raster.width();
    const int last = raster.completeLines() - 1;
    // Edges are mirrored about the outermost pixel, which keeps the colours in step.
    std::array<ByteLine, 3> ring{ByteLine(width + 2), ByteLine(width + 2), ByteLine(width + 2)};
    const auto load = [&](int y) {
        ByteLine &line = ring.at(y % 3);
        reader.load(y);
        reader.copy(line.data() + 1);
        line.front() = line[std::min(2, width)];
        line.back() = line[std::max(width - 1, 1)];
    };
    ByteLine oddMask(width + 1);
    for (int x = 1; x <= width; x += 2)
        oddMask[x] = 0xff;
    std::array<ByteLine, 3> rgb{ByteLine(width), ByteLine(width), ByteLine(width)};
    while (const std::optional<int> next = writer.nextLine()) {
        const int y = *next;
        if (y == 0)
            load(0);
        if (y < last)
            load(y + 1);
        const int above = y > 0 ? y - 1 : std::min(1, last);
        const int below = y < last ? y + 1 : above;
        const int ownColumn = filterAt(order, 0, y) == 1 ? 1 : 0;
        const int own = filterAt(order, ownColumn, y);
        interpolate(ring.at(above % 3).data(), ring.at(y % 3).data(), ring.at(below % 3).data(),
                    oddMask.data() + ownColumn, width, rgb.at(own).data(), rgb[1].data(), rgb.at(2 - own).data());
        writer.add({rgb[0].data(), rgb[1].data(), rgb[2].data()});
    }
}

void writeSquares(BayerOrder order, RawReader &reader, ImageWriter &writer)
{
    const std::vector<int> columns = reducedColumns(writer, ~1);
    const ByteLine blank(columns.size());
    std::array<ByteLine, 3> rgb{blank, blank, blank};
    ByteLine secondGreen = blank;
    while (const std::optional<int> y = writer.nextLine()) {
        for (const int down : {0, 1}) {
            reader.load((*y & ~1) + down);
            for (const int right : {0, 1}) {
                const int colour = filterAt(order, right, down);
                reader.pick(columns, right, (colour == 1 && down == 1 ? secondGreen : rgb.at(colour)).data());
            }
        }
        std::ranges::transform(rgb[1], secondGreen, rgb[1].begin(), [](quint8 a, quint8 b) { return meanOf(a, b); });
        writer.add({rgb[0].data(), rgb[1].data(), rgb[2].data()});
    }
}

} // namespace

void writeBayer(const Raster &raster, BayerOrder order, bool automatic, ImageWriter &writer)
{
    RawReader reader(raster, order, automatic);
    if (writer.reduction() == 1)
        writeInterpolated(raster, order, reader, writer);
    else
        writeSquares(order, reader, writer);
}

void writeGrey(const Raster &raster, bool automatic, ImageWriter &writer)
{
    RawReader reader(raster, std::nullopt, automatic);
    const std::vector<int> columns = reducedColumns(writer, ~0);
    ByteLine grey(columns.size());
    while (const std::optional<int> y = writer.nextLine()) {
        reader.load(*y);
        reader.pick(columns, 0, grey.data());
        writer.add({grey.data(), grey.data(), grey.data()});
    }
}

} // namespace qmc::pixels
