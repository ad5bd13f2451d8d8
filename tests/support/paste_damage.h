#pragma once

#include <QList>
#include <QString>

#include <functional>

class QRandomGenerator;

namespace qmc::test {

/// Something that happens to a paste and loses none of what it says.
struct Damage {
    /// In the order in which they befall a paste. One of each stage can be combined.
    enum Stage { Console, Editor, Wrap, Prefix, Mail, Transport };

    const char *name;
    Stage stage;
    std::function<QString(const QString &, QRandomGenerator &)> apply;
};

const QList<Damage> &pasteDamages();

/// Cuts every line into pieces of this many characters.
QString foldedAt(const QString &text, int column);

} // namespace qmc::test
