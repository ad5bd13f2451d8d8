#pragma once

#include "app/document/editor.h"
#include "app/preview/playback.h"

namespace qmc {

/// The window's own streams: one Playback for each node, and only ever at the user's request.
class Player : public QObject
{
    Q_OBJECT

public:
    using KernelDebug = Playback::KernelDebug;

    Player(Document &document, Editor &editor);

    /// Why no stream can be started now.
    MaybeFailure obstacle() const;
    /// Beside the nodes that play already. For a node that nothing feeds, it emits needsConnecting() instead.
    /// One that plays starts again only if it is silent, or for the kernel's debug messages.
    void play(EntityId node, KernelDebug debug = KernelDebug::Off);
    /// Those that nothing feeds are refused, and the others play.
    void play(const QList<EntityId> &nodes);
    /// Plays once the editor has done what it was just given, unless that fails.
    void playAfterEdit(EntityId node) { playAfterEdit(QList{node}); }
    void playAfterEdit(const QList<EntityId> &nodes);
    void toggle(EntityId node);
    void stop(EntityId node);
    void stop();
    /// Stops the node, and drops its last picture and its diagnosis.
    void close(EntityId node);

    /// From the request until it is stopped or fails, and so also while it starts again around a change.
    bool isPlaying(EntityId node) const;
    QList<EntityId> playingNodes() const;
    /// It plays, and frames are coming.
    bool hasFrames(EntityId node) const;
    /// Nothing plays, and the device has been read without our streams.
    bool isIdle() const;

    /// Those that play, and those that have ended since a node was last added.
    const QList<Playback *> &playbacks() const { return m_playbacks; }
    Playback *playbackOf(EntityId node) const;

signals:
    /// The user has started these nodes. A restart around a change is no beginning.
    void begun(const QList<qmc::EntityId> &nodes);
    /// A playback that has left playbacks() is deleted after this.
    void changed();
    /// No stream was tried.
    void refused(const qmc::Failure &failure);
    void needsConnecting(qmc::EntityId node);

private:
    void request(const QList<EntityId> &nodes, KernelDebug debug);
    void retire(Playback *playback);
    void makeWayFor(const std::function<void()> &retry, const QList<EntityId> &streams);
    void notePlaybackChanged();
    void advance();
    void interruptBrokenGroups();
    bool unlinkAwaitedNodes();
    void startNext();
    QSet<EntityId> partnersOf(EntityId node) const;
    void syncWithDocument();
    void forget();

    Document &m_document;
    Editor &m_editor;
    QList<Playback *> m_playbacks;
    QList<Playback *> m_retired;                ///< Closed, or of another device, but not released yet.
    QHash<EntityId, QSet<EntityId>> m_partners; ///< Of each node, when it was started.
    QList<std::function<void()>> m_retries;     ///< Gestures that wait for our streams to make way.
    QList<EntityId> m_afterEdit;
    QList<EntityId> m_newlyRequested; ///< Links may be disabled for these, and never for a restart.
};

} // namespace qmc
