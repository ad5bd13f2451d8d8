#include "core/pixels/levels.h"

#include <algorithm>
#include <cmath>

namespace qmc::pixels {
namespace {

constexpr double ignoredTail = 0.005; // Dead pixels and highlights.
constexpr double maxBalance = 4;
constexpr double minRange = 8; // In values of a sample. Less is a flat picture, or noise.

double percentile(QList<double> values, double share)
{
    const auto at = values.begin() + static_cast<qsizetype>(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), at, values.end());
    return *at;
}

const QList<quint8> &displayCurve()
{
    static const QList<quint8> curve = [] {
        QList<quint8> made(4096);
        for (qsizetype i = 0; i < made.size(); ++i) {
            const double light = static_cast<double>(i) / static_cast<double>(made.size() - 1);
            const double shown = light <= 0.0031308 ? light * 12.92 : (1.055 * std::pow(light, 1 / 2.4)) - 0.055;
            made[i] = static_cast<quint8>(std::lround(shown * 255));
        }
        return made;
    }();
    return curve;
}

QList<quint8> toneTable(int bits, double black, double range, bool isLinear)
{
    const QList<quint8> &curve = displayCurve();
    const double top = isLinear ? static_cast<double>(curve.size() - 1) : 255;
    QList<quint8> table(qsizetype{1} << bits);
    double value = 0;
    for (quint8 &entry : table) {
        const int level = qRound(std::clamp((value++ - black) / range, 0.0, 1.0) * top);
        entry = isLinear ? curve.at(level) : static_cast<quint8>(level);
    }
    return table;
}

} // namespace

ToneTables automaticTones(const QList<Rgb> &samples, int bits, bool isLinear)
{
    const auto unchanged = [&] {
        const QList<quint8> table = toneTable(bits, 0, (1 << bits) - 1, isLinear);
        return ToneTables{table, table, table};
    };
    if (samples.isEmpty())
        return unchanged();
    QList<double> extremes;
    std::array<double, 3> means{};
    for (const Rgb &sample : samples) {
        extremes.append(std::ranges::min(sample));
        for (size_t colour = 0; colour < 3; ++colour)
            means[colour] += sample[colour] / static_cast<double>(samples.size());
    }
    const double black = percentile(extremes, ignoredTail);
    std::array<double, 3> gains{};
    for (size_t colour = 0; colour < 3; ++colour) {
        gains[colour] = std::clamp(std::max(means[1] - black, 1.0) / std::max(means[colour] - black, 1.0),
                                   1 / maxBalance, maxBalance);
    }
    extremes.clear();
    for (const Rgb &sample : samples) {
        extremes.append(
            std::max({(sample[0] - black) * gains[0], (sample[1] - black) * gains[1], (sample[2] - black) * gains[2]}));
    }
    const double range = percentile(extremes, 1 - ignoredTail);
    if (range < minRange)
        return unchanged();
    const auto tableOf = [&](size_t colour) { return toneTable(bits, black, range / gains.at(colour), isLinear); };
    return {tableOf(0), tableOf(1), tableOf(2)};
}

ToneTables limitedRangeTones()
{
    const QList<quint8> table = toneTable(8, 16, 219, false);
    return {table, table, table};
}

int samplingStep(int width, int height, int samples)
{
    return std::max(1, static_cast<int>(std::ceil(std::sqrt(static_cast<double>(width) * height / samples))));
}

} // namespace qmc::pixels
