#pragma once

#include <QList>
#include <QString>

namespace qmc::dump {

struct CleanText {
    /// Lines without space around them, and none empty, between the breaks that Scanner knows.
    QString text;
    /// For each of those lines, where it stood in the input, from 1.
    QList<int> lineNumbers;
};

/// Undoes what terminals, mailers and web pages do to a paste, except for wrapping, which Scanner reads through.
CleanText cleanPaste(QStringView paste);

} // namespace qmc::dump
