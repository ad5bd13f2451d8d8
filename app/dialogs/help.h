#pragma once

class QWidget;

namespace qmc {

/// What the menus do not show: the mouse, and the keys of the graph and the tables.
void showKeyHelp(QWidget *window);
void showAbout(QWidget *window);

} // namespace qmc
