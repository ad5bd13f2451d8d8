#include "app/preview/preview_panel.h"

#include "app/preview/frame_saver.h"
#include "app/preview/view_as_menu.h"
#include "core/pixels/decode.h"

#include <QHBoxLayout>
#include <QPaintEvent>
#include <QStackedLayout>
#include <QToolButton>

namespace qmc {
namespace {

constexpr int bytesPerScreenPixel = 4;

} // namespace

PreviewPanel::PreviewPanel(Document &document, SelectionModel &selection, Editor &editor, Player &player)
    : m_document(document), m_player(player), m_feed(player, this), m_view(new FrameView),
      m_diagnosis(new DiagnosisView(editor, player)), m_column(new StreamColumn(document, selection, player)),
      m_pages(new QStackedLayout), m_tools(new QWidget(this))
{
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(m_pages, 1);
    layout->addWidget(m_column);
    m_pages->addWidget(m_view);
    m_pages->addWidget(m_diagnosis);
    setFocusProxy(m_view);
    addTools();
    // Between them they are painted wherever anything in the panel is.
    m_view->installEventFilter(this);
    m_column->installEventFilter(this);

    connect(m_view, &FrameView::targetSizeChanged, this, [this] { m_feed.setTargetSize(m_view->room()); });
    connect(m_view, &FrameView::pointerMoved, this, &PreviewPanel::showReading);
    connect(m_view, &FrameView::doubleClicked, m_enlarge, &QToolButton::toggle);
    connect(&m_feed, &FrameFeed::decodedChanged, this, &PreviewPanel::showDecoded);
    connect(&player, &Player::changed, this, &PreviewPanel::syncWithPlayer);
    connect(&document, &Document::stateChanged, this, [this] {
        if (!m_feed.decoded())
            showDecoded();
    });
    showDecoded();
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
        Tr::tr("1:1"), Tr::tr("One screen pixel for each of the frame's; drag to pan. Off, the picture is fitted."));
    m_automatic = addTool(Tr::tr("Auto levels"), Tr::tr("Automatic levels and white balance, on screen only."));
    m_viewAs =
        addTool(Tr::tr("View as"), Tr::tr("Try another Bayer order, or swap channels. The device is not touched."));
    m_save = addTool(Tr::tr("Save"), Tr::tr("Save this frame as PNG, or as raw bytes."));
    m_enlarge = addTool(Tr::tr("Enlarge"), Tr::tr("Enlarge the picture over the graph (F11)."));
    for (QToolButton *button : {m_actualSize, m_automatic, m_enlarge})
        button->setCheckable(true);
    auto *saver = new FrameSaver(m_feed, this);
    m_save->setMenu(saver);
    m_viewAs->setMenu(new ViewAsMenu(m_feed, this));

    connect(saver, &FrameSaver::done, this, &PreviewPanel::done);
    connect(saver, &FrameSaver::failed, this, &PreviewPanel::failed);
    connect(m_actualSize, &QToolButton::toggled, this, [this](bool on) { m_view->setFitting(!on); });
    connect(m_enlarge, &QToolButton::toggled, this, &PreviewPanel::enlarged);
    connect(m_automatic, &QToolButton::toggled, this, [this](bool on) {
        DecodeOptions options = m_feed.options();
        options.automatic = on;
        m_feed.setOptions(options);
    });
}

void PreviewPanel::setEnlarged(bool enlarged)
{
    m_enlarge->setChecked(enlarged);
}

void PreviewPanel::syncWithPlayer()
{
    // A correction for one format would silently falsify the next.
    if (const std::optional<FrameFormat> &format = m_player.format();
        format && std::exchange(m_viewedFormat, format->image.pixelFormat) != format->image.pixelFormat)
        m_feed.setOptions({.automatic = m_automatic->isChecked()});
    const std::optional<Diagnosis> &diagnosis = m_player.diagnosis();
    if (diagnosis)
        m_diagnosis->showDiagnosis(m_player.node().value_or(0), *diagnosis);
    m_pages->setCurrentWidget(diagnosis ? static_cast<QWidget *>(m_diagnosis) : m_view);
    if (!m_feed.decoded())
        showDecoded();
}

QString PreviewPanel::whyNoFrame() const
{
    if (m_player.state() == Player::State::Starting)
        return Tr::tr("Starting the stream…");
    if (m_player.state() == Player::State::Playing)
        return Tr::tr("The stream has started. Waiting for the first frame…");
    if (const MaybeFailure obstacle = m_player.obstacle())
        return obstacle->message;
    if (std::ranges::none_of(m_document.topology().entities, canCapture))
        return Tr::tr("This device has no capture node.");
    return Tr::tr("Press the play button on a capture node to see its picture here.");
}

void PreviewPanel::showDecoded()
{
    const std::optional<DecodedFrame> &decoded = m_feed.decoded();
    const bool hasImage = decoded && decoded->image;
    if (hasImage) {
        const NodeFormat &format = decoded->frame.format.image;
        m_view->showImage(*decoded->image, {int(format.width), int(format.height)});
    } else {
        m_view->showMessage(decoded ? decoded->image.failure().message : whyNoFrame());
    }
    m_column->histogram().setHistogram(hasImage ? std::optional(decoded->histogram) : std::nullopt);
    for (QToolButton *button : {m_actualSize, m_automatic, m_viewAs})
        button->setEnabled(hasImage);
    m_save->setEnabled(decoded.has_value());
    const bool altered = m_feed.options() != DecodeOptions{.automatic = m_feed.options().automatic};
    m_viewAs->setText(altered ? Tr::tr("View as: altered") : Tr::tr("View as"));
    showReading();
}

void PreviewPanel::showReading()
{
    const std::optional<DecodedFrame> &decoded = m_feed.decoded();
    QStringList parts;
    if (const std::optional<QPoint> pixel = m_view->pixelUnderPointer(); pixel && decoded) {
        parts.append(u"(%1, %2)"_s.arg(pixel->x()).arg(pixel->y()));
        const QList<Sample> samples = samplesAt(decoded->frame, pixel->x(), pixel->y(), m_feed.options());
        for (const Sample &sample : samples)
            parts.append(u"%1 %2"_s.arg(sample.channel).arg(sample.value));
        if (samples.size() == 1) {
            parts.last() = Tr::tr("%1 of %2").arg(parts.last()).arg((quint64{1} << samples.first().bits) - 1);
        } else if (samples.isEmpty()) {
            // A compressed frame has no raw samples, so show the decoded pixel.
            const QImage &image = m_view->image();
            const NodeFormat &format = decoded->frame.format.image;
            const QColor colour = image.pixelColor(int(qint64{pixel->x()} * image.width() / format.width),
                                                   int(qint64{pixel->y()} * image.height() / format.height));
            parts.append(u"R %1   G %2   B %3"_s.arg(colour.red()).arg(colour.green()).arg(colour.blue()));
        }
    }
    m_column->setReading(parts.join(u"   "_s));
}

void PreviewPanel::showEvent(QShowEvent * /*event*/)
{
    m_feed.setTargetSize(m_view->room());
    m_feed.setViewVisible(true);
}

void PreviewPanel::hideEvent(QHideEvent *event)
{
    m_feed.setViewVisible(false);
    // A minimised window comes back as it was.
    if (!event->spontaneous())
        setEnlarged(false);
}

bool PreviewPanel::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::Paint) {
        const qreal ratio = devicePixelRatio();
        for (const QRect &rect : static_cast<QPaintEvent *>(event)->region())
            m_feed.throttleForBytes(qint64(ratio * ratio * rect.width() * rect.height()) * bytesPerScreenPixel);
    }
    return false;
}

} // namespace qmc
