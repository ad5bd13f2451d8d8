#pragma once

#include "core/graph/result.h"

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

} // namespace qmc::ssh
