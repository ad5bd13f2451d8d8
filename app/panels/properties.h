#pragma once

#include "app/document/document.h"
#include "app/document/selection_model.h"
#include "core/graph/names.h"

namespace qmc {

struct Property {
    QString label;
    QString value;
};

/// What is known about the selection, for the inspector and for screen readers.
QList<Property> propertiesOf(const Document &document, const Selection &selection);

/// A pad's formats, or its video node's; empty when it has none.
QString formatsText(const Topology &topology, PadId pad);

/// The names of these flags, in the user's language.
QString flagsText(FlagsOf owner, quint32 flags);

} // namespace qmc
