#pragma once

#include "app/preview/frame_feed.h"
#include "app/preview/frame_view.h"
#include "app/preview/player.h"
#include "app/widgets/plain_text.h"

class QToolButton;

namespace qmc {

/// One node's picture, under a line with its camera's number and colour, its name, its state and its buttons.
class StreamTile : public QWidget
{
    Q_OBJECT

public:
    StreamTile(const Document &document, Player &player, Playback &playback, PaintBudget &budget);

    Playback &playback() const { return m_playback; }
    FrameFeed &feed() { return m_feed; }
    FrameView &view() const { return *m_view; }
    /// Its camera's place in camerasOf(). A stopped picture keeps the camera that took it.
    std::optional<qsizetype> cameraIndex() const { return m_cameraIndex; }
    /// Marks it as the one among several that the figures and the tools are about.
    void setMarked(bool marked);
    /// The position and the values of the pixel under the pointer.
    QString reading() const;

signals:
    void chosen();

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void showCamera();
    void showState();
    void showDecoded();
    QString stateText() const;
    QString whyNoFrame() const;

    const Document &m_document;
    Player &m_player;
    Playback &m_playback;
    FrameFeed m_feed;
    FrameView *m_view;
    QLabel *m_number;
    ElidedLabel *m_title;
    QLabel *m_state;
    QToolButton *m_play;
    std::optional<qsizetype> m_cameraIndex;
    bool m_isMarked = false;
};

} // namespace qmc
