#pragma once

#include "app/document/document.h"
#include "app/document/selection_model.h"

namespace qmc {

struct Property {
    QString label;
    QString value;
};

/// What is known about the selection, for the inspector and for screen readers.
QList<Property> propertiesOf(const Document &document, const Selection &selection);

/// A pad's formats, or its video node's; empty when it has none.
QString formatsText(const Topology &topology, PadId pad);

} // namespace qmc
