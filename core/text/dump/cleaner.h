#pragma once

#include <QList>
#include <QString>

namespace qmc::dump {

/// A paste as it was before terminals, mailers and web pages had it, apart from wrapping. Its lines are still there.
struct PlainText {
    QString text;
    QList<int> softBreaks; ///< For each break that quoted-printable had put in, the number of its line in `text`.

    int lineInInput(int line) const;
};

PlainText plainText(QStringView paste);

struct CleanText {
    /// Lines without space around them, and none empty, between the breaks that Scanner knows.
    QString text;
    /// For each of those lines, where it stood in the input, from 1.
    QList<int> lineNumbers;
    /// Where in `text` a kernel message was taken out that more lines followed than the rest of the one it broke into.
    /// Some of those may be the message's own, if it was wrapped.
    QList<qsizetype> unclearMessageEnds;
};

/// For Scanner, which reads through the wrapping.
CleanText cleanPaste(const PlainText &plain);

/// Removes quote marks from the start of each line, and whatever else stands before media-ctl's lines throughout: a
/// timestamp, a journal's host and unit, a line number, a comment sign. These are learnt from the text itself.
QString withoutPrefixes(QStringView text);

} // namespace qmc::dump
