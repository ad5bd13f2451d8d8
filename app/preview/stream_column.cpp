#include "app/preview/stream_column.h"

#include "app/picture/label.h"
#include "app/widgets/appearance.h"
#include "app/widgets/elided_combo_box.h"
#include "core/graph/describe.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace qmc {
namespace {

constexpr int columnCharacters = 46;
/// Frames, their rate and the drops share a line. What follows them is rare, and gets lines of its own.
constexpr qsizetype usualStatistics = 3;

} // namespace

StreamColumn::StreamColumn(Document &document, SelectionModel &selection, Player &player)
    : m_document(document), m_selection(selection), m_player(player), m_nodes(new ElidedComboBox),
      m_play(new QPushButton), m_format(new ElidedLabel), m_statistics(new ElidedLabel), m_faults(plainParagraph()),
      m_histogram(new HistogramView), m_reading(new ElidedLabel)
{
    setFixedWidth(fontMetrics().averageCharWidth() * columnCharacters);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    m_nodes->setAccessibleName(Tr::tr("Capture node"));
    m_format->setAccessibleDescription(Tr::tr("Frame format"));
    m_statistics->setAccessibleDescription(Tr::tr("Figures"));
    m_reading->setAccessibleDescription(Tr::tr("Under the pointer"));
    makeMuted(*m_format);
    makeBold(*m_faults);
    auto *choice = new QHBoxLayout;
    choice->addWidget(m_nodes, 1);
    choice->addWidget(m_play);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 8, 10, 6);
    layout->setSpacing(5);
    layout->addLayout(choice);
    layout->addWidget(m_format);
    layout->addWidget(m_statistics);
    layout->addWidget(m_faults);
    layout->addWidget(m_histogram, 100);
    layout->addWidget(m_reading);
    layout->addStretch(1);

    connect(m_play, &QPushButton::clicked, this, &StreamColumn::toggle);
    connect(m_nodes, &QComboBox::currentIndexChanged, this, &StreamColumn::refresh);
    connect(&document, &Document::deviceReplaced, this, &StreamColumn::listNodes);
    connect(&selection, &SelectionModel::changed, this, &StreamColumn::syncSelection);
    connect(&document, &Document::stateChanged, this, &StreamColumn::refresh);
    connect(&player, &Player::begun, this,
            [this] { m_nodes->setCurrentIndex(m_nodes->findData(m_player.node().value_or(0))); });
    connect(&player, &Player::changed, this, &StreamColumn::refresh);
    connect(&player, &Player::statisticsChanged, this, &StreamColumn::showStatistics);
    listNodes();
}

void StreamColumn::toggle()
{
    if (m_nodes->count() > 0)
        m_player.toggle(m_nodes->currentData().toUInt());
}

void StreamColumn::listNodes()
{
    m_nodes->clear();
    for (const Entity &entity : m_document.topology().entities) {
        if (canCapture(entity))
            m_nodes->addItem(displayable(entity.name), entity.id);
    }
    for (const Verdict &verdict : m_document.report().verdicts) {
        if (const int row = m_nodes->findData(verdict.node); row >= 0 && verdict.state == Verdict::State::Ready) {
            m_nodes->setCurrentIndex(row);
            break;
        }
    }
    refresh();
}

void StreamColumn::syncSelection()
{
    const int row = m_nodes->findData(entityOf(m_selection.current()).value_or(0));
    if (row >= 0 && m_player.state() == Player::State::Idle)
        m_nodes->setCurrentIndex(row);
}

void StreamColumn::refresh()
{
    const EntityId node = m_nodes->currentData().toUInt();
    const bool playing = m_player.isPlaying(node);
    if (const QString text = playing ? Tr::tr("Stop") : Tr::tr("Play"); text != m_play->text()) {
        m_play->setText(text);
        m_play->setIcon(themedIcon(playing ? u"stop"_s : u"play"_s, &Theme::streaming));
    }
    m_play->setEnabled(playing || (m_nodes->count() > 0 && !m_player.obstacle()));
    m_nodes->setEnabled(m_player.state() == Player::State::Idle);
    showStatistics();
}

void StreamColumn::showStatistics()
{
    const std::optional<FrameFormat> &format = m_player.format();
    const bool shown = format && m_player.node() == m_nodes->currentData().toUInt();
    const QStringList statistics = shown ? describe(m_player.statistics()) : QStringList();
    m_format->setText(shown ? describe(format->image) : QString());
    m_statistics->setText(statistics.mid(0, usualStatistics).join(u" · "_s));
    m_faults->setText(statistics.mid(usualStatistics).join(u'\n'));
    m_faults->setVisible(statistics.size() > usualStatistics);
}

} // namespace qmc
