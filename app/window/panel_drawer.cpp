#include "app/window/panel_drawer.h"

#include <QApplication>
#include <QSplitter>
#include <QTabBar>

namespace qmc {

PanelDrawer::PanelDrawer(Document &document, PanelTabs &panels) : m_panels(panels)
{
    panels.setParent(this);
    panels.tabBar()->setFocusPolicy(Qt::TabFocus);
    setMinimumHeight(std::max(panels.tabBar()->sizeHint().height(), panels.cornerWidget()->sizeHint().height()));
    showProblemsOf(document);
    connect(&document, &Document::opened, this, [this, &document] { showProblemsOf(document); });
    connect(&panels, &QTabWidget::tabBarClicked, this, [this](int tab) {
        if (tab >= 0)
            setOpen(!m_isOpen || tab != m_panels.currentIndex());
    });
    connect(&panels, &QTabWidget::currentChanged, this, [this] { setOpen(true); });
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget * /*old*/, QWidget *now) {
        if (!m_isOpen && isAncestorOf(now) && now != m_panels.tabBar())
            setOpen(true);
    });
}

void PanelDrawer::showProblemsOf(const Document &document)
{
    const bool hasProblems = !document.report().findings.isEmpty();
    if (m_isUsersChoice)
        return;
    if (hasProblems)
        m_panels.setCurrentIndex(PanelTabs::Problems);
    m_isUsersChoice = false;
    m_isOpen = hasProblems;
    applyHeight();
}

void PanelDrawer::setOpen(bool open, int leastHeight)
{
    m_isUsersChoice = true;
    m_isOpen = open;
    m_openHeight = std::max(m_openHeight, leastHeight);
    applyHeight();
}

void PanelDrawer::applyHeight()
{
    // Otherwise the panel that is out of sight would keep the keys.
    if (!m_isOpen && isAncestorOf(window()->focusWidget()))
        m_panels.tabBar()->setFocus();
    auto *splitter = qobject_cast<QSplitter *>(parentWidget());
    const int wanted = m_isOpen ? std::max(m_openHeight, m_panels.minimumSizeHint().height()) : minimumHeight();
    if (splitter && isVisible() && !splitter->widget(0)->isHidden() && wanted != height())
        splitter->setSizes({splitter->height() - splitter->handleWidth() - wanted, wanted});
}

void PanelDrawer::showEvent(QShowEvent * /*event*/)
{
    applyHeight();
}

void PanelDrawer::resizeEvent(QResizeEvent * /*event*/)
{
    const auto *splitter = qobject_cast<QSplitter *>(parentWidget());
    // The handle can be dragged too. Alone in the splitter, the drawer has a height that nobody chose.
    if (splitter && !splitter->widget(0)->isHidden()) {
        if (isVisible())
            m_isOpen = height() > minimumHeight();
        if (height() > minimumHeight())
            m_openHeight = height();
    }
    m_panels.setGeometry(0, 0, width(), std::max(height(), m_panels.minimumSizeHint().height()));
}

} // namespace qmc
