#pragma once

#include "app/panels/panel_tabs.h"

namespace qmc {

/// Holds the panels, as the lower part of a splitter. Closed, it shows only their tabs, and the graph has the room.
/// Going to a panel opens it, and a click on the tab in front closes it.
class PanelDrawer : public QWidget
{
public:
    PanelDrawer(Document &document, PanelTabs &panels);

    bool isOpen() const { return m_isOpen; }
    /// For the user's own action, after which a new device no longer opens or closes it.
    void setOpen(bool open, int leastHeight = 0);

protected:
    void showEvent(QShowEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void showProblemsOf(const Document &document);
    void applyHeight();

    PanelTabs &m_panels;
    bool m_isOpen = false;
    bool m_isUsersChoice = false;
    int m_openHeight = 0;
};

} // namespace qmc
