#include "app/canvas/presenter.h"

#include "core/layout/router.h"

namespace qmc {
namespace {

constexpr std::chrono::milliseconds windowLayoutTimeout(2500);

} // namespace

Presenter::Presenter(Document &document, Comparison &comparison, Editor &editor, Settings &settings)
    : m_document(document), m_comparison(comparison), m_editor(editor), m_settings(settings)
{
    connect(&document, &Document::deviceReplaced, this, [this] {
        // The old picture must not take clicks that would go to the new device.
        m_beforeDrag.reset();
        show({}, {});
        m_view = {m_view.mode};
        // The new topology follows at once.
        m_replaced = true;
    });
    connect(&document, &Document::topologyChanged, this,
            [this] { refresh(std::exchange(m_replaced, false) ? Cards::Rearrange : Cards::Stay); });
    connect(&editor, &Editor::ownStreamsChanged, this, [this] {
        m_style.ownStreams = m_editor.ownStreams();
        if (!m_replaced)
            refresh(Cards::Stay);
    });
    connect(&comparison, &Comparison::changed, this, [this] { refresh(Cards::Stay); });
    loadSettings();
}

void Presenter::loadSettings()
{
    m_view.mode = viewModeNamed(m_settings.value(u"view/mode"_s).toString()).value_or(ViewMode::Auto);
    m_style = {m_settings.value(u"view/direction"_s) == u"tb"_s ? Direction::TopToBottom : Direction::LeftToRight,
               m_settings.value(u"view/formats"_s) != u"off"_s};
    m_style.ownStreams = m_editor.ownStreams();
    refold();
}

void Presenter::setFocus(std::optional<EntityId> entity)
{
    m_view.focus = entity;
    refold();
}

void Presenter::refold()
{
    m_view.keptLinks.clear();
    m_view.keptEntities.clear();
    refresh(Cards::Rearrange);
}

void Presenter::unfold(const QList<EntityId> &entities, const QList<LinkId> &links)
{
    m_view.keptEntities.unite({entities.begin(), entities.end()});
    m_view.keptLinks.unite({links.begin(), links.end()});
    refresh(Cards::Rearrange);
}

void Presenter::arrange()
{
    if (const Positions saved = m_settings.positions(positionsKey()); !saved.isEmpty())
        rememberMove(Tr::tr("Arrange"), saved, {});
    refold();
}

QString Presenter::positionsKey() const
{
    QString view = viewModeName(m_view.mode) + (m_style.direction == Direction::LeftToRight ? u"-lr"_s : u"-tb"_s);
    if (!m_style.formats)
        view += u"-plain"_s;
    if (m_view.focus)
        view += u"-focus"_s + QString::number(*m_view.focus);
    return Settings::positionsKey(m_document.topology(), view);
}

void Presenter::refresh(Cards cards)
{
    if (!m_document.isOpen())
        return;
    for (const Link &link : m_document.topology().links) {
        if (link.isEnabled() && !link.isImmutable())
            m_view.keptLinks.insert(link.id());
    }
    for (const Difference &difference : m_comparison.differences()) {
        if (difference.link)
            m_view.keptLinks.insert(*difference.link);
        else if (difference.entity)
            m_view.keptEntities.insert(*difference.entity);
    }
    if (cards == Cards::Rearrange) {
        m_refit = true;
        relayout();
    } else if (m_rearranging) {
        m_outdated = true;
    } else {
        const UnplacedPicture previous =
            std::exchange(m_wanted, unplacedPictureOf(m_document.topology(), m_document.report(), m_view, m_style));
        if (!haveSameShape(m_wanted.graph, previous.graph))
            adjustTo(positionsToKeep());
        else if (!isLayingOut())
            show(m_wanted, m_placement);
    }
}

/// Keep all positions, except for a card that now overlaps its neighbour because it gained streams.
Positions Presenter::positionsToKeep() const
{
    Positions kept = positions();
    QHash<QString, QRectF> rects;
    for (qsizetype box = 0; box < m_placement.boxes.size(); ++box)
        rects.insert(m_shown.graph.boxes[box].key, m_placement.boxes[box]);
    for (const Box &box : m_wanted.graph.boxes) {
        const QRectF old = rects.value(box.key, {{}, box.size});
        const QRectF grown(old.topLeft(), box.size);
        const auto isOverlapped = [&](const QRectF &other) {
            return other.intersects(grown) && !other.intersects(old);
        };
        if (!old.contains(grown) && std::ranges::any_of(m_placement.boxes, isOverlapped))
            kept.remove(box.key);
    }
    return kept;
}

void Presenter::relayout()
{
    m_rearranging = true;
    m_outdated = false;
    const Positions saved = m_settings.positions(positionsKey());
    m_view.cameraNodes.reset();
    m_view.placedCards = {saved.keyBegin(), saved.keyEnd()};
    const auto job = [topology = m_document.topology(), report = m_document.report(), view = m_view, style = m_style,
                      saved] {
        const UnplacedPicture sketch = unplacedPictureOf(topology, report, view, style);
        const Placement fresh = layOut(sketch.graph, windowLayoutTimeout);
        return std::pair{sketch, saved.isEmpty() ? fresh : adjustLayout(sketch.graph, saved, fresh)};
    };
    m_layout.run(m_layoutThread, this, job, [this](const std::pair<UnplacedPicture, Placement> &result) {
        m_rearranging = false;
        m_wanted = result.first;
        m_view.cameraNodes = m_wanted.cameraNodes;
        show(m_wanted, result.second);
        if (std::exchange(m_refit, false))
            emit rearranged();
        if (m_outdated)
            refresh(Cards::Stay);
    });
}

void Presenter::adjustTo(const Positions &positions)
{
    m_layout.run(
        m_layoutThread, this,
        [positions, graph = m_wanted.graph, current = m_placement] { return adjustLayout(graph, positions, current); },
        [this](const Placement &placement) { show(m_wanted, placement); });
}

void Presenter::show(const UnplacedPicture &sketch, const Placement &placement)
{
    m_shown = sketch;
    m_placement = placement;
    m_picture = pictureOf(sketch, placement);
    emit pictureChanged();
}

void Presenter::dragCard(const QString &key, QPointF position)
{
    const QList<Box> &boxes = m_shown.graph.boxes;
    const qsizetype card = std::ranges::find(boxes, key, &Box::key) - boxes.begin();
    if (card == boxes.size() || m_rearranging)
        return;
    if (!m_beforeDrag)
        m_beforeDrag = positions();
    Placement placement = m_placement;
    placement.boxes[card].moveTopLeft(alongFlow(position.toPoint(), m_shown.style.direction));
    for (qsizetype i = 0; i < placement.tracks.size(); ++i) {
        const Edge &edge = m_shown.graph.edges.at(i);
        if (edge.from != card && edge.to != card)
            continue;
        Track &track = placement.tracks[i];
        track.spline = directSpline(placement.boxes[edge.from].topLeft() + edge.start,
                                    placement.boxes[edge.to].topLeft() + edge.end);
        track.marker = (track.spline.first() + track.spline.last()) / 2;
    }
    show(m_shown, placement);
}

void Presenter::dropCard()
{
    if (const std::optional<Positions> before = std::exchange(m_beforeDrag, std::nullopt)) {
        Positions after = positions();
        for (qsizetype card = 0; card < m_placement.boxes.size(); ++card) {
            if (const QString &key = m_shown.graph.boxes.at(card).key; before->value(key) != after.value(key))
                after[key] = freePlaceFor(m_placement, card);
        }
        rememberMove(Tr::tr("Move a card"), *before, after);
        if (!m_rearranging)
            adjustTo(after);
    }
}

void Presenter::rememberMove(const QString &title, const Positions &before, const Positions &after)
{
    const QString key = positionsKey();
    const auto mover = [this, key](const Positions &from, const Positions &to) {
        return [this, key, from, to] {
            m_settings.changePositions(key, from, to);
            relayout();
        };
    };
    m_settings.changePositions(key, before, after);
    m_editor.remember(title, mover(after, before), mover(before, after));
}

} // namespace qmc
