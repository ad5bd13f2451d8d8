#pragma once

#include <QStringList>

#include <optional>

namespace qmc {

// Media bus codes and media-ctl's words for them. One without a word is written "0x…".

QString busCodeName(quint32 code);
/// Takes long names, the old short ones ("SGRBG10", "UYVY2X8") and "0x…".
std::optional<quint32> busCodeValue(const QString &name);
/// The long name for a short one; any other text as it is.
QString canonicalBusCode(const QString &name);
QStringList knownBusCodes();

} // namespace qmc
