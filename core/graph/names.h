#pragma once

#include "core/graph/bus_codes.h"
#include "core/graph/topology.h"

namespace qmc {

// The kernel's numbers and the words that media-ctl and v4l2-ctl have for them. A number without a word is written
// "0x…" and read back from that, so nothing is lost. None of it is translated.

enum class Attribute { Field, Colorspace, Xfer, Ycbcr, Quantization };

/// Empty for 0, which is "any" or "default".
QString attributeName(Attribute attribute, quint32 value);
std::optional<quint32> attributeValue(Attribute attribute, const QString &name);
/// Every word but the one for 0.
QStringList attributeNames(Attribute attribute);

/// "BA81", with "-BE" appended for the big-endian bit.
QString pixelFormatName(quint32 fourcc);
std::optional<quint32> pixelFormatValue(const QString &name);

/// "cam-sensor", "io-v4l", "proc-video-scaler": MEDIA_ENT_F_* in lower case.
QString functionName(quint32 function);
std::optional<quint32> functionValue(const QString &name);

/// "v4l-video", "v4l-subdev": MEDIA_INTF_T_* in lower case.
QString interfaceTypeName(quint32 type);
std::optional<quint32> interfaceTypeValue(const QString &name);

enum class FlagsOf { Entity, Pad, Link, Route };

/// Lower case, as in snapshots: "sink", "must-connect", "enabled", "0x8".
QStringList flagNames(FlagsOf owner, quint32 flags);
/// One flag, in either case and with "-" or "_".
std::optional<quint32> flagValue(FlagsOf owner, const QString &name);

/// "EPIPE"; "0" for success, and the number for one that drivers do not use.
QString errnoName(int errorNumber);

} // namespace qmc
