// sampleIn() defines every packing. The loops beside it are short cuts for the usual ones, shaped so that the compiler
// can vectorise them.

#include "core/pixels/raster.h"

#include <QtEndian>

#include <algorithm>
#include <cstring>

namespace qmc::pixels {
namespace {

quint32 wordAt(const quint8 *bytes, int count, bool bigEndian)
{
    quint32 word = 0;
    for (int i = 0; i < count; ++i)
        word = (word << 8) | bytes[bigEndian ? i : count - 1 - i];
    return word;
}

quint32 lowBits(quint32 word, int bits)
{
    return word & ((1U << bits) - 1);
}

template <int Bits>
struct MipiGroup {
    static constexpr int samples = Bits == 12 ? 2 : 4;
    static constexpr qsizetype bytes = samples * Bits / 8;

    static quint32 sample(const quint8 *group, int index)
    {
        constexpr int low = Bits - 8;
        const quint32 tail = wordAt(group + samples, bytes - samples, false);
        return (quint32{group[index]} << low) | lowBits(tail >> (index * low), low);
    }

    static void whole(const quint8 *__restrict line, int count, quint16 *__restrict out)
    {
        for (; count >= samples; count -= samples, line += bytes) {
            for (int i = 0; i < samples; ++i)
                *out++ = static_cast<quint16>(sample(line, i));
        }
        for (int i = 0; i < count; ++i)
            *out++ = static_cast<quint16>(sample(line, i));
    }

    static void highBytes(const quint8 *line, int count, quint8 *out)
    {
        for (; count >= samples; count -= samples, line += bytes, out += samples)
            std::memcpy(out, line, samples);
        std::memcpy(out, line, count);
    }
};

template <typename Use>
auto withMipiGroup(int bits, Use use)
{
    if (bits == 10)
        return use(MipiGroup<10>());
    return bits == 12 ? use(MipiGroup<12>()) : use(MipiGroup<14>());
}

constexpr int ipu3Samples = 25;
constexpr qsizetype ipu3Bytes = 32;

quint32 ipu3Sample(const quint8 *block, int index)
{
    return lowBits(qFromLittleEndian<quint16>(block + (index * 10 / 8)) >> (index * 10 % 8), 10);
}

template <typename Out>
void unpackIpu3(const quint8 *__restrict line, int count, int shift, Out *__restrict out)
{
    for (; count >= ipu3Samples; count -= ipu3Samples, line += ipu3Bytes) {
#pragma GCC unroll 25
        for (int i = 0; i < ipu3Samples; ++i)
            *out++ = static_cast<Out>(ipu3Sample(line, i) >> shift);
    }
    for (int i = 0; i < count; ++i)
        *out++ = static_cast<Out>(ipu3Sample(line, i) >> shift);
}

bool isRunOfShorts(const Channel &channel)
{
    return channel.packing == Packing::Words && channel.wordBytes == 2 && channel.step == 2 && !channel.bigEndian;
}

template <typename Out>
void unpackShorts(const quint8 *__restrict line, int count, int shift, int bits, Out *__restrict out)
{
    for (qsizetype i = 0; i < count; ++i)
        out[i] = static_cast<Out>(lowBits(qFromLittleEndian<quint16>(line + (2 * i)) >> shift, bits));
}

template <qsizetype Step>
const quint8 *everyNthByte(const quint8 *__restrict line, int count, quint8 *__restrict out)
{
    for (qsizetype i = 0; i < count; ++i)
        out[i] = line[i * Step];
    return out;
}

} // namespace

quint32 sampleIn(const quint8 *line, const Channel &channel, int index)
{
    switch (channel.packing) {
    case Packing::Mipi:
        return withMipiGroup(channel.bits, [&](auto group) {
            using Group = decltype(group);
            return Group::sample(line + (index / Group::samples * Group::bytes), index % Group::samples);
        });
    case Packing::Ipu3:
        return ipu3Sample(line + (index / ipu3Samples * ipu3Bytes), index % ipu3Samples);
    case Packing::HighBitFirst:
        return lowBits(wordAt(line + (index * 10 / 8), 2, true) >> (6 - (index * 10 % 8)), 10);
    case Packing::LowBitFirst:
    case Packing::Cru: {
        const qint64 first = channel.firstBitOf(index);
        const int shift = static_cast<int>(first % 8);
        return lowBits(wordAt(line + (first / 8), (shift + channel.bits + 7) / 8, false) >> shift, channel.bits);
    }
    case Packing::Words:
        break;
    }
    const quint8 *word = line + channel.offset + (qsizetype{index} * channel.step);
    return lowBits(wordAt(word, channel.wordBytes, channel.bigEndian) >> channel.shift, channel.bits);
}

void unpackWhole(const quint8 *line, const Channel &channel, int count, quint16 *out)
{
    if (channel.packing == Packing::Mipi) {
        withMipiGroup(channel.bits, [&](auto group) { decltype(group)::whole(line, count, out); });
    } else if (channel.packing == Packing::Ipu3) {
        unpackIpu3(line, count, 0, out);
    } else if (isRunOfShorts(channel)) {
        unpackShorts(line, count, channel.shift, channel.bits, out);
    } else if (channel.bits == 8 && channel.step == 1) {
        std::copy_n(line, count, out);
    } else {
        const int surplus = channel.bits - channel.unpackedBits();
        for (int i = 0; i < count; ++i)
            out[i] = static_cast<quint16>(sampleIn(line, channel, i) >> surplus);
    }
}

const quint8 *unpackBytes(const quint8 *line, const Channel &channel, int count, quint8 *scratch)
{
    const int surplus = channel.bits - 8;
    if (channel.packing == Packing::Words && channel.wordBytes == 1 && surplus == 0) {
        const quint8 *first = line + channel.offset;
        if (channel.step == 1)
            return first;
        if (channel.step == 2)
            return everyNthByte<2>(first, count, scratch);
        return channel.step == 3 ? everyNthByte<3>(first, count, scratch) : everyNthByte<4>(first, count, scratch);
    }
    if (channel.packing == Packing::Mipi) {
        withMipiGroup(channel.bits, [&](auto group) { decltype(group)::highBytes(line, count, scratch); });
    } else if (channel.packing == Packing::Ipu3) {
        unpackIpu3(line, count, surplus, scratch);
    } else if (surplus < 0) {
        const quint32 factor = (255U << 16) / lowBits(~0U, channel.bits);
        for (int i = 0; i < count; ++i)
            scratch[i] = static_cast<quint8>(((sampleIn(line, channel, i) * factor) + 0x8000) >> 16);
    } else if (isRunOfShorts(channel)) {
        unpackShorts(line, count, channel.shift + surplus, 8, scratch);
    } else {
        for (int i = 0; i < count; ++i)
            scratch[i] = static_cast<quint8>(sampleIn(line, channel, i) >> surplus);
    }
    return scratch;
}

} // namespace qmc::pixels
