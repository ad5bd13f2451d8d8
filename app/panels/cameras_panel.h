#pragma once

#include "app/preview/player.h"

#include <QWidget>

class QAction;
class QLabel;
class QVBoxLayout;

namespace qmc {

class CameraRow;

/// The device's cameras: each with its colour and number, mode, rate, node, state and a play button.
class CamerasPanel : public QWidget
{
    Q_OBJECT

public:
    CamerasPanel(Document &document, Player &player, QAction *playAll);

signals:
    void chosen(qmc::EntityId camera);
    void hovered(std::optional<qmc::EntityId> camera);
    /// Its play button was pressed, and it has no node that is ready.
    void needsSettingUp(qmc::EntityId camera);

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void refresh();
    void refreshStates();
    void addRow();
    /// The one that we play, or else the best for a picture.
    std::optional<EntityId> nodeOf(const Camera &camera) const;

    Document &m_document;
    Player &m_player;
    QList<Camera> m_cameras;
    QList<CameraRow *> m_rows;
    QVBoxLayout *m_list;
    QLabel *m_none;
};

} // namespace qmc
