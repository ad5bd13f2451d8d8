#pragma once

#include "core/graph/topology.h"

namespace qmc::v4l2ctl {

// What v4l2-ctl prints, in the C locale.

/// Its "key : value" lines.
class KeyValueLines
{
public:
    explicit KeyValueLines(const QString &text);

    QStringList all(const QString &key) const { return m_values.value(key); }
    QString first(const QString &key) const { return all(key).value(0); }
    bool has(const QString &key) const { return m_values.contains(key); }
    quint64 number(const QString &key, qsizetype occurrence = 0) const;

private:
    QHash<QString, QStringList> m_values;
};

/// The size, field and colorimetry.
void readPadImage(const KeyValueLines &facts, Format &format);

/// From the lines under a heading such as "Format Video Capture:". Empty without a pixel format.
std::optional<NodeFormat> readNodeFormat(const QString &block);

/// The rectangle in the first line that starts with this regular expression, such as "Crop:".
std::optional<Rect> rectAfter(const QString &text, const QString &heading);

/// From --list-ctrls or --list-ctrls-menus.
QList<Control> readControlList(const QString &text);

} // namespace qmc::v4l2ctl
