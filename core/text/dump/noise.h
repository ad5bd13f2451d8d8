#pragma once

#include <QString>

namespace qmc::dump {

// What can be told from the lines of a paste that are not statements.

/// Where a "[   12.345678]" starts in this line, with its "<6>" if it has one; or -1.
qsizetype kernelMessageStart(QStringView line);

/// Free text up to what marks a note, such as "<--" or "#".
QStringView withoutNote(QStringView value);

/// Whether skipping this line needs a warning.
bool looksLikeTopology(QStringView line);

/// Whether this is a command such as `media-ctl --get-v4l2`.
bool asksForOneFormat(QStringView line);

/// Where a statement may start behind Markdown's emphasis or a prompt; or 0.
qsizetype statementOffset(QStringView line);

/// The device named by the command or label at the end of this text; empty if that is not clear.
QString devicePathIn(QStringView text);

} // namespace qmc::dump
