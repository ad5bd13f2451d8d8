#include "app/preview/view_as_menu.h"

#include "core/pixels/decode.h"

#include <QActionGroup>

namespace qmc {

ViewAsMenu::ViewAsMenu(QWidget *parent) : QMenu(Tr::tr("View as"), parent)
{
    connect(this, &QMenu::aboutToShow, this, &ViewAsMenu::fill);
}

void ViewAsMenu::fill()
{
    clear();
    delete findChild<QActionGroup *>();
    if (!m_feed)
        return;
    const std::optional<DecodedFrame> &decoded = m_feed->decoded();
    const ViewChoices choices = viewChoices(decoded ? decoded->frame.format : FrameFormat());
    auto *orders = new QActionGroup(this);
    const auto addOrder = [&](const QString &text, std::optional<BayerOrder> order) {
        QAction *action = addAction(text, m_feed.data(), [feed = m_feed.data(), order] {
            DecodeOptions options = feed->options();
            options.bayerOrder = order;
            feed->setOptions(options);
        });
        orders->addAction(action)->setCheckable(true);
        action->setChecked(m_feed->options().bayerOrder == order);
    };
    if (choices.bayerOrder) {
        addOrder(choices.ownOrder ? Tr::tr("%1, as the driver says").arg(bayerOrderName(*choices.ownOrder))
                                  : Tr::tr("Grey, as the driver says"),
                 std::nullopt);
        for (const BayerOrder order : {BayerOrder::RGGB, BayerOrder::GRBG, BayerOrder::GBRG, BayerOrder::BGGR}) {
            if (order != choices.ownOrder)
                addOrder(bayerOrderName(order), order);
        }
        addSeparator();
    }
    if (choices.swapRedBlue)
        addSwitch(Tr::tr("Swap red and blue"), &DecodeOptions::swapRedBlue);
    if (choices.swapChroma)
        addSwitch(Tr::tr("Swap U and V"), &DecodeOptions::swapChroma);
    if (choices.swapLumaChroma)
        addSwitch(Tr::tr("Swap luma and chroma"), &DecodeOptions::swapLumaChroma);
}

void ViewAsMenu::addSwitch(const QString &text, bool DecodeOptions::*option)
{
    QAction *action = addAction(text, m_feed.data(), [feed = m_feed.data(), option](bool on) {
        DecodeOptions options = feed->options();
        options.*option = on;
        feed->setOptions(options);
    });
    action->setCheckable(true);
    action->setChecked(m_feed->options().*option);
}

} // namespace qmc
