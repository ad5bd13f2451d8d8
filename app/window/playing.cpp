#include "app/window/playing.h"

#include "app/dialogs/connect_dialog.h"

namespace qmc {

void connectPlayButtons(Workspace &workspace, Canvas &canvas, QWidget &window)
{
    Player &player = workspace.player;
    const auto showState = [&player, &canvas] {
        const std::optional<EntityId> node = player.node();
        const bool playing = node && player.isPlaying(*node);
        canvas.setPlaying(playing ? QList{*node} : QList<EntityId>());
        canvas.setPlayable(playing || !player.obstacle());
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
