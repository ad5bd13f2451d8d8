#include "app/panels/link_model.h"

#include "app/canvas/hints.h"
#include "app/panels/properties.h"
#include "app/widgets/appearance.h"
#include "app/widgets/plain_text.h"
#include "core/check/link_rules.h"
#include "core/graph/describe.h"
#include "core/graph/names.h"

namespace qmc {
namespace {

QHash<LinkId, QString> problemsByLink(const Report &report)
{
    QHash<LinkId, QString> problems;
    for (const Finding &finding : report.findings) {
        if (finding.link && !problems.contains(*finding.link))
            problems.insert(*finding.link, finding.message);
    }
    return problems;
}

} // namespace

LinkModel::LinkModel(Document &document, Editor &editor, QObject *parent)
    : QAbstractTableModel(parent), m_document(document), m_editor(editor)
{
    connect(&document, &Document::deviceReplaced, this, &LinkModel::rebuild);
    connect(&document, &Document::topologyChanged, this, &LinkModel::follow);
    rebuild();
}

void LinkModel::rebuild()
{
    beginResetModel();
    m_topology = m_document.topology();
    m_locked = lockedPads(m_topology);
    m_problems = problemsByLink(m_document.report());
    m_otherRows.clear();
    QSet<EntityId> linked;
    for (const Link &link : std::as_const(m_topology.links))
        linked << link.source.entity << link.sink.entity;
    for (const AncillaryLink &link : std::as_const(m_topology.ancillaryLinks)) {
        linked << link.source << link.sink;
        m_otherRows.append({link.source, link.sink});
    }
    for (const Entity &entity : std::as_const(m_topology.entities)) {
        if (!linked.contains(entity.id))
            m_otherRows.append(Ends{entity.id});
    }
    endResetModel();
}

void LinkModel::follow()
{
    const Topology old = std::exchange(m_topology, m_document.topology());
    const PadSet wasLocked = std::exchange(m_locked, lockedPads(m_topology));
    const QHash<LinkId, QString> oldProblems = std::exchange(m_problems, problemsByLink(m_document.report()));
    const bool everyRow = wasLocked != m_locked || old.entities != m_topology.entities;
    if (everyRow && rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    for (int row = 0; !everyRow && row < old.links.size(); ++row) {
        const Link &link = *linkAt(row);
        // Cell by cell, since a whole row is a fifth of what a toggle may send to a forwarded display.
        if (link != old.links[row])
            emit dataChanged(index(row, State), index(row, State));
        if (link.isDynamic() != old.links[row].isDynamic() || link.isImmutable() != old.links[row].isImmutable())
            emit dataChanged(index(row, 0), index(row, ColumnCount - 1));
        else if (oldProblems.value(link.id()) != m_problems.value(link.id()))
            emit dataChanged(index(row, Status), index(row, Status));
    }
}

int LinkModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_topology.links.size() + m_otherRows.size());
}

LinkModel::Ends LinkModel::endsOf(int row) const
{
    const Link *link = linkAt(row);
    return link ? Ends{link->source.entity, link->sink.entity} : m_otherRows.at(row - m_topology.links.size());
}

Selection LinkModel::subjectOf(int row) const
{
    const Link *link = linkAt(row);
    return link ? Selection(link->id()) : Selection(endsOf(row).to.value_or(endsOf(row).from));
}

int LinkModel::rowOf(LinkId link) const
{
    const Link *found = m_topology.link(link);
    return found ? int(found - m_topology.links.constData()) : -1;
}

QString LinkModel::linkText(const Link &link, int column) const
{
    const PadId end = column == From ? link.source : link.sink;
    switch (column) {
    case State:
        return link.isEnabled() ? Tr::tr("enabled") : Tr::tr("disabled");
    case From:
    case To:
        return displayable(m_topology.entity(end.entity)->name) + u':' + QString::number(end.index);
    case Flags:
        return flagsText(FlagsOf::Link, link.flags & ~Link::Enabled);
    case Format:
        return formatsText(m_topology, link.source);
    default:
        if (m_problems.contains(link.id()))
            return Tr::tr("failing");
        return lockOf(link, m_locked) == LinkLock::Streaming ? Tr::tr("locked by streaming") : QString();
    }
}

QString LinkModel::text(int row, int column) const
{
    if (const Link *link = linkAt(row))
        return linkText(*link, column);
    const auto [from, to] = endsOf(row);
    if (column == State)
        return to ? Tr::tr("ancillary") : Tr::tr("no links");
    const Entity *entity = column == From       ? m_topology.entity(from)
                           : column == To && to ? m_topology.entity(*to)
                                                : nullptr;
    return entity ? displayable(entity->name) : QString();
}

QString LinkModel::searchText(int row) const
{
    QStringList words{text(row, From) + u" -> "_s + text(row, To), text(row, State), text(row, Flags)};
    const auto [from, to] = endsOf(row);
    for (const EntityId id : {from, to.value_or(from)}) {
        if (const Entity *entity = m_topology.entity(id))
            words.append(entity->devnode);
    }
    return words.join(u'\n');
}

QString LinkModel::accessibleText(int row) const
{
    QStringList parts;
    const auto add = [&](const QString &subject, const Selection &selection) {
        parts.append(subject);
        for (const auto &[label, value] : propertiesOf(m_document, selection))
            parts.append(label + u": "_s + value);
    };
    if (const Link *link = linkAt(row))
        add(describe(m_topology, link->id()), link->id());
    const auto [from, to] = endsOf(row);
    add(describe(m_topology, from), from);
    if (to)
        add(describe(m_topology, *to), *to);
    return parts.join(u". "_s);
}

QVariant LinkModel::data(const QModelIndex &index, int role) const
{
    const Link *link = linkAt(index.row());
    const bool isState = link && index.column() == State;
    switch (role) {
    case Qt::DisplayRole:
        return text(index.row(), index.column());
    case Qt::AccessibleDescriptionRole:
        return accessibleText(index.row());
    case Qt::ToolTipRole:
        if (link && index.column() == Status && m_problems.contains(link->id()))
            return plainToolTip(m_problems.value(link->id()));
        return plainToolTip(isState ? hintFor(m_document, m_editor, link->id()).text
                                    : text(index.row(), index.column()));
    case Qt::CheckStateRole:
        return isState ? QVariant(link->isEnabled() ? Qt::Checked : Qt::Unchecked) : QVariant();
    case Qt::ForegroundRole:
        if (link && index.column() == Status && m_problems.contains(link->id()))
            return currentTheme().error;
        return !link || lockOf(*link, m_locked) != LinkLock::None ? currentTheme().muted : QVariant();
    default:
        return {};
    }
}

QVariant LinkModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{Tr::tr("State"), Tr::tr("Source"), Tr::tr("Sink"),
                       Tr::tr("Flags"), Tr::tr("Format"), Tr::tr("Status")}
        .value(section);
}

Qt::ItemFlags LinkModel::flags(const QModelIndex &index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsUserCheckable,
                                                     index.column() == State && linkAt(index.row()));
}

bool LinkModel::setData(const QModelIndex &index, const QVariant & /*value*/, int role)
{
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable))
        return false;
    m_editor.toggle(linkAt(index.row())->id());
    return true;
}

} // namespace qmc
