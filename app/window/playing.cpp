#include "app/window/playing.h"

#include "app/dialogs/connect_dialog.h"

namespace qmc {

void connectPlayButtons(Workspace &workspace, Canvas &canvas, QWidget &window)
{
    Player &player = workspace.player;
    const auto showState = [&player, &canvas] {
        const QList<EntityId> playing = player.playingNodes();
        canvas.setPlaying(playing);
        canvas.setPlayable(!playing.isEmpty() || !player.obstacle());
    };
    QObject::connect(&player, &Player::changed, &canvas, showState);
    QObject::connect(&workspace.document, &Document::stateChanged, &canvas, showState);
    QObject::connect(&canvas, &Canvas::playRequested, &player, &Player::toggle);
    QObject::connect(&player, &Player::needsConnecting, &window, [&workspace, &window](EntityId node) {
        workspace.selection.select(node);
        auto *dialog = new ConnectDialog(workspace.document, workspace.selection, workspace.editor, &window);
        dialog->setApplyText(Tr::tr("Connect and play"));
        dialog->setFollowUp([&workspace](EntityId target) { workspace.player.playAfterEdit(target); });
        dialog->open();
    });
    showState();
}

} // namespace qmc
