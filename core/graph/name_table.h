#pragma once

#include <QString>

#include <optional>
#include <span>

namespace qmc {

struct NamedValue {
    quint32 value;
    const char *name;
};

/// Where a value stands twice, its first name is the one written.
using NameTable = std::span<const NamedValue>;

inline QString nameIn(NameTable table, quint32 value)
{
    for (const NamedValue &entry : table) {
        if (entry.value == value)
            return QString::fromLatin1(entry.name);
    }
    return QLatin1StringView("0x") + QString::number(value, 16);
}

inline std::optional<quint32> valueIn(NameTable table, const QString &name)
{
    for (const NamedValue &entry : table) {
        if (name == QLatin1StringView(entry.name))
            return entry.value;
    }
    bool isNumber = false;
    const quint32 value = name.toUInt(&isNumber, 16);
    return isNumber && name.startsWith(u"0x") ? std::optional(value) : std::nullopt;
}

} // namespace qmc
