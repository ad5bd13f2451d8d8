#pragma once

#include <QList>
#include <QMap>
#include <QString>

#include <optional>
#include <variant>

namespace qmc {

/// Text for string and compound controls, a number for all others.
using ControlValue = std::variant<qint64, QString>;

/// A V4L2 control of a sub-device or video node.
struct Control {
    /// Compound stands for all that is only shown: arrays, structures, and a type that is not known.
    enum class Type { Integer, Boolean, Menu, IntegerMenu, Bitmask, Button, String, Compound };
    enum Flag : quint32 {
        Grabbed = 2,
        ReadOnly = 4,
        Update = 8, ///< Setting it changes other controls, as an "auto" switch does.
        Inactive = 0x10,
        WriteOnly = 0x40,
        Volatile = 0x80,
        ExecuteOnWrite = 0x200,
        ModifyLayout = 0x400, ///< Setting it can change a format.
    };

    quint32 id = 0; ///< V4L2_CID_*
    QString name;   ///< As v4l2-ctl has it: "test_pattern".
    QString label;  ///< The driver's: "Test Pattern".
    Type type = Type::Integer;
    quint32 flags = 0;
    qint64 minimum = 0; ///< For a string, the limits are those of its length in bytes.
    qint64 maximum = 0;
    qint64 step = 1;
    qint64 defaultValue = 0;
    QMap<qint64, QString> menu;
    std::optional<ControlValue> value; ///< Empty when it cannot be read.
    /// It changes the format, but was set after it, and the pad still shows the old one: some sensors name their new
    /// Bayer order only when a format is set. Only setting the two in this order brings that state back.
    bool afterFormat = false;

    bool has(Flag flag) const { return (flags & flag) != 0; }
    bool isWritable() const { return !has(ReadOnly) && type != Type::Compound; }
    /// It keeps a value that was written, so that writing this value again brings the state back.
    bool isRestorable() const;
    /// Part of a set-up, which snapshots, scripts and diff carry: restorable, and in effect.
    bool isSetting() const { return isRestorable() && !has(Inactive); }
    bool operator==(const Control &) const = default;
};

/// "test_pattern" for "Test Pattern", by v4l2-ctl's rule.
QString controlNameFor(const QString &label);

/// Null without such a control, or if the controls were not read.
const Control *controlNamed(const std::optional<QList<Control>> &controls, const QString &name);

/// Test patterns, exposure, gain, flips and focus first, as bringing a camera up needs those; else in the driver's
/// order.
QList<Control> essentialsFirst(QList<Control> controls);

/// "128", "1 (Color Bars)" for a menu, "0x80002000" for a bit mask, or text as it is.
QString valueText(const Control &control, const ControlValue &value);

/// What the kernel makes of a request: an integer goes to the nearest step within the range.
ControlValue settledValue(const Control &control, const ControlValue &value);

} // namespace qmc
