#pragma once

#include "app/canvas/hit.h"
#include "app/document/editor.h"

namespace qmc {

/// What a click would do, or why it cannot.
struct Hint {
    QString text;
    Qt::CursorShape cursor = Qt::ArrowCursor;
    QSet<LinkId> leaving; ///< The competing links that the click would disable.
};

/// The findings on this link that have a remedy.
QList<Finding> remediesFor(const Report &report, LinkId link);

Hint hintFor(const Document &document, const Editor &editor, LinkId link);
Hint hintFor(const Document &document, const Editor &editor, const Hit &hit);

} // namespace qmc
