#pragma once

#include <QString>

namespace qmc::dump {

/// Removes quote marks from the start of each line, and whatever else stands before media-ctl's lines throughout: a
/// timestamp, a journal's host and unit, a line number, a comment sign. These are learnt from the text itself.
QString withoutPrefixes(QStringView text);

} // namespace qmc::dump
