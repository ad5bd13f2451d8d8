#pragma once

#include "core/graph/result.h"

#include <QByteArray>
#include <QList>

namespace qmc::ssh {

/// What the board printed from one of its `mark KIND ARGUMENT` to the next.
struct Section {
    QByteArray kind;
    QString argument;
    QByteArray bytes;

    QString text() const { return QString::fromUtf8(bytes); }
};

struct Reply {
    QList<Section> sections; ///< With a failure, those that had begun by then.
    MaybeFailure failure;    ///< The connection is lost.

    /// The first of a kind.
    const Section *find(QByteArrayView kind) const;
    QString textOf(QByteArrayView kind) const;
};

/// Splits at the lines that start with the tag. What comes before the first, such as a login banner, is dropped.
QList<Section> splitSections(const QByteArray &output, const QByteArray &tag);

/// The shell functions that requests call on the board. They need no program but media-ctl and v4l2-ctl, and write no
/// file. Running it also prints the sections that toolsIn() reads.
QByteArray boardScript(const QByteArray &tag);

} // namespace qmc::ssh
