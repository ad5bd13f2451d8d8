#include "tests/gui/support/preview_probe.h"

#include <QMenu>
#include <QToolButton>

namespace qmc::test {

void clickPlayButton(TestWindow &ui, const QString &node)
{
    const Hit hit = hitFor(ui.presenter().picture(), ui.entity(node));
    ui.click(ui.canvas().mapFromScene(hit.cardPosition + playButtonRect(*hit.card, ui.canvas().zoom()).center()));
}

bool showsLivePicture(TestWindow &ui)
{
    const auto *view = ui.find<FrameView>();
    const auto isLive = [&] {
        return ui.player().state() == Player::State::Playing && view->isVisible() && !view->image().isNull();
    };
    if (eventually([&] { return isLive() || ui.player().diagnosis(); }) && ui.player().diagnosis())
        qWarning("%s", qPrintable(ui.player().diagnosis()->outcome.message));
    return isLive();
}

bool becomesIdle(TestWindow &ui)
{
    return eventually([&] { return ui.player().state() == Player::State::Idle; });
}

bool explains(TestWindow &ui, const QString &heading)
{
    if (!eventually([&] { return ui.player().diagnosis() && ui.player().state() == Player::State::Idle; }) ||
        !ui.settle())
        return false;
    if (!ui.shows(heading))
        qWarning("%s", qPrintable(ui.player().diagnosis()->outcome.message));
    return ui.shows(heading);
}

QColor colourAt(TestWindow &ui, qreal x, qreal y)
{
    const QImage &image = ui.find<FrameView>()->image();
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
