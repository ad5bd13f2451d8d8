#include "app/panels/panel_tabs.h"

#include "app/widgets/plain_text.h"

#include <QHBoxLayout>
#include <QPushButton>
#include <QTabBar>

namespace qmc {
namespace {

constexpr int maxTabCount = 99;

} // namespace

PanelTabs::PanelTabs(Document &document, SelectionModel &selection, Comparison &comparison, Editor &editor,
                     PreviewPanel *preview, QWidget *parent)
    : QTabWidget(parent), m_document(document), m_comparison(comparison),
      m_links(new LinksPanel(document, selection, editor))
{
    auto *problems = new ProblemsPanel(document, editor);
    auto *log = new LogPanel(document, comparison);
    auto *differences = new DifferencesPanel(document, comparison, editor);
    setDocumentMode(true);
    tabBar()->setAccessibleName(Tr::tr("Panels"));
    addTab(m_links, Tr::tr("Links"));
    addTab(problems, Tr::tr("Problems"));
    addTab(log, Tr::tr("Log"));
    addTab(preview, Tr::tr("Preview"));
    addTab(differences, Tr::tr("Differences"));
    // A count has a place of its own: a new title would lay the tabs out again, and repaint all that is under them.
    for (const Tab tab : {Problems, Differences}) {
        auto *count = new ElidedLabel;
        makeMuted(*count);
        count->setFixedSize(count->fontMetrics().horizontalAdvance(u"99+"_s) + 1, fontMetrics().height());
        tabBar()->setTabButton(tab, QTabBar::RightSide, count);
    }

    // Each tab's own control sits beside the tabs, which leaves a row more for the tables.
    auto *copy = new QPushButton(Tr::tr("Copy commands"));
    auto *corner = new QWidget;
    auto *layout = new QHBoxLayout(corner);
    layout->setContentsMargins(0, 0, 4, 2);
    m_links->filterField()->setMinimumWidth(fontMetrics().averageCharWidth() * 32);
    for (const auto &[tab, control] : {std::pair<Tab, QWidget *>{Links, m_links->filterField()},
                                       {Log, copy},
                                       {Preview, preview->tools()},
                                       {Differences, differences->tools()}}) {
        layout->addWidget(control);
        control->setVisible(tab == Links);
        connect(this, &QTabWidget::currentChanged, control,
                [tab = tab, control = control](int current) { control->setVisible(current == tab); });
    }
    setCornerWidget(corner);

    connect(copy, &QPushButton::clicked, log, &LogPanel::copyCommands);
    connect(m_links, &LinksPanel::revealRequested, this, &PanelTabs::revealRequested);
    connect(m_links, &LinksPanel::menuRequested, this, &PanelTabs::menuRequested);
    connect(problems, &ProblemsPanel::revealRequested, this, &PanelTabs::revealRequested);
    connect(differences, &DifferencesPanel::revealRequested, this, &PanelTabs::revealRequested);
    connect(&document, &Document::topologyChanged, this, &PanelTabs::refresh);
    connect(&comparison, &Comparison::changed, this, [this] {
        refresh();
        if (m_comparison.name())
            enter(Differences);
    });
    refresh();
}

void PanelTabs::enter(Tab tab)
{
    parentWidget()->show();
    setCurrentIndex(tab);
    if (tab == Links)
        m_links->filterField()->selectAll();
    (tab == Links ? m_links->filterField() : currentWidget())->setFocus();
}

void PanelTabs::refresh()
{
    const auto showCount = [this](Tab tab, qsizetype count) {
        const QString number = count > maxTabCount ? u"%1+"_s.arg(maxTabCount) : QString::number(count);
        static_cast<ElidedLabel *>(tabBar()->tabButton(tab, QTabBar::RightSide))->setText(number);
        tabBar()->setAccessibleTabName(tab, u"%1 (%2)"_s.arg(tabText(tab), QString::number(count)));
    };
    showCount(Problems, m_document.report().findings.size());
    showCount(Differences, m_comparison.differences().size());
    if (const bool comparing = m_comparison.name().has_value(); comparing != isTabVisible(Differences))
        setTabVisible(Differences, comparing);
}

} // namespace qmc
