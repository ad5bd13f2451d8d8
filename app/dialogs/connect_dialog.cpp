#include "app/dialogs/connect_dialog.h"

#include "app/picture/label.h"
#include "app/widgets/elided_combo_box.h"
#include "core/connect/notes.h"
#include "core/graph/describe.h"
#include "core/graph/pipeline.h"

#include <QLineEdit>

namespace qmc {
namespace {

void addEntityItem(QComboBox &box, const Entity &entity)
{
    box.addItem(displayable(entity.devnode.isEmpty() ? entity.name : entity.name + u"  ·  "_s + entity.devnode),
                entity.id);
}

bool isStreamEndpoint(const Entity &entity)
{
    return entity.isVideoNode() && std::ranges::any_of(entity.pads, &Pad::isSink);
}

/// Keeps what was typed or chosen.
void clearItems(QComboBox &box)
{
    const QSignalBlocker quiet(box);
    const QString text = box.currentText();
    box.clear();
    box.addItem(QString());
    box.setEditText(text);
}

Result<Plan> forecastPlan(MediaDevice &device, const ConnectRequest &request, const QList<EntityId> &ownStreams)
{
    if (request.paths.isEmpty())
        return Failure{Cause::NoSuchObject, Tr::tr("No path leads from this source to a video node.")};
    const ConnectOutcome outcome = device.forecast(request, ownStreams);
    if (outcome.failure)
        return *outcome.failure;
    return Plan{outcome.sent, notesOnConnecting(outcome.before, *outcome.after, request.paths.at(outcome.pathIndex))};
}

} // namespace

ConnectDialog::ConnectDialog(Document &document, SelectionModel &selection, Editor &editor, QWidget *parent)
    : PlanDialog(document, editor, Tr::tr("Connect a source to a video node"), parent, Certainty::Forecast),
      m_selected(entityOf(selection.current()).value_or(0)), m_from(new ElidedComboBox), m_to(new ElidedComboBox),
      m_path(new ElidedComboBox), m_code(new QComboBox), m_size(new QComboBox), m_pixelFormat(new QComboBox)
{
    for (const auto &[label, box] :
         {std::pair{Tr::tr("From"), m_from}, {Tr::tr("To"), m_to}, {Tr::tr("Path"), m_path}}) {
        box->setAccessibleName(label);
        choices().addRow(label, box);
    }
    auto *formats = new QHBoxLayout;
    for (const auto &[label, box] :
         {std::pair{Tr::tr("Bus code"), m_code}, {Tr::tr("Size"), m_size}, {Tr::tr("Pixel format"), m_pixelFormat}}) {
        box->setAccessibleName(label);
        box->setToolTip(label);
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->lineEdit()->setPlaceholderText(Tr::tr("%1: automatic").arg(label));
        formats->addWidget(box, 1);
        connect(box, &QComboBox::editTextChanged, this, &ConnectDialog::planPath);
    }
    choices().addRow(Tr::tr("Format"), formats);
    connect(m_code, &QComboBox::activated, this, &ConnectDialog::populateFormats);
    const Topology &topology = document.topology();
    const Entity *selected = topology.entity(m_selected);
    const bool targetIsSelected = selected && isStreamEndpoint(*selected);
    const QSet<EntityId> upstream = targetIsSelected ? reachableFrom(topology, selected->id) : QSet<EntityId>();
    QSet<EntityId> feeding;
    QSet<EntityId> fed;
    for (const Link &link : topology.links) {
        feeding.insert(link.source.entity);
        fed.insert(link.sink.entity);
    }
    // List the data sources first.
    for (const bool origins : {true, false}) {
        for (const Entity &entity : topology.entities) {
            if (feeding.contains(entity.id) && fed.contains(entity.id) != origins &&
                (!targetIsSelected || upstream.contains(entity.id)))
                addEntityItem(*m_from, entity);
        }
    }
    const std::optional<Connection> proposal = proposeConnection(topology, entityOf(selection.current()));
    const bool sourceIsSelected = m_from->findData(m_selected) >= 0 && !targetIsSelected;
    m_from->setCurrentIndex(
        std::max(m_from->findData(sourceIsSelected || !proposal ? m_selected : proposal->camera), 0));
    connect(m_from, &QComboBox::currentIndexChanged, this, &ConnectDialog::populateTargets);
    connect(m_to, &QComboBox::currentIndexChanged, this, [this] {
        m_isTargetChosen = true;
        populatePaths();
    });
    connect(m_path, &QComboBox::currentIndexChanged, this, [this] {
        planPath();
        populateFormats();
    });
    populateTargets();
}

void ConnectDialog::populateTargets()
{
    const Entity *selected = m_document.topology().entity(m_selected);
    const QVariant wanted = m_isTargetChosen                          ? m_to->currentData()
                            : selected && isStreamEndpoint(*selected) ? m_selected
                                                                      : QVariant();
    const std::optional<Connection> proposal = proposeConnection(m_document.topology(), m_from->currentData().toUInt());
    const QSet<EntityId> reachable = reachableFrom(m_document.topology(), m_from->currentData().toUInt());
    const QSignalBlocker quiet(m_to);
    m_to->clear();
    for (const Entity &entity : m_document.topology().entities) {
        if (isStreamEndpoint(entity) && reachable.contains(entity.id))
            addEntityItem(*m_to, entity);
    }
    const int proposed = proposal ? m_to->findData(proposal->node) : 0;
    m_to->setCurrentIndex(m_to->findData(wanted) >= 0 ? m_to->findData(wanted) : std::max(proposed, 0));
    populatePaths();
}

void ConnectDialog::populatePaths()
{
    m_paths = m_to->count() == 0
                  ? QList<Path>()
                  : findPaths(m_document.topology(), m_from->currentData().toUInt(), m_to->currentData().toUInt());
    const QSignalBlocker quiet(m_path);
    m_path->clear();
    for (const Path &path : std::as_const(m_paths))
        m_path->addItem(describe(m_document.topology(), path));
    planPath();
    populateFormats();
}

void ConnectDialog::planPath()
{
    const Topology &topology = m_document.topology();
    const QString title =
        Tr::tr("Connect %1 to %2")
            .arg(describe(topology, m_from->currentData().toUInt()), describe(topology, m_to->currentData().toUInt()));
    setPlanner(title,
               [paths = pathsToTry(), request = request()](MediaDevice &device, const QList<EntityId> &ownStreams) {
                   return request ? forecastPlan(device, {paths, *request}, ownStreams) : request.failure();
               });
}

void ConnectDialog::populateFormats()
{
    clearItems(*m_size);
    clearItems(*m_pixelFormat);
    clearItems(*m_code);
    m_document.ask(
        m_formatQuery, this,
        [path = pathsToTry().value(0), ownStreams = m_editor.ownStreams(),
         code = request().valueOr({}).code](MediaDevice &device) {
            return path.links.isEmpty() ? QList<FormatRequest>() : device.formatChoices(path, code, ownStreams);
        },
        [this](const QList<FormatRequest> &candidates) { addWorkingFormats(candidates); });
}

/// One forecast at a time, so that the preview and Apply never wait for the rest, and closing the dialog ends them.
void ConnectDialog::addWorkingFormats(const QList<FormatRequest> &candidates)
{
    if (candidates.isEmpty())
        return;
    m_document.ask(
        m_formatQuery, this,
        [path = pathsToTry().value(0), ownStreams = m_editor.ownStreams(), choice = candidates.first()](
            MediaDevice &device) { return !device.forecast({{path}, choice}, ownStreams).failure; },
        [this, candidates](bool works) {
            const FormatRequest &choice = candidates.first();
            if (works && choice.size)
                m_size->addItem(describeSize(choice.size->width, choice.size->height));
            else if (works)
                (choice.pixelFormat ? m_pixelFormat : m_code)
                    ->addItem(choice.pixelFormat.value_or(choice.code.value_or(QString())));
            addWorkingFormats(candidates.sliced(1));
        });
}

QList<Path> ConnectDialog::pathsToTry() const
{
    return m_path->currentIndex() > 0 ? m_paths.mid(m_path->currentIndex(), 1) : m_paths;
}

Result<FormatRequest> ConnectDialog::request() const
{
    const auto typed = [](const QComboBox *box) {
        return box->currentText().trimmed().isEmpty() ? std::nullopt : std::optional(box->currentText().trimmed());
    };
    return parseFormatRequest(typed(m_size), typed(m_code), typed(m_pixelFormat));
}

void ConnectDialog::apply(const Plan &plan)
{
    m_editor.connectPath(stepTitle(), {pathsToTry(), request().valueOr({}), plan.changes},
                         [followUp = m_followUp, node = m_to->currentData().toUInt()] {
                             if (followUp)
                                 followUp(node);
                         });
}

} // namespace qmc
