#include "core/connect/sensor_modes.h"

#include "core/graph/describe.h"
#include "core/graph/payload.h"

#include <algorithm>
#include <numeric>

namespace qmc {
namespace {

/// Blanking comes in whole lines, and drivers call 29.97 thirty.
constexpr double rateTolerance = 0.01;

bool isNear(double rate, double wanted)
{
    return qAbs(rate - wanted) <= wanted * rateTolerance;
}

std::optional<double> rateOf(const std::optional<Fraction> &interval)
{
    if (!interval || interval->numerator == 0 || interval->denominator == 0)
        return std::nullopt;
    return double(interval->denominator) / interval->numerator;
}

/// What decides the rate of a raw sensor.
struct Timing {
    double linesPerSecond;
    quint32 height;
    Control verticalBlanking;

    double rateWith(qint64 blanking) const { return linesPerSecond / double(height + blanking); }
    double rate() const { return rateWith(std::get<qint64>(*verticalBlanking.value)); }
};

std::optional<Timing> timingOf(const Format &format, const std::optional<QList<Control>> &controls)
{
    const auto numberOf = [&](const QString &name) -> std::optional<qint64> {
        const Control *found = controlNamed(controls, name);
        const qint64 *number = found && found->value ? std::get_if<qint64>(&*found->value) : nullptr;
        return number ? std::optional(*number) : std::nullopt;
    };
    const qint64 pixelRate = numberOf(u"pixel_rate"_s).value_or(0);
    const qint64 horizontal = numberOf(u"horizontal_blanking"_s).value_or(-1);
    if (pixelRate <= 0 || horizontal < 0 || numberOf(u"vertical_blanking"_s).value_or(-1) < 0 || isPlaceholder(format))
        return std::nullopt;
    return Timing{double(pixelRate) / (double(format.width) + double(horizontal)), format.height,
                  *controlNamed(controls, u"vertical_blanking"_s)};
}

} // namespace

std::optional<double> frameRateOf(const Pad &pad, const QList<Control> &controls)
{
    if (pad.dv && pad.dv->current && pad.dv->current->rate != 0)
        return pad.dv->current->rate;
    if (!pad.format())
        return std::nullopt;
    if (const std::optional<double> rate = rateOf(pad.format()->interval))
        return rate;
    const std::optional<Timing> timing = timingOf(*pad.format(), controls);
    return timing ? std::optional(timing->rate()) : std::nullopt;
}

const Pad *picturePadOf(const Entity &camera)
{
    const auto pad = std::ranges::find_if(
        camera.pads, [](const Pad &each) { return each.isSource() && each.format() && !isMetadata(*each.format()); });
    return pad == camera.pads.end() ? nullptr : &*pad;
}

Result<QList<SensorMode>> modesOf(Device &device, const Topology &topology, EntityId camera)
{
    const Pad *pad = picturePadOf(*topology.entity(camera));
    QList<SensorMode> modes;
    if (!pad)
        return modes;
    MaybeFailure lost;
    const auto listOf = [&]<typename List>(const Result<List> &answer) {
        if (!answer && isLost(answer.failure()))
            lost = answer.failure();
        return answer.valueOr(List());
    };
    const PadId id{camera, pad->index};
    for (const QString &code : listOf(device.busCodes(id, 0))) {
        for (const Size size : lost ? QList<Size>() : largestFirst(listOf(device.frameSizes(id, 0, code)))) {
            modes.append({code, size});
            // Only a driver that has a frame interval lists any.
            if (!pad->format()->interval || lost)
                continue;
            for (const Fraction interval : listOf(device.frameIntervals(id, code, size))) {
                if (const std::optional<double> rate = rateOf(interval))
                    modes.last().rates.append(*rate);
            }
        }
    }
    const Format &format = *pad->format();
    const auto isCurrent = [&](const SensorMode &mode) {
        return mode.code == format.code && mode.size == sizeOf(format);
    };
    if (!isPlaceholder(format) && std::ranges::none_of(modes, isCurrent))
        modes.prepend({format.code, sizeOf(format)});
    if (const auto current = std::ranges::find_if(modes, isCurrent); current != modes.end() && !lost) {
        current->isCurrent = true;
        const QList<Control> controls = listOf(device.controls(camera));
        if (const std::optional<Timing> timing = format.interval ? std::nullopt : timingOf(format, controls)) {
            const Control &blanking = timing->verticalBlanking;
            if (blanking.isWritable())
                current->rateRange = {timing->rateWith(blanking.maximum), timing->rateWith(blanking.minimum)};
        }
        const std::optional<double> rate = frameRateOf(*pad, controls);
        if (rate && current->rates.isEmpty())
            current->rates.append(*rate);
    }
    return lost ? Result<QList<SensorMode>>(*lost) : modes;
}

MaybeMismatch setFrameRate(Transaction &transaction, PadId pad, double rate)
{
    const QString camera = describe(transaction.now(), pad.entity);
    const auto format = [&] { return *transaction.now().pad(pad)->format(); };
    const auto timing = [&] {
        return timingOf(format(), transaction.query(&Device::controls, pad.entity).valueOr({}));
    };
    const auto judge = [&](double reached) -> MaybeMismatch {
        if (isNear(reached, rate))
            return std::nullopt;
        return Mismatch{
            Mismatch::About::Size,
            Tr::tr("%1 does not give %2 frames a second at %3. The nearest is %4.")
                .arg(camera, describeRate(rate), describeSize(format().width, format().height), describeRate(reached))};
    };
    const std::optional<double> shown = rateOf(format().interval);
    if (shown && (isNear(*shown, rate) || !transaction.send(SetInterval{pad, 0, intervalFor(rate)})))
        return judge(rateOf(format().interval).value_or(0));

    const std::optional<Timing> before = timing();
    if (!before || !before->verticalBlanking.isWritable()) {
        return Mismatch{
            Mismatch::About::Path,
            Tr::tr("%1 shows neither a frame interval nor a vertical blanking that sets its rate.").arg(camera)};
    }
    const Control &control = before->verticalBlanking;
    const ControlValue blanking = settledValue(control, qRound64(before->linesPerSecond / rate) - before->height);
    if (const MaybeMismatch mismatch = judge(before->rateWith(std::get<qint64>(blanking))))
        return mismatch;
    if (const MaybeFailure failure = blanking == control.value
                                         ? std::nullopt
                                         : transaction.send(SetControl{pad.entity, control.id, control.name, blanking}))
        return Mismatch{Mismatch::About::Path, failure->message};
    const std::optional<Timing> after = transaction.capabilities().isLive ? timing() : std::nullopt;
    return after ? judge(after->rate()) : std::nullopt;
}

Fraction intervalFor(double rate)
{
    constexpr quint32 precision = 1000;
    const auto frames = quint32(qRound(rate * precision));
    const quint32 divisor = std::gcd(precision, frames);
    return {precision / divisor, frames / divisor};
}

QString describeRate(double rate)
{
    return QString::number(qRound64(rate * 100) / 100.0);
}

} // namespace qmc
