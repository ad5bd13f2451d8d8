// Callers only say which nodes are wanted. advance() then takes the next step towards that, after every change:
//
//  1. Some drivers wait for all linked nodes, and start and stop their source once for all of them. Nodes that are tied
//     so are partners: when one joins, leaves or restarts, the others are interrupted too. A node that is not played
//     streams unseen, as another's companion.
//  2. Nothing else happens until every stream that is ending has been released.
//  3. Gestures that our streams were in the way of are repeated, and the editor is left to finish.
//  4. The nodes that wait are started, one after another, as in RecorderGroup.

#include "app/preview/player.h"

#include "core/check/camera_ways.h"
#include "core/check/upstream.h"
#include "core/connect/wiring.h"

namespace qmc {
namespace {

/// Nothing feeds the node, though something could. One without any link, as a webcam's may be, is simply tried.
bool hasNoSource(const Document &document, EntityId node)
{
    const auto isIdle = [node](const Verdict &verdict) {
        return verdict.node == node && verdict.state == Verdict::State::NotConnected;
    };
    return std::ranges::any_of(document.report().verdicts, isIdle) &&
           std::ranges::any_of(document.topology().links,
                               [node](const Link &link) { return link.sink.entity == node; });
}

bool anyIs(Playback::State state, const QList<Playback *> &playbacks)
{
    return std::ranges::find(playbacks, state, &Playback::state) != playbacks.end();
}

} // namespace

Player::Player(Document &document, Editor &editor) : m_document(document), m_editor(editor)
{
    connect(&document, &Document::deviceReplaced, this, &Player::forget);
    connect(&document, &Document::stateChanged, this, &Player::syncWithDocument);
    // Queued, since the editor is idle for an instant between two of its steps, and a caller may ask for more nodes.
    connect(&editor, &Editor::busyChanged, this, &Player::advance, Qt::QueuedConnection);
    connect(this, &Player::changed, this, &Player::advance, Qt::QueuedConnection);
    connect(&editor, &Editor::failed, this, [this] { m_afterEdit.clear(); });
    connect(&editor, &Editor::blockedByOwnStream, this, &Player::makeWayFor);
}

MaybeFailure Player::obstacle() const
{
    if (m_editor.isReadOnly())
        return Failure{Cause::ReadOnly, Tr::tr("No stream can be started: qmediactl was started with --read-only.")};
    if (m_document.isOpen() && !m_document.capabilities().canStream)
        return Failure{Cause::Unsupported, Tr::tr("A file has no picture. Open the device itself to see one.")};
    return m_editor.obstacle();
}

void Player::play(EntityId node, KernelDebug debug)
{
    if (!obstacle() && hasNoSource(m_document, node))
        emit needsConnecting(node);
    else
        request({node}, debug);
}

void Player::play(const QList<EntityId> &nodes)
{
    QList<EntityId> fed;
    QList<EntityId> unfed;
    for (const EntityId node : nodes)
        (hasNoSource(m_document, node) ? unfed : fed).append(node);
    request(fed, KernelDebug::Off);
    if (!unfed.isEmpty())
        emit refused({Cause::Refused, Tr::tr("Nothing feeds %1.").arg(nodeNames(m_document.topology(), unfed))});
}

void Player::playAfterEdit(const QList<EntityId> &nodes)
{
    m_afterEdit += nodes;
    emit changed();
}

void Player::toggle(EntityId node)
{
    isPlaying(node) ? stop(node) : play(node);
}

void Player::stop(EntityId node)
{
    m_afterEdit.removeAll(node);
    if (Playback *playback = playbackOf(node))
        playback->stop();
}

void Player::stop()
{
    m_afterEdit.clear();
    for (Playback *playback : std::as_const(m_playbacks))
        playback->stop();
}

void Player::close(EntityId node)
{
    stop(node);
    if (Playback *playback = playbackOf(node)) {
        retire(playback);
        emit changed();
    }
}

bool Player::isPlaying(EntityId node) const
{
    const Playback *playback = playbackOf(node);
    return playback && playback->isWanted();
}

QList<EntityId> Player::playingNodes() const
{
    QList<EntityId> nodes;
    for (const Playback *playback : m_playbacks) {
        if (playback->isWanted())
            nodes.append(playback->node());
    }
    return nodes;
}

bool Player::hasFrames(EntityId node) const
{
    const Playback *playback = playbackOf(node);
    return playback && playback->hasFrames();
}

bool Player::isIdle() const
{
    return playingNodes().isEmpty() && !anyIs(Playback::State::Stopping, m_playbacks + m_retired);
}

Playback *Player::playbackOf(EntityId node) const
{
    const auto found = std::ranges::find(m_playbacks, node, &Playback::node);
    return found == m_playbacks.end() ? nullptr : *found;
}

void Player::request(const QList<EntityId> &nodes, KernelDebug debug)
{
    if (nodes.isEmpty())
        return;
    if (const MaybeFailure refusal = obstacle()) {
        emit refused(*refusal);
        return;
    }
    // A new picture takes the room of those that have stopped.
    if (!std::ranges::all_of(nodes, [this](EntityId node) { return playbackOf(node) != nullptr; })) {
        for (Playback *playback : QList(m_playbacks)) {
            if (!playback->isWanted() && !nodes.contains(playback->node()))
                retire(playback);
        }
    }
    for (const EntityId node : nodes) {
        Playback *playback = playbackOf(node);
        if (!playback) {
            playback = m_playbacks.emplace_back(new Playback(m_document, node, this));
            connect(playback, &Playback::changed, this, &Player::notePlaybackChanged);
        }
        if (!playback->isWanted())
            m_newlyRequested.append(node);
        if (!playback->isWanted() || playback->isSilent() || debug == KernelDebug::On)
            playback->request(debug);
    }
    emit begun(nodes);
}

void Player::retire(Playback *playback)
{
    m_playbacks.removeOne(playback);
    m_retired.append(playback);
}

void Player::makeWayFor(const std::function<void()> &retry, const QList<EntityId> &streams)
{
    m_retries.append(retry);
    const auto isInTheWay = [&](EntityId node) { return streams.contains(node); };
    for (Playback *playback : std::as_const(m_playbacks)) {
        if (std::ranges::any_of(playback->claimedNodes(), isInTheWay))
            playback->interrupt();
    }
    emit changed();
}

void Player::notePlaybackChanged()
{
    QList<EntityId> claimed;
    for (const Playback *playback : m_playbacks + m_retired)
        claimed += playback->claimedNodes();
    m_editor.setOwnStreams(claimed);
    emit changed();
}

void Player::advance()
{
    interruptBrokenGroups();
    if (anyIs(Playback::State::Stopping, m_playbacks + m_retired))
        return;
    for (Playback *playback : std::exchange(m_retired, {}))
        playback->deleteLater();
    for (const std::function<void()> &retry : std::exchange(m_retries, {}))
        retry();
    if (m_editor.isBusy() || !m_retries.isEmpty())
        return;
    if (QList<EntityId> nodes = std::exchange(m_afterEdit, {}); !nodes.isEmpty()) {
        // Do not offer to connect a node that the user has just disconnected.
        nodes.removeIf([this](EntityId node) { return hasNoSource(m_document, node); });
        request(nodes, KernelDebug::Off);
        interruptBrokenGroups();
    }
    if (!anyIs(Playback::State::Stopping, m_playbacks) && !anyIs(Playback::State::Starting, m_playbacks) &&
        !unlinkAwaitedNodes())
        startNext();
}

QSet<EntityId> Player::partnersOf(EntityId node) const
{
    const Topology &topology = m_document.topology();
    const QList<EntityId> required = requiredNodesOf(topology, node);
    QSet<EntityId> partners;
    for (const EntityId other : playingNodes()) {
        if (required.contains(other) || requiredNodesOf(topology, other).contains(node))
            partners.insert(other);
    }
    return partners;
}

void Player::interruptBrokenGroups()
{
    const auto isStopping = [this](EntityId node) { return playbackOf(node)->state() == Playback::State::Stopping; };
    for (Playback *playback : std::as_const(m_playbacks)) {
        if (!playback->isRunning())
            continue;
        const QSet<EntityId> partners = partnersOf(playback->node());
        if (partners != m_partners.value(playback->node()) || std::ranges::any_of(partners, isStopping))
            playback->interrupt();
    }
}

bool Player::unlinkAwaitedNodes()
{
    if (m_newlyRequested.isEmpty())
        return false;
    const Topology &topology = m_document.topology();
    const LinkIndex links(topology);
    Changes changes;
    for (const EntityId node : std::exchange(m_newlyRequested, {})) {
        for (const Change &change : isPlaying(node) ? changesToStreamAlone(topology, node) : Changes()) {
            if (!changes.contains(change))
                changes.append(change);
        }
    }
    for (const EntityId node : playingNodes()) {
        for (const StreamOnLink &step : wayInto(topology, links, node))
            changes.removeAll(Change(SetLink{step.link, false}));
    }
    if (!changes.isEmpty())
        m_editor.apply(changes, Tr::tr("Unlink the nodes that the driver would wait for"));
    return m_editor.isBusy();
}

void Player::startNext()
{
    const MaybeFailure refusal = obstacle();
    QList<EntityId> running;
    QList<EntityId> waiting;
    for (Playback *playback : std::as_const(m_playbacks)) {
        if (playback->isWaiting() && (refusal || hasNoSource(m_document, playback->node())))
            playback->stop();
        else if (playback->isWanted())
            (playback->isRunning() ? running : waiting).append(playback->node());
    }
    if (waiting.isEmpty())
        return;
    m_partners.insert(waiting.first(), partnersOf(waiting.first()));
    playbackOf(waiting.first())->start(running + waiting);
}

void Player::syncWithDocument()
{
    if (const MaybeFailure &staleness = m_document.staleness(); staleness && isLost(*staleness)) {
        for (Playback *playback : std::as_const(m_playbacks))
            playback->lose(*staleness);
    }
}

void Player::forget()
{
    m_retries.clear();
    m_afterEdit.clear();
    m_newlyRequested.clear();
    m_retired += std::exchange(m_playbacks, {});
    for (Playback *playback : std::as_const(m_retired))
        playback->abandon();
    notePlaybackChanged();
}

} // namespace qmc
