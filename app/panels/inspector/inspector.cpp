#include "app/panels/inspector/inspector.h"

#include "app/canvas/hints.h"
#include "app/panels/inspector/controls_section.h"
#include "app/panels/inspector/format_sections.h"
#include "app/panels/inspector/mode_section.h"
#include "app/panels/inspector/pads_section.h"
#include "app/panels/inspector/routes_section.h"
#include "app/widgets/elided_combo_box.h"
#include "app/widgets/plain_text.h"
#include "core/check/camera_ways.h"
#include "core/check/link_rules.h"
#include "core/graph/describe.h"
#include "core/graph/routing.h"

#include <QPushButton>

namespace qmc {
namespace {

constexpr qsizetype maxLengthBesideLabel = 64;
constexpr int sentenceWidth = 190;

QString titleOf(const Document &document, const Selection &selection)
{
    const Topology &topology = document.topology();

    const std::optional<EntityId> id = entityOf(selection);
    const Entity *entity = id ? topology.entity(*id) : nullptr;
    if (const auto *pad = std::get_if<PadId>(&selection); pad && entity)
        return Tr::tr("%1, pad %2").arg(entity->name, QString::number(pad->index));
    if (entity)
        return entity->name;
    return std::holds_alternative<LinkId>(selection) ? Tr::tr("Link") : document.deviceName();
}

bool takesRoutes(const Entity &entity)
{
    return !entity.routes.isEmpty() ||
           (mayHaveRoutingTable(entity) && !entity.devnode.isEmpty() &&
            std::ranges::any_of(entity.pads, &Pad::isSink) && std::ranges::any_of(entity.pads, &Pad::isSource));
}

bool hasNodeFormat(const Entity &entity)
{
    return entity.video && entity.video->format;
}

} // namespace

Inspector::Inspector(Document &document, SelectionModel &selection, Editor &editor, QWidget *parent)
    : QScrollArea(parent), m_document(document), m_selection(selection), m_editor(editor), m_title(plainParagraph()),
      m_properties(new QFormLayout), m_column(new QVBoxLayout)
{
    setAccessibleName(Tr::tr("Inspector"));
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    makeBold(*m_title);
    m_properties->setVerticalSpacing(4);
    m_properties->setHorizontalSpacing(10);
    m_properties->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_properties->setLabelAlignment(Qt::AlignLeft | Qt::AlignTop);
    m_properties->setRowWrapPolicy(QFormLayout::WrapLongRows);
    m_column->setContentsMargins(10, 10, 10, 10);
    m_column->addWidget(m_title);
    m_column->addLayout(m_properties);
    m_column->addStretch();
    auto *page = new QWidget;
    page->setLayout(m_column);
    setWidget(page);
    connect(&selection, &SelectionModel::changed, this, &Inspector::refresh);
    connect(&document, &Document::stateChanged, this, &Inspector::refresh);
    connect(&editor, &Editor::ownStreamsChanged, this, &Inspector::refresh);
    refresh();
}

void Inspector::setOverview(QWidget *overview)
{
    m_overview = overview;
    m_column->insertWidget(0, overview);
    refresh();
}

void Inspector::enter()
{
    for (QWidget *control : widget()->findChildren<QWidget *>()) {
        if (control->isVisible() && control->isEnabled() && (control->focusPolicy() & Qt::TabFocus) != 0) {
            control->setFocus(Qt::TabFocusReason);
            return;
        }
    }
    setFocus();
}

void Inspector::refresh()
{
    // Toggling the selected link moves most of what is shown by a few lines, and changes little of it.
    if (std::holds_alternative<LinkId>(m_shown) && m_shown == m_selection.current())
        m_repaints.begin();
    else
        m_repaints.repaintWhole();
    m_title->setText(titleOf(m_document, m_selection.current()));
    if (m_overview)
        m_overview->setVisible(std::holds_alternative<std::monostate>(m_selection.current()));
    refreshProperties();
    if (m_shown != m_selection.current() || m_shape != shape())
        rebuildControls();
    for (const std::function<void()> &update : std::as_const(m_updates))
        update();
}

void Inspector::refreshProperties()
{
    const QList<Property> facts = propertiesOf(m_document, m_selection.current());
    while (m_properties->rowCount() > facts.size())
        m_properties->removeRow(m_properties->rowCount() - 1);
    while (m_properties->rowCount() < facts.size()) {
        QLabel *label = plainLabel();
        QLabel *value = plainParagraph();
        makeMuted(*label);
        for (QLabel *cell : {label, value})
            cell->setAlignment(Qt::AlignLeft | Qt::AlignTop);
        m_properties->addRow(label, value);
    }
    for (int row = 0; row < facts.size(); ++row) {
        static_cast<QLabel *>(m_properties->itemAt(row, QFormLayout::LabelRole)->widget())->setText(facts[row].label);
        auto *value = static_cast<QLabel *>(m_properties->itemAt(row, QFormLayout::FieldRole)->widget());
        value->setText(facts[row].value);
        // A sentence does not fit beside its label, and goes under it.
        value->setMinimumWidth(facts[row].value.size() > maxLengthBesideLabel ? sentenceWidth : 1);
    }
}

QStringList Inspector::shape() const
{
    const std::optional<EntityId> id = entityOf(m_selection.current());
    const Entity *entity = id ? m_document.topology().entity(*id) : nullptr;
    if (!entity)
        return {};
    const auto flag = [](bool present) { return present ? u'+' : u'-'; };
    QStringList shape{QString(flag(hasNodeFormat(*entity))) + flag(takesRoutes(*entity))};
    if (const auto *pad = std::get_if<PadId>(&m_selection.current()); pad && entity->pad(pad->index)) {
        for (const Format &format : entity->pad(pad->index)->formats)
            shape.append(QString::number(format.stream) + flag(bool(format.crop)) + flag(bool(format.compose)) +
                         flag(bool(format.interval)));
    }
    return shape;
}

void Inspector::rebuildControls()
{
    m_shown = m_selection.current();
    m_shape = shape();
    m_updates.clear();
    const bool hadFocus = m_controls && m_controls->isAncestorOf(window()->focusWidget());
    if (m_controls) {
        // This may be called from a signal of one of its own buttons.
        m_controls->hide();
        m_controls->deleteLater();
    }
    m_controls = new QWidget;
    (new QVBoxLayout(m_controls))->setContentsMargins({});
    const Topology &topology = m_document.topology();
    const std::optional<EntityId> id = entityOf(m_shown);
    if (const Entity *entity = id ? topology.entity(*id) : nullptr)
        addEntityControls(*entity);
    else if (const auto *link = std::get_if<LinkId>(&m_shown))
        addLinkControls(*link);
    static_cast<QVBoxLayout *>(m_controls->layout())->addStretch();
    m_column->insertWidget(m_column->count() - 1, m_controls);
    m_controls->show();
    if (hadFocus)
        enter();
}

void Inspector::addEntityControls(const Entity &entity)
{
    const auto *selectedPad = std::get_if<PadId>(&m_shown);
    if (hasNodeFormat(entity))
        addSection(new NodeFormatSection(m_document, m_editor, entity.id));
    if (const Pad *pad = selectedPad ? entity.pad(selectedPad->index) : nullptr) {
        if (!entity.isVideoNode())
            addPadChooser(entity, *pad);
        addPadControls(*selectedPad, *pad);
        return;
    }
    if (const Pad *pad = picturePadOf(entity); pad && !pad->dv && isCamera(entity, LinkIndex(m_document.topology())))
        addSection(new ModeSection(m_document, m_editor, {entity.id, pad->index}));
    if (!entity.pads.isEmpty() && !entity.isVideoNode()) {
        auto *pads = new PadsSection(m_document, m_selection, entity);
        m_controls->layout()->addWidget(pads);
        m_updates.append([pads] { pads->refresh(); });
    }
    if (takesRoutes(entity))
        addSection(new RoutesSection(m_document, m_editor, entity.id));
    if (entity.controls || !entity.devnode.isEmpty())
        m_controls->layout()->addWidget(new ControlsSection(m_document, m_editor, entity.id));
}

void Inspector::addPadChooser(const Entity &entity, const Pad &selected)
{
    auto *pads = new ElidedComboBox;
    pads->setAccessibleName(Tr::tr("Pad"));
    pads->addItem(Tr::tr("The whole entity"));
    for (const Pad &pad : entity.pads)
        pads->addItem(padTitle(pad), pad.index);
    pads->setCurrentIndex(pads->findData(selected.index));
    connect(pads, &QComboBox::activated, this, [this, pads, id = entity.id](int row) {
        m_selection.select(row == 0 ? Selection(id) : PadId{id, pads->currentData().toUInt()});
    });
    m_controls->layout()->addWidget(pads);
}

void Inspector::addPadControls(PadId id, const Pad &pad)
{
    if (pad.dv) {
        const Change adopt = SetDvTimings{id};
        addButton([this, adopt] { m_editor.apply({adopt}); },
                  [this, id, adopt](QPushButton &button) {
                      const Pad *now = m_document.topology().pad(id);
                      button.setText(Tr::tr("Adopt the detected timings"));
                      button.setEnabled(now && now->dv && now->dv->detected && !m_editor.obstacle() &&
                                        !checkNotStreaming(m_editor.withoutOwnStreams(), adopt));
                  });
    }
    for (const Format &format : pad.formats) {
        const QString title = pad.formats.size() == 1 && format.stream == 0
                                  ? Tr::tr("Format")
                                  : Tr::tr("Format of stream %1").arg(format.stream);
        addSection(new PadFormatSection(m_document, m_editor, id, format, title));
    }
}

void Inspector::addLinkControls(LinkId id)
{
    const auto toggleLink = [this, id] { m_editor.setLink(id, !m_document.topology().link(id)->isEnabled()); };
    addButton(toggleLink, [this, id](QPushButton &button) {
        const Link *link = m_document.topology().link(id);
        const Hint hint = hintFor(m_document, m_editor, id);
        button.setText(link && link->isEnabled() ? Tr::tr("Disable")
                       : hint.leaving.isEmpty()  ? Tr::tr("Enable")
                                                 : Tr::tr("Switch over"));
        button.setToolTip(plainToolTip(hint.text));
        button.setEnabled(link && !m_editor.obstacle() && !lockReason(m_editor.withoutOwnStreams(), *link));
    });
    const auto finding = [this, id] { return remediesFor(m_document.report(), id).value(0); };
    addButton([this, finding] { m_editor.applyRemedy(finding()); },
              [this, finding](QPushButton &button) {
                  const std::optional<Finding::Remedy> remedy = finding().remedy;
                  button.setVisible(remedy.has_value());
                  button.setText(remedy ? plainActionText(remedy->title) : QString());
                  button.setEnabled(!m_editor.obstacle());
              });
}

void Inspector::addSection(Section *section)
{
    m_controls->layout()->addWidget(section);
    m_updates.append([section] { section->refresh(); });
}

void Inspector::addButton(const std::function<void()> &onClick, const std::function<void(QPushButton &)> &update)
{
    auto *button = new QPushButton;
    connect(button, &QPushButton::clicked, this, onClick);
    m_controls->layout()->addWidget(button);
    m_updates.append([button, update] { update(*button); });
}

} // namespace qmc
