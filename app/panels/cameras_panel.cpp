#include "app/panels/cameras_panel.h"

#include "app/panels/camera_row.h"
#include "app/widgets/plain_text.h"
#include "core/connect/sensor_modes.h"
#include "core/graph/describe.h"
#include "core/graph/payload.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace qmc {
namespace {

QString modeLine(const Entity &camera)
{
    const Pad *pad = picturePadOf(camera);
    if (!pad || isPlaceholder(*pad->format()))
        return Tr::tr("No format is known");
    const std::optional<double> rate = frameRateOf(*pad, camera.controls.value_or(QList<Control>()));
    return rate ? Tr::tr("%1, %2 fps").arg(describe(*pad->format()), describeRate(*rate)) : describe(*pad->format());
}

const Verdict *verdictOn(const Report &report, std::optional<EntityId> node)
{
    const auto verdict = std::ranges::find(report.verdicts, node, &Verdict::node);
    return verdict == report.verdicts.end() ? nullptr : &*verdict;
}

} // namespace

CamerasPanel::CamerasPanel(Document &document, Player &player, QAction *playAll)
    : m_document(document), m_player(player), m_list(new QVBoxLayout),
      m_none(plainParagraph(Tr::tr("This device has no camera.")))
{
    setAccessibleName(Tr::tr("Cameras"));
    QLabel *heading = plainLabel(Tr::tr("Cameras"));
    makeBold(*heading);
    makeMuted(*m_none);
    auto *button = new QToolButton;
    button->setDefaultAction(playAll);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto *top = new QHBoxLayout;
    top->addWidget(heading, 1);
    top->addWidget(button);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 10);
    layout->addLayout(top);
    layout->addLayout(m_list);
    layout->addWidget(m_none);
    m_list->setSpacing(4);
    connect(&document, &Document::stateChanged, this, &CamerasPanel::refresh);
    connect(&player, &Player::changed, this, &CamerasPanel::refreshStates);
}

void CamerasPanel::showEvent(QShowEvent * /*event*/)
{
    refresh();
}

void CamerasPanel::hideEvent(QHideEvent * /*event*/)
{
    emit hovered(std::nullopt);
}

std::optional<EntityId> CamerasPanel::nodeOf(const Camera &camera) const
{
    for (const EntityId node : camera.nodes) {
        if (m_player.isPlaying(node))
            return node;
    }
    const bool feedsPicture = !camera.nodes.isEmpty() && camera.reachable.contains(camera.nodes.first());
    return feedsPicture ? std::optional(camera.nodes.first()) : std::nullopt;
}

void CamerasPanel::addRow()
{
    auto *row = new CameraRow(m_rows.size());
    const auto camera = [this, index = m_rows.size()] { return m_cameras.at(index); };
    connect(row, &CameraRow::clicked, this, [this, camera] { emit chosen(camera().entity); });
    connect(row, &CameraRow::hovered, this,
            [this, camera](bool on) { emit hovered(on ? std::optional(camera().entity) : std::nullopt); });
    connect(row, &CameraRow::playClicked, this, [this, camera] {
        const std::optional<EntityId> node = nodeOf(camera());
        const Verdict *verdict = verdictOn(m_document.report(), node);
        if (verdict && (m_player.isPlaying(*node) || verdict->state != Verdict::State::Blocked))
            m_player.toggle(*node);
        else
            emit needsSettingUp(camera().entity);
    });
    m_list->addWidget(row);
    m_rows.append(row);
}

void CamerasPanel::refresh()
{
    if (!isVisible())
        return;
    m_cameras = camerasOf(m_document.topology());
    while (m_rows.size() > m_cameras.size())
        delete m_rows.takeLast();
    while (m_rows.size() < m_cameras.size())
        addRow();
    m_none->setVisible(m_cameras.isEmpty() && m_document.isOpen());
    refreshStates();
}

void CamerasPanel::refreshStates()
{
    const Topology &topology = m_document.topology();
    for (qsizetype index = 0; index < m_rows.size() && isVisible(); ++index) {
        const Camera &camera = m_cameras.at(index);
        const Entity *entity = topology.entity(camera.entity);
        const std::optional<EntityId> node = nodeOf(camera);
        // The player can hear of another device before this panel does.
        if (!entity || (node && !topology.entity(*node)))
            return;
        const Verdict *verdict = verdictOn(m_document.report(), node);
        CameraRow::Contents contents{entity->name, modeLine(*entity), node ? nodeName(topology, *node) : QString()};
        contents.isPlaying = node && m_player.isPlaying(*node);
        contents.canPlay = contents.isPlaying || (!m_player.obstacle() && !camera.reachable.isEmpty());
        contents.details = verdict ? verdict->message : QString();
        const auto setState = [&contents](StatusKind kind, const QString &text) {
            contents.statusKind = kind;
            contents.state = text;
        };
        const Playback *last = node ? m_player.playbackOf(*node) : nullptr;
        if (contents.isPlaying && m_player.hasFrames(*node))
            setState(StatusKind::Streaming, Tr::tr("playing"));
        else if (contents.isPlaying)
            setState(StatusKind::Warning, Tr::tr("no frames yet"));
        else if (last && last->diagnosis() && !last->isDiagnosisOutdated())
            setState(StatusKind::Error, Tr::tr("failed"));
        else if (!verdict || verdict->state == Verdict::State::NotConnected)
            setState(StatusKind::Idle,
                     camera.reachable.isEmpty() ? Tr::tr("reaches no node") : Tr::tr("not connected"));
        else if (verdict->state == Verdict::State::Streaming)
            setState(StatusKind::Streaming, Tr::tr("streaming"));
        else if (verdict->state == Verdict::State::Blocked)
            setState(StatusKind::Error, Tr::tr("would fail"));
        else
            setState(StatusKind::Ok, Tr::tr("no known obstacle"));
        m_rows[index]->setContents(contents);
    }
}

} // namespace qmc
