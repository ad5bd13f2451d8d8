#include "app/preview/stream_tile.h"

#include "app/picture/label.h"
#include "app/widgets/appearance.h"
#include "core/check/camera_ways.h"
#include "core/connect/cameras.h"

#include <QHBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace qmc {
namespace {

constexpr int cameraStripeHeight = 2;
constexpr QSize tileIconSize(14, 14);

/// The number of a camera on a disc of its colour.
class CameraDisc : public QLabel
{
public:
    CameraDisc()
    {
        makeBold(*this);
        setFixedSize(fontMetrics().height() + 2, fontMetrics().height() + 2);
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(currentTheme().camera(text().toInt() - 1));
        painter.drawEllipse(rect());
        painter.setPen(currentTheme().card);
        painter.drawText(rect(), Qt::AlignCenter, text());
    }
};

QToolButton *tileButton()
{
    auto *button = new QToolButton;
    button->setAutoRaise(true);
    button->setIconSize(tileIconSize);
    return button;
}

void labelButton(QToolButton &button, const QString &name, const QIcon &icon)
{
    button.setAccessibleName(name);
    button.setToolTip(plainToolTip(name));
    button.setIcon(icon);
}

} // namespace

StreamTile::StreamTile(const Document &document, Player &player, Playback &playback, PaintBudget &budget)
    : m_document(document), m_player(player), m_playback(playback), m_feed(playback, budget, this),
      m_view(new FrameView), m_number(new CameraDisc), m_title(new ElidedLabel), m_state(plainLabel()),
      m_play(tileButton())
{
    const Entity *entity = document.topology().entity(playback.node());
    setAccessibleName(entity ? displayable(entity->name) : QString());
    makeMuted(*m_state);
    QToolButton *close = tileButton();
    labelButton(*close, Tr::tr("Close %1").arg(accessibleName()), themedIcon(u"close"_s, &Theme::muted));
    auto *header = new QHBoxLayout;
    header->setContentsMargins(6, 1, 1, 1);
    header->setSpacing(0);
    header->addWidget(m_number);
    header->addSpacing(6);
    header->addWidget(m_title, 1);
    header->addSpacing(6);
    header->addWidget(m_state);
    header->addSpacing(4);
    header->addWidget(m_play);
    header->addWidget(close);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(cameraStripeHeight);
    layout->addLayout(header);
    layout->addWidget(m_view, 1);
    setFocusProxy(m_view);
    budget.watch(*this);
    budget.watch(*m_view);

    const EntityId node = playback.node();
    connect(m_play, &QToolButton::clicked, &player, [&player, node] { player.toggle(node); });
    connect(close, &QToolButton::clicked, &player, [&player, node] { player.close(node); });
    connect(m_view, &FrameView::used, this, &StreamTile::chosen);
    connect(m_view, &FrameView::targetSizeChanged, this, [this] { m_feed.setTargetSize(m_view->room()); });
    connect(&m_feed, &FrameFeed::decodedChanged, this, &StreamTile::showDecoded);
    connect(&playback, &Playback::statisticsChanged, this, [this] { m_state->setText(stateText()); });
    connect(&playback, &Playback::changed, this, &StreamTile::showState);
    connect(&document, &Document::topologyChanged, this, &StreamTile::showCamera);
    showState();
}

void StreamTile::setMarked(bool marked)
{
    if (std::exchange(m_isMarked, marked) != marked)
        update(0, 0, width(), m_view->y());
}

void StreamTile::showCamera()
{
    // A tile that is on its way out can still hear of another device.
    if (!m_document.topology().entity(m_playback.node()))
        return;
    const Topology &topology = m_document.topology();
    if (!m_playback.isWanted() && !m_title->text().isEmpty())
        return;
    const std::optional<EntityId> camera = cameraFeeding(topology, LinkIndex(topology), m_playback.node());
    const QList<Camera> cameras = camerasOf(topology);
    const auto found = std::ranges::find(cameras, camera.value_or(0), &Camera::entity);
    const auto index = found == cameras.end() ? std::nullopt : std::optional<qsizetype>(found - cameras.begin());
    if (std::exchange(m_cameraIndex, index) != index)
        update(0, 0, width(), m_view->y());
    m_number->setText(index ? QString::number(*index + 1) : QString());
    m_number->setVisible(index.has_value());
    const QString cameraName = index ? displayable(topology.entity(found->entity)->name) : QString();
    m_title->setText(index ? accessibleName() + u" · "_s + cameraName : accessibleName());
    const QString devnode = displayable(nodeName(topology, m_playback.node()));
    m_title->setToolTip(
        plainToolTip((index ? cameraName + u" → "_s : QString()) + u"%1 (%2)"_s.arg(accessibleName(), devnode)));
}

void StreamTile::showState()
{
    const bool isOn = m_playback.isWanted();
    if (const QString name = (isOn ? Tr::tr("Stop %1") : Tr::tr("Play %1")).arg(accessibleName());
        name != m_play->accessibleName()) {
        labelButton(*m_play, name, themedIcon(isOn ? u"stop"_s : u"play"_s, &Theme::streaming));
        showCamera();
    }
    m_state->setText(stateText());
    m_view->setStillReason(!isOn ? Tr::tr("Stopped") : m_playback.isSilent() ? Tr::tr("No new frames") : QString());
    if (!m_feed.decoded())
        showDecoded();
}

QString StreamTile::stateText() const
{
    if (!m_playback.isWanted())
        return m_playback.diagnosis() ? Tr::tr("failed") : Tr::tr("stopped");
    if (m_playback.state() != Playback::State::Playing)
        return Tr::tr("starting…");
    if (!m_playback.hasFrames())
        return Tr::tr("on, no frames");
    // Whole frames a second: digits that flicker would draw the eye, and cost bytes on a forwarded display.
    const std::optional<double> fps = m_playback.statistics().fps;
    return fps ? Tr::tr("%1 fps").arg(*fps, 0, 'f', *fps < 5 ? 1 : 0) : QString();
}

QString StreamTile::whyNoFrame() const
{
    if (m_playback.isSilent())
        return Tr::tr("No frame yet. The stream stays on until you stop it.");
    if (!m_playback.isWanted())
        return Tr::tr("No picture");
    return m_playback.state() == Playback::State::Playing
               ? Tr::tr("The stream has started. Waiting for the first frame…")
               : Tr::tr("Starting the stream…");
}

void StreamTile::showDecoded()
{
    const std::optional<DecodedFrame> &decoded = m_feed.decoded();
    if (decoded && decoded->image) {
        const NodeFormat &format = decoded->frame.format.image;
        m_view->showImage(*decoded->image, {int(format.width), int(format.height)});
    } else {
        m_view->showMessage(decoded ? decoded->image.failure().message : whyNoFrame());
    }
}

QString StreamTile::reading() const
{
    const std::optional<DecodedFrame> &decoded = m_feed.decoded();
    const std::optional<QPoint> pixel = m_view->pixelUnderPointer();
    if (!pixel || !decoded)
        return {};
    QStringList parts{u"(%1, %2)"_s.arg(pixel->x()).arg(pixel->y())};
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
    return parts.join(u"   "_s);
}

void StreamTile::paintEvent(QPaintEvent * /*event*/)
{
    const Theme &theme = currentTheme();
    const QColor colour = m_cameraIndex ? theme.camera(*m_cameraIndex) : theme.muted;
    QPainter painter(this);
    painter.fillRect(rect(), m_isMarked ? blend(theme.card, colour, 0.2) : theme.card);
    painter.fillRect(0, m_view->y() - cameraStripeHeight, width(), cameraStripeHeight, colour);
}

void StreamTile::mousePressEvent(QMouseEvent * /*event*/)
{
    emit chosen();
}

void StreamTile::showEvent(QShowEvent * /*event*/)
{
    m_feed.setTargetSize(m_view->room());
    m_feed.setViewVisible(true);
}

void StreamTile::hideEvent(QHideEvent * /*event*/)
{
    m_feed.setViewVisible(false);
}

} // namespace qmc
