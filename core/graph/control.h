#pragma once

#include <QMap>
#include <QString>

#include <optional>
#include <variant>

namespace qmc {

/// Text for string and compound controls, a number for all others.
using ControlValue = std::variant<qint64, QString>;

/// A V4L2 control of a sub-device or video node.
struct Control {
    enum class Type { Integer, Boolean, Menu, IntegerMenu, Bitmask, Button, String, Compound };
    enum Flag : quint32 { Grabbed = 2, ReadOnly = 4, Inactive = 0x10, WriteOnly = 0x40, Volatile = 0x80 };

    quint32 id = 0; ///< V4L2_CID_*
    QString name;   ///< As v4l2-ctl has it: "test_pattern".
    QString label;  ///< The driver's: "Test Pattern".
    Type type = Type::Integer;
    quint32 flags = 0;
    qint64 minimum = 0;
    qint64 maximum = 0;
    qint64 step = 1;
    qint64 defaultValue = 0;
    QMap<qint64, QString> menu;
    std::optional<ControlValue> value; ///< Empty when it cannot be read.

    bool operator==(const Control &) const = default;
};

} // namespace qmc
