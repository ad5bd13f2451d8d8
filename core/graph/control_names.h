#pragma once

#include "core/graph/control.h"
#include "core/graph/name_table.h"

namespace qmc {

// The words of snapshots and of `qmediactl controls`. Those of the flags are also v4l2-ctl's.

/// By the values of Control::Type.
inline constexpr NamedValue controlTypeNames[] = {{0, "integer"}, {1, "boolean"}, {2, "menu"},   {3, "integer-menu"},
                                                  {4, "bitmask"}, {5, "button"},  {6, "string"}, {7, "compound"}};

inline constexpr NamedValue controlFlagNames[] = {{Control::Grabbed, "grabbed"},
                                                  {Control::ReadOnly, "read-only"},
                                                  {Control::Update, "update"},
                                                  {Control::Inactive, "inactive"},
                                                  {Control::WriteOnly, "write-only"},
                                                  {Control::Volatile, "volatile"},
                                                  {Control::ExecuteOnWrite, "execute-on-write"},
                                                  {Control::ModifyLayout, "modify-layout"}};

inline QStringList controlFlagWords(quint32 flags)
{
    QStringList words;
    for (const auto &[flag, word] : controlFlagNames) {
        if ((flags & flag) != 0)
            words.append(QString::fromLatin1(word));
    }
    return words;
}

} // namespace qmc
