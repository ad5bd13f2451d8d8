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

StreamColumn::StreamColumn(Document &document, SelectionModel &selection, Editor &editor, Player &player)
    : m_document(document), m_player(player), m_nodes(new ElidedComboBox), m_play(new QPushButton),
      m_format(new ElidedLabel), m_statistics(new ElidedLabel), m_faults(plainParagraph()),
      m_histogram(new HistogramView), m_reading(new ElidedLabel), m_figures(new QWidget),
      m_diagnosis(new DiagnosisView(editor, player))
{
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    m_nodes->setAccessibleName(Tr::tr("Capture node"));
    m_format->setAccessibleDescription(Tr::tr("Frame format"));
    m_statistics->setAccessibleDescription(Tr::tr("Figures"));
    m_reading->setAccessibleDescription(Tr::tr("Under the pointer"));
    makeMuted(*m_format);
    makeBold(*m_faults);
    auto *chooser = new QWidget;
    chooser->setFixedWidth(fontMetrics().averageCharWidth() * columnCharacters);
    auto *choice = new QHBoxLayout(chooser);
    choice->setContentsMargins(10, 8, 10, 5);
    choice->addWidget(m_nodes, 1);
    choice->addWidget(m_play);
    m_figures->setFixedWidth(chooser->width());
    auto *figures = new QVBoxLayout(m_figures);
    figures->setContentsMargins(10, 0, 10, 6);
    figures->setSpacing(5);
    figures->addWidget(m_format);
    figures->addWidget(m_statistics);
    figures->addWidget(m_faults);
    figures->addWidget(m_histogram, 100);
    figures->addWidget(m_reading);
    figures->addStretch(1);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    // At the right edge the button stays under the pointer when a diagnosis widens the column.
    layout->addWidget(chooser, 0, Qt::AlignRight);
    layout->addWidget(m_figures, 1);
    layout->addWidget(m_diagnosis, 1);

    connect(m_play, &QPushButton::clicked, this, &StreamColumn::toggle);
    connect(m_nodes, &QComboBox::currentIndexChanged, this, [this] {
        refresh();
        emit chosenNodeChanged();
    });
    connect(&document, &Document::deviceReplaced, this, &StreamColumn::listNodes);
    connect(&selection, &SelectionModel::changed, this,
            [this, &selection] { choose(entityOf(selection.current()).value_or(0)); });
    connect(&document, &Document::stateChanged, this, &StreamColumn::refresh);
    connect(&player, &Player::changed, this, &StreamColumn::refresh);
    listNodes();
}

EntityId StreamColumn::chosenNode() const
{
    return m_nodes->currentData().toUInt();
}

void StreamColumn::choose(EntityId node)
{
    if (const int row = m_nodes->findData(node); row >= 0)
        m_nodes->setCurrentIndex(row);
}

void StreamColumn::toggle()
{
    if (m_nodes->count() > 0)
        m_player.toggle(chosenNode());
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

void StreamColumn::refresh()
{
    const bool playing = m_player.isPlaying(chosenNode());
    if (const QString text = playing ? Tr::tr("Stop") : Tr::tr("Play"); text != m_play->text()) {
        m_play->setText(text);
        m_play->setIcon(themedIcon(playing ? u"stop"_s : u"play"_s, &Theme::streaming));
    }
    m_play->setEnabled(playing || (m_nodes->count() > 0 && !m_player.obstacle()));
    const Playback *playback = m_player.playbackOf(chosenNode());
    m_diagnosis->setPlayback(playback);
    m_figures->setVisible(m_diagnosis->isHidden());
    disconnect(m_statisticsConnection);
    if (playback)
        m_statisticsConnection = connect(playback, &Playback::statisticsChanged, this, &StreamColumn::showStatistics);
    showStatistics();
}

void StreamColumn::showStatistics()
{
    const Playback *playback = m_player.playbackOf(chosenNode());
    const bool shown = playback && playback->format();
    const QStringList statistics = shown ? describe(playback->statistics()) : QStringList();
    m_format->setText(shown ? describe(playback->format()->image) : QString());
    m_statistics->setText(statistics.mid(0, usualStatistics).join(u" · "_s));
    m_faults->setText(statistics.mid(usualStatistics).join(u'\n'));
    m_faults->setVisible(statistics.size() > usualStatistics);
}

} // namespace qmc
