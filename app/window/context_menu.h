#pragma once

#include "app/window/workspace.h"

class QMenu;
class QWidget;

namespace qmc {

/// Adds what can be done with a bundle's links, or without any, with the selection. Dialogs become the window's.
void addSelectionActions(QMenu &menu, Workspace &workspace, const QList<LinkId> &bundle, QWidget *window);

/// The links of a selected link, pad or entity, to seed a matrix.
QList<LinkId> matrixSeeds(const Topology &topology, const Selection &selection);

} // namespace qmc
