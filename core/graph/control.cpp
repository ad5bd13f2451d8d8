#include "core/graph/control.h"

#include "core/graph/tr.h"

#include <algorithm>

namespace qmc {
namespace {

constexpr QStringView essentialWords[] = {u"_test_pattern_", u"_exposure_", u"_gain_", u"_flip_", u"_focus_"};

/// By name, since drivers give their own controls for these ids of their own.
qsizetype essentialRank(const Control &control)
{
    const QString words = u'_' + control.name + u'_';
    return std::ranges::find_if(essentialWords, [&](QStringView word) { return words.contains(word); }) -
           std::begin(essentialWords);
}

} // namespace

bool Control::isRestorable() const
{
    return isWritable() && value && type != Type::Button && !has(Volatile) && !has(WriteOnly) && !has(ExecuteOnWrite);
}

QString controlNameFor(const QString &label)
{
    QString words = label;
    std::ranges::replace_if(words, [](QChar c) { return c.unicode() > 127 || !c.isLetterOrNumber(); }, QChar(u' '));
    return words.simplified().toLower().replace(u' ', u'_');
}

const Control *controlNamed(const std::optional<QList<Control>> &controls, const QString &name)
{
    if (!controls)
        return nullptr;
    const auto found = std::ranges::find(*controls, name, &Control::name);
    return found == controls->end() ? nullptr : &*found;
}

QList<Control> essentialsFirst(QList<Control> controls)
{
    std::ranges::stable_sort(controls, {}, essentialRank);
    return controls;
}

QString valueText(const Control &control, const ControlValue &value)
{
    const auto *number = std::get_if<qint64>(&value);
    if (!number)
        return std::get<QString>(value);
    if (control.type == Control::Type::Bitmask)
        return u"0x%1"_s.arg(*number, 8, 16, QChar(u'0'));
    const QString digits = QString::number(*number);
    return control.menu.contains(*number) ? u"%1 (%2)"_s.arg(digits, control.menu.value(*number)) : digits;
}

ControlValue settledValue(const Control &control, const ControlValue &value)
{
    const auto *number = std::get_if<qint64>(&value);
    if (!number || control.type != Control::Type::Integer || control.minimum > control.maximum)
        return value;
    // Unsigned, since the range of a 64-bit control can be wider than any signed number.
    const auto minimum = static_cast<quint64>(control.minimum);
    const quint64 range = static_cast<quint64>(control.maximum) - minimum;
    const quint64 offset = static_cast<quint64>(std::clamp(*number, control.minimum, control.maximum)) - minimum;
    const auto step = static_cast<quint64>(std::max<qint64>(control.step, 1));
    const quint64 below = offset - offset % step;
    const bool roundsUp = offset - below >= (step + 1) / 2 && range - below >= step;
    return static_cast<qint64>(minimum + below + (roundsUp ? step : 0));
}

} // namespace qmc
