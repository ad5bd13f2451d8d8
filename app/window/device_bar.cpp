#include "app/window/device_bar.h"

#include "app/widgets/appearance.h"
#include "core/graph/pipeline.h"

#include <QHBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace qmc {
namespace {

class Tag : public QLabel
{
public:
    Tag()
    {
        setTextFormat(Qt::PlainText);
        setContentsMargins(8, 2, 8, 2);
    }

protected:
    void paintEvent(QPaintEvent *event) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(blend(currentTheme().card, currentTheme().warning, 0.25));
        painter.drawRoundedRect(rect(), height() / 2.0, height() / 2.0);
        painter.end();
        QLabel::paintEvent(event);
    }
};

} // namespace

DeviceBar::DeviceBar(Document &document, Editor &editor, Presenter &presenter, QWidget *parent)
    : QWidget(parent), m_document(document), m_editor(editor), m_presenter(presenter), m_name(plainLabel()),
      m_tag(new Tag), m_omissions(new ElidedLabel), m_leaveFocus(new QToolButton), m_simulate(new QToolButton)
{
    makeBold(*m_name);
    m_name->setMinimumWidth(1);
    makeMuted(*m_omissions);
    m_leaveFocus->setText(Tr::tr("Leave focus"));
    m_simulate->setText(Tr::tr("Simulate streaming"));
    m_simulate->setCheckable(true);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 0, 6, 0);
    layout->setSpacing(10);
    layout->addWidget(m_name);
    layout->addWidget(m_tag, 0, Qt::AlignVCenter);
    layout->addWidget(m_omissions, 1);
    layout->addWidget(m_leaveFocus);
    layout->addWidget(m_simulate);

    connect(m_leaveFocus, &QToolButton::clicked, this, [this] { m_presenter.setFocus({}); });
    connect(m_simulate, &QToolButton::clicked, this, &DeviceBar::toggleSimulation);
    connect(&document, &Document::stateChanged, this, &DeviceBar::refresh);
    connect(&editor, &Editor::ownStreamsChanged, this, &DeviceBar::refresh);
    connect(&presenter, &Presenter::pictureChanged, this, &DeviceBar::refresh);
    refresh();
}

QStringList DeviceBar::tags() const
{
    QStringList tags;
    if (m_document.isStandIn())
        tags << Tr::tr("No media device was found on this computer");
    if (m_document.isOpen() && !m_document.capabilities().isLive)
        tags << (m_document.kind() == Source::Kind::Demo ? Tr::tr("Simulated") : Tr::tr("Offline copy"));
    if (m_document.isOpen() && m_document.kind() == Source::Kind::Ssh)
        tags << Tr::tr("Over ssh");
    if (const std::optional<Process> &holder = m_document.topology().holder; holder && m_document.capabilities().isLive)
        tags << (holder->name.isEmpty() ? Tr::tr("Held by another program")
                                        : Tr::tr("Held by %1").arg(displayable(holder->name)));
    if (m_document.staleness())
        tags << Tr::tr("Stale: the last known state");
    if (m_editor.isReadOnly())
        tags << Tr::tr("Read-only");
    return tags;
}

void DeviceBar::refresh()
{
    const Topology &topology = m_document.topology();
    QString name = m_document.deviceName();
    if (m_document.capabilities().isLive)
        name += u"  ·  "_s + (m_document.kind() == Source::Kind::Ssh ? m_document.sourceName() : topology.info.path);
    if (const std::optional<QString> opening = m_document.opening())
        name = opening->isEmpty() ? Tr::tr("Opening…") : Tr::tr("Opening %1…").arg(*opening);
    m_name->setText(displayable(name));
    m_tag->setText(tags().join(u"  ·  "_s));
    m_tag->setToolTip(plainToolTip(topology.warnings.join(u'\n')));
    m_tag->setVisible(!m_tag->text().isEmpty());

    QStringList omissions{m_presenter.picture().omissions,
                          m_presenter.picture().simplified ? Tr::tr("simplified layout") : QString()};
    omissions.removeAll(QString());
    m_omissions->setText(omissions.join(u" · "_s));
    m_leaveFocus->setVisible(m_presenter.view().focus.has_value());
    const bool simulating = !m_editor.withoutOwnStreams().streams.isEmpty();
    m_simulate->setVisible(m_document.isOpen() && (m_document.kind() == Source::Kind::Demo ||
                                                   (!m_document.capabilities().isLive && simulating)));
    m_simulate->setChecked(simulating);
}

void DeviceBar::toggleSimulation()
{
    const Topology topology = m_editor.withoutOwnStreams();
    m_simulate->setChecked(!topology.streams.isEmpty());
    for (const Stream &stream : topology.streams)
        m_document.simulateStream(stream.node, false);
    if (!topology.streams.isEmpty())
        return;
    QList<EntityId> ready;
    for (const Verdict &verdict : m_document.report().verdicts) {
        if (verdict.state == Verdict::State::Ready)
            ready.append(verdict.node);
    }
    // The longest pipeline shows the most.
    if (ready.isEmpty())
        emit m_editor.failed({Cause::Refused, Tr::tr("No video node could stream now. The Problems panel says why.")});
    else
        m_document.simulateStream(
            std::ranges::max(ready, {}, [&](EntityId node) { return pipelineOf(topology, node).size(); }), true);
}

} // namespace qmc
