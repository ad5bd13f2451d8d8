#include "app/dialogs/connect_dialog.h"

#include "app/picture/label.h"
#include "core/check/feed.h"
#include "core/connect/lost_feeds.h"
#include "core/connect/plan_connect.h"
#include "core/graph/describe.h"
#include "core/graph/pipeline.h"
#include "core/graph/tr.h"

#include <QComboBox>

namespace qmc {
namespace {

void offerEntity(QComboBox &box, const Entity &entity)
{
    box.addItem(displayable(entity.devnode.isEmpty() ? entity.name : entity.name + u"  ·  "_s + entity.devnode),
                entity.id);
}

bool endsAStream(const Entity &entity)
{
    return entity.isVideoNode() && std::ranges::any_of(entity.pads, &Pad::isSink);
}

} // namespace

ConnectDialog::ConnectDialog(Document &document, Editor &editor, QWidget *parent)
    : PlanDialog(document, editor, Tr::tr("Connect a source to a video node"), parent), m_from(new QComboBox),
      m_to(new QComboBox), m_path(new QComboBox)
{
    for (const auto &[label, box] :
         {std::pair{Tr::tr("From"), m_from}, {Tr::tr("To"), m_to}, {Tr::tr("Path"), m_path}}) {
        box->setAccessibleName(label);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        choices().addRow(label, box);
    }
    const Topology &topology = document.topology();
    const Entity *selected = topology.entity(entityOf(document.selection()).value_or(0));
    const bool targetIsSelected = selected && endsAStream(*selected);
    const QSet<EntityId> upstream = targetIsSelected ? reachableFrom(topology, selected->id) : QSet<EntityId>();
    QSet<EntityId> feeding;
    QSet<EntityId> fed;
    for (const Link &link : topology.links) {
        feeding.insert(link.source.entity);
        fed.insert(link.sink.entity);
    }
    // Where data begins comes first.
    for (const bool origins : {true, false}) {
        for (const Entity &entity : topology.entities) {
            if (feeding.contains(entity.id) && fed.contains(entity.id) != origins &&
                (!targetIsSelected || upstream.contains(entity.id)))
                offerEntity(*m_from, entity);
        }
    }
    if (selected)
        m_from->setCurrentIndex(std::max(m_from->findData(selected->id), 0));
    connect(m_from, &QComboBox::currentIndexChanged, this, &ConnectDialog::offerTargets);
    connect(m_to, &QComboBox::currentIndexChanged, this, &ConnectDialog::offerPaths);
    connect(m_path, &QComboBox::currentIndexChanged, this, &ConnectDialog::planPath);
    offerTargets();
}

void ConnectDialog::offerTargets()
{
    const QVariant wanted = m_to->count() > 0 ? m_to->currentData() : entityOf(m_document.selection()).value_or(0);
    const QSet<EntityId> reachable = reachableFrom(m_document.topology(), m_from->currentData().toUInt());
    const QSignalBlocker quiet(m_to);
    m_to->clear();
    for (const Entity &entity : m_document.topology().entities) {
        if (endsAStream(entity) && reachable.contains(entity.id))
            offerEntity(*m_to, entity);
    }
    m_to->setCurrentIndex(std::max(m_to->findData(wanted), 0));
    offerPaths();
}

void ConnectDialog::offerPaths()
{
    m_paths = m_to->count() == 0
                  ? QList<Path>()
                  : findPaths(m_document.topology(), m_from->currentData().toUInt(), m_to->currentData().toUInt());
    const QSignalBlocker quiet(m_path);
    m_path->clear();
    for (const Path &path : std::as_const(m_paths))
        m_path->addItem(describe(m_document.topology(), path));
    planPath();
}

void ConnectDialog::planPath()
{
    const Topology &topology = m_document.topology();
    const QString title =
        Tr::tr("Connect %1 to %2")
            .arg(describe(topology, m_from->currentData().toUInt()), describe(topology, m_to->currentData().toUInt()));
    setPlanner(title,
               [path = m_paths.value(m_path->currentIndex())](Device &device, const Topology &now) -> Result<Plan> {
                   if (path.links.isEmpty())
                       return Failure{Cause::NoSuchObject, Tr::tr("No path leads from this source to a video node.")};
                   const Result<Changes> changes = planConnect(device, now, path);
                   return changes ? Result(Plan{*changes, lostFeeds(now, *changes)}) : changes.failure();
               });
}

} // namespace qmc
