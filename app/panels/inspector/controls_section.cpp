#include "app/panels/inspector/controls_section.h"

#include "app/widgets/plain_text.h"
#include "core/graph/describe.h"
#include "core/plan/controls.h"

#include <QGridLayout>
#include <QToolButton>

namespace qmc {
namespace {

bool isInStream(const Topology &topology, EntityId entity)
{
    return std::ranges::any_of(topology.streamingPads(), [entity](PadId pad) { return pad.entity == entity; });
}

} // namespace

ControlsSection::ControlsSection(Document &document, Editor &editor, EntityId entity)
    : m_document(document), m_editor(editor), m_entity(entity), m_note(plainParagraph()), m_read(new QToolButton),
      m_streaming(isInStream(document.topology(), entity)), m_stale(document.staleness())
{
    setAccessibleName(Tr::tr("Controls"));
    QLabel *heading = plainLabel(Tr::tr("Controls"));
    makeBold(*heading);
    makeMuted(*m_note);
    m_read->setText(Tr::tr("Read"));
    m_read->setAutoRaise(true);
    if (!document.capabilities().isLive)
        m_read->hide();
    auto *top = new QHBoxLayout;
    top->addWidget(heading, 1);
    top->addWidget(m_read);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 8, 0, 0);
    layout->addLayout(top);
    layout->addWidget(m_note);

    connect(m_read, &QToolButton::clicked, this, &ControlsSection::read);
    connect(&document, &Document::stateChanged, this, &ControlsSection::syncWithDocument);
    connect(&editor, &Editor::busyChanged, this, [this] {
        // An answer from before the edit would put the old value back for a moment.
        if (m_editor.isBusy())
            m_reading.cancel();
        else if (m_dragged)
            sendDragged();
        else if (m_asked)
            read();
    });
    connect(&editor, &Editor::failed, this, [this] {
        m_dragged.reset();
        showValues();
    });

    if (document.capabilities().isLive && document.topology().entity(entity)->pads.isEmpty()) {
        m_note->setText(Tr::tr("Reading them opens this device, which can power a lens up and move it."));
    } else {
        // Many entities have none, and then there is nothing to show.
        hide();
        read();
    }
}

QList<Control> ControlsSection::controls() const
{
    const Entity *entity = m_document.topology().entity(m_entity);
    return essentialsFirst(entity && m_isAnswered ? entity->controls.value_or(QList<Control>()) : QList<Control>());
}

void ControlsSection::read()
{
    m_asked = true;
    m_read->setText(Tr::tr("Read again"));
    m_document.ask(
        m_reading, this, [entity = m_entity](MediaDevice &device) { return device.readControls(entity); },
        [this](const Result<QList<Control>> &answer) { showAnswer(answer); });
}

void ControlsSection::syncWithDocument()
{
    const bool streaming = isInStream(m_document.topology(), m_entity);
    const bool streamChanged = std::exchange(m_streaming, streaming) != streaming;
    const bool cameBack = std::exchange(m_stale, m_document.staleness().has_value()) && !m_stale;
    if (m_editor.isBusy())
        return;
    if (m_asked && (streamChanged || cameBack))
        read();
    else if (!m_reading.isPending())
        showValues();
}

void ControlsSection::showAnswer(const Result<QList<Control>> &answer)
{
    m_isAnswered = bool(answer);
    showValues();
    // That a dump holds no controls is not worth a line under each of its entities.
    const bool failed = !answer && (answer.failure().cause != Cause::Unsupported || m_document.capabilities().isLive);
    m_note->setText(failed ? answer.failure().message : Tr::tr("This entity has no controls."));
    m_note->setVisible(m_rows.isEmpty());
    if (failed || !m_rows.isEmpty())
        show();
}

void ControlsSection::rebuildRows(const QList<Control> &controls)
{
    m_rows.clear();
    // This may be called from a signal of one of its rows.
    if (m_grid) {
        m_grid->hide();
        m_grid->deleteLater();
    }
    m_grid = new QWidget;
    auto *grid = new QGridLayout(m_grid);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    for (const Control &control : controls) {
        auto *row = new ControlRow(control, *grid, m_grid);
        connect(row, &ControlRow::edited, this,
                [this, id = control.id, name = control.name](const ControlValue &value) {
                    send({m_entity, id, name, value});
                });
        connect(row, &ControlRow::dragBegun, &m_editor, &Editor::beginDrag);
        connect(row, &ControlRow::dragged, this,
                [this, id = control.id, name = control.name](const ControlValue &value) {
                    m_dragged = {m_entity, id, name, value};
                    if (!m_editor.isBusy())
                        sendDragged();
                });
        connect(row, &ControlRow::invalidInput, this,
                [this](const QString &message) { emit m_editor.failed(badInput(message)); });
        m_rows.append(row);
    }
    layout()->addWidget(m_grid);
}

void ControlsSection::send(const SetControl &change)
{
    const Topology &known = m_document.topology();
    m_editor.apply(withFormatsRefreshed(known, change), describe(known, change));
}

void ControlsSection::sendDragged()
{
    const SetControl change = *std::exchange(m_dragged, std::nullopt);
    const Topology &known = m_document.topology();
    m_editor.applyWhileDragging(withFormatsRefreshed(known, change), describe(known, change));
}

void ControlsSection::showValues()
{
    const QList<Control> current = controls();
    if (!std::ranges::equal(m_rows, current, &ControlRow::suits))
        rebuildRows(current);
    // Keep controls grabbed by our own stream editable: the stream restarts around the change.
    const bool streamIsOurs = m_streaming && !isInStream(m_editor.withoutOwnStreams(), m_entity);
    for (qsizetype i = 0; i < m_rows.size(); ++i) {
        const Control &control = current.at(i);
        m_rows[i]->show(control, !m_editor.obstacle() && (!control.has(Control::Grabbed) || streamIsOurs));
    }
}

} // namespace qmc
