#pragma once

#include <QCoreApplication>
#include <QString>

namespace qmc {

using namespace Qt::StringLiterals;

/// The one translation context, so that free functions and classes share a catalogue.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(qmc::Tr)
};

} // namespace qmc
