#include "tests/gui/support/preview_probe.h"

#include <QMenu>
#include <QToolButton>

namespace qmc::test {

void clickPlayButton(TestWindow &ui, const QString &node)
{
    const Hit hit = hitFor(ui.presenter().picture(), ui.entity(node));
    ui.click(ui.canvas().mapFromScene(hit.cardPosition + playButtonRect(*hit.card, ui.canvas().zoom()).center()));
}

StreamTile *tileOf(TestWindow &ui, const QString &node)
{
    const EntityId id = node.isEmpty() ? ui.find<StreamColumn>()->chosenNode() : ui.entity(node);
    for (StreamTile *tile : ui.window().findChildren<StreamTile *>()) {
        if (&tile->playback() == ui.player().playbackOf(id))
            return tile;
    }
    return nullptr;
}

bool showsLivePicture(TestWindow &ui, const QString &node)
{
    const auto isLive = [&] {
        const StreamTile *tile = tileOf(ui, node);
        return tile && tile->playback().hasFrames() && tile->isVisible() && !tile->view().image().isNull();
    };
    const auto hasFailed = [&] {
        const StreamTile *tile = tileOf(ui, node);
        return tile && !tile->playback().isWanted() && tile->playback().diagnosis();
    };
    // A remedy's new try begins once the editor is idle.
    if (ui.settle() && eventually([&] { return isLive() || hasFailed(); }) && hasFailed())
        qWarning("%s", qPrintable(tileOf(ui, node)->playback().diagnosis()->outcome.message));
    return isLive();
}

bool becomesIdle(TestWindow &ui)
{
    return eventually([&] { return ui.player().isIdle(); });
}

bool explains(TestWindow &ui, const QString &heading)
{
    const auto hasFailed = [&] {
        const StreamTile *tile = tileOf(ui);
        return tile && tile->playback().diagnosis() && tile->playback().state() == Playback::State::Idle;
    };
    if (!eventually(hasFailed) || !ui.settle())
        return false;
    if (!ui.shows(heading))
        qWarning("%s", qPrintable(tileOf(ui)->playback().diagnosis()->outcome.message));
    return ui.shows(heading);
}

QColor colourAt(TestWindow &ui, qreal x, qreal y, const QString &node)
{
    const StreamTile *tile = tileOf(ui, node);
    const QImage image = tile ? tile->view().image() : QImage();
    return image.isNull() ? QColor() : image.pixelColor(int(x * image.width()), int(y * image.height()));
}

bool chooseFrom(TestWindow &ui, const QString &button, const QString &entry)
{
    const auto *tool = qobject_cast<QToolButton *>(ui.button(button));
    if (!tool || !tool->isEnabled())
        return false;
    emit tool->menu()->aboutToShow();
    for (QAction *action : tool->menu()->actions()) {
        if (action->text() == entry && action->isEnabled()) {
            action->trigger();
            return true;
        }
    }
    return false;
}

} // namespace qmc::test
