#include "app/preview/preview_panel.h"

#include "app/preview/frame_saver.h"
#include "app/preview/view_as_menu.h"

#include <QHBoxLayout>
#include <QHideEvent>
#include <QToolButton>

namespace qmc {

PreviewPanel::PreviewPanel(Document &document, SelectionModel &selection, Editor &editor, Player &player)
    : m_document(document), m_player(player), m_budget(new PaintBudget(this)), m_grid(new TileGrid),
      m_column(new StreamColumn(document, selection, editor, player)), m_layout(new QHBoxLayout(this)),
      m_saver(new FrameSaver(this)), m_viewAsMenu(new ViewAsMenu(this)), m_tools(new QWidget(this))
{
    m_layout->setContentsMargins({});
    m_layout->setSpacing(0);
    m_layout->addWidget(m_grid, 1);
    m_layout->addWidget(m_column);
    setFocusPolicy(Qt::ClickFocus);
    addTools();
    m_budget->watch(*m_column);

    connect(m_column, &StreamColumn::chosenNodeChanged, this, &PreviewPanel::showChosenTile);
    connect(&player, &Player::changed, this, &PreviewPanel::syncWithPlayer);
    connect(&player, &Player::begun, this, [this](const QList<EntityId> &nodes) { m_column->choose(nodes.first()); });
    connect(&document, &Document::stateChanged, this, [this] { m_grid->setPlaceholder(whyNoTile()); });
    m_grid->setPlaceholder(whyNoTile());
    syncWithPlayer();
}

QToolButton *PreviewPanel::addTool(const QString &text, const QString &toolTip)
{
    auto *button = new QToolButton;
    button->setText(text);
    button->setToolTip(toolTip);
    button->setAutoRaise(true);
    button->setPopupMode(QToolButton::InstantPopup);
    m_tools->layout()->addWidget(button);
    return button;
}

void PreviewPanel::addTools()
{
    auto *layout = new QHBoxLayout(m_tools);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    m_actualSize = addTool(
        Tr::tr("1:1"),
        Tr::tr("One screen pixel for each of the frame's; drag to pan. Off, the picture is fitted. The wheel zooms."));
    m_automatic = addTool(Tr::tr("Auto levels"), Tr::tr("Automatic levels and white balance, on screen only."));
    m_viewAs =
        addTool(Tr::tr("View as"), Tr::tr("Try another Bayer order, or swap channels. The device is not touched."));
    m_save = addTool(Tr::tr("Save"), Tr::tr("Save this frame as PNG, or as raw bytes."));
    m_enlarge = addTool(Tr::tr("Enlarge"), Tr::tr("Enlarge the picture over the graph (F11)."));
    for (QToolButton *button : {m_actualSize, m_automatic, m_enlarge})
        button->setCheckable(true);
    m_save->setMenu(m_saver);
    m_viewAs->setMenu(m_viewAsMenu);

    connect(m_saver, &FrameSaver::done, this, &PreviewPanel::done);
    connect(m_saver, &FrameSaver::failed, this, &PreviewPanel::failed);
    connect(m_actualSize, &QToolButton::clicked, this, [this](bool on) {
        if (StreamTile *tile = chosenTile())
            tile->view().setZoom(on ? std::optional(1.0) : std::nullopt);
    });
    connect(m_enlarge, &QToolButton::toggled, this, &PreviewPanel::enlarged);
    connect(m_automatic, &QToolButton::toggled, this, [this] {
        for (StreamTile *tile : m_grid->tiles())
            applyAutomaticLevels(*tile);
    });
}

void PreviewPanel::applyAutomaticLevels(StreamTile &tile)
{
    DecodeOptions options = tile.feed().options();
    options.automatic = m_automatic->isChecked();
    tile.feed().setOptions(options);
}

void PreviewPanel::setForwarded(bool forwarded)
{
    m_isForwarded = forwarded;
    syncWithPlayer();
}

void PreviewPanel::setEnlarged(bool enlarged)
{
    m_enlarge->setChecked(enlarged);
}

void PreviewPanel::addTile(Playback &playback)
{
    auto *tile = new StreamTile(m_document, m_player, playback, *m_budget);
    applyAutomaticLevels(*tile);
    const auto showReading = [this, tile] { m_column->setReading(tile->reading()); };
    connect(tile, &StreamTile::chosen, this, [this, &playback] { m_column->choose(playback.node()); });
    connect(&tile->view(), &FrameView::pointerMoved, this, showReading);
    connect(&tile->view(), &FrameView::doubleClicked, m_enlarge, &QToolButton::toggle);
    connect(&tile->view(), &FrameView::targetSizeChanged, this, &PreviewPanel::showMeasurements);
    connect(&tile->feed(), &FrameFeed::decodedChanged, this, [this, tile, showReading] {
        if (tile == chosenTile())
            showMeasurements();
        if (tile->view().pixelUnderPointer())
            showReading();
    });
    // A failure comes to the front, unless another is being read.
    connect(&playback, &Playback::diagnosisChanged, tile, [this, &playback] {
        const Playback *chosen = m_player.playbackOf(m_column->chosenNode());
        if (playback.diagnosis() && !playback.isDiagnosisOutdated() && !(chosen && chosen->diagnosis()))
            m_column->choose(playback.node());
    });
    m_grid->add(tile);
}

void PreviewPanel::syncWithPlayer()
{
    const bool hadChosenTile = chosenTile() != nullptr;
    for (StreamTile *tile : QList(m_grid->tiles())) {
        if (!m_player.playbacks().contains(&tile->playback()))
            m_grid->remove(tile);
    }
    for (Playback *playback : m_player.playbacks()) {
        if (!m_grid->tileOf(playback->node()))
            addTile(*playback);
    }
    if (hadChosenTile && !chosenTile() && !m_grid->tiles().isEmpty())
        m_column->choose(m_grid->tiles().first()->playback().node());
    m_budget->setLimited(m_isForwarded && std::ranges::any_of(m_player.playbacks(), &Playback::hasFrames));
    showChosenTile();
}

void PreviewPanel::showChosenTile()
{
    StreamTile *chosen = chosenTile();
    const bool hasSeveral = m_grid->tiles().size() > 1;
    for (StreamTile *tile : m_grid->tiles())
        tile->setMarked(hasSeveral && tile == chosen);
    setFocusProxy(chosen);
    m_saver->setFeed(chosen ? &chosen->feed() : nullptr);
    m_viewAsMenu->setFeed(chosen ? &chosen->feed() : nullptr);
    // A diagnosis needs more room than the figures, and gets most of it unless there are other pictures to see.
    const bool explains = chosen && chosen->playback().diagnosis();
    m_layout->setStretchFactor(m_column, !explains ? 0 : hasSeveral ? 1 : 3);
    showMeasurements();
}

void PreviewPanel::showMeasurements()
{
    StreamTile *tile = chosenTile();
    const DecodedFrame *decoded = tile && tile->feed().decoded() ? &*tile->feed().decoded() : nullptr;
    const bool hasImage = decoded && decoded->image;
    m_column->histogram().setHistogram(hasImage ? std::optional(decoded->histogram) : std::nullopt);
    for (QToolButton *button : {m_actualSize, m_automatic, m_viewAs})
        button->setEnabled(hasImage);
    m_save->setEnabled(decoded != nullptr);
    m_actualSize->setChecked(tile && tile->view().zoom() == 1.0);
    const DecodeOptions options = tile ? tile->feed().options() : DecodeOptions();
    const bool altered = options != DecodeOptions{.automatic = options.automatic};
    m_viewAs->setText(altered ? Tr::tr("View as: altered") : Tr::tr("View as"));
}

QString PreviewPanel::whyNoTile() const
{
    if (const MaybeFailure obstacle = m_player.obstacle())
        return obstacle->message;
    if (std::ranges::none_of(m_document.topology().entities, canCapture))
        return Tr::tr("This device has no capture node.");
    return Tr::tr("Press the play button on a capture node to see its picture here.");
}

void PreviewPanel::hideEvent(QHideEvent *event)
{
    // A minimised window comes back as it was.
    if (!event->spontaneous())
        setEnlarged(false);
}

} // namespace qmc
