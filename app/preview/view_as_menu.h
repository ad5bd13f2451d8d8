#pragma once

#include "app/preview/frame_feed.h"

#include <QMenu>
#include <QPointer>

namespace qmc {

/// Other ways to read the same bytes, for a picture with wrong colours. It lists those that suit the frame.
class ViewAsMenu : public QMenu
{
public:
    explicit ViewAsMenu(QWidget *parent);

    void setFeed(FrameFeed *feed) { m_feed = feed; }

private:
    void fill();
    void addSwitch(const QString &text, bool DecodeOptions::*option);

    QPointer<FrameFeed> m_feed;
};

} // namespace qmc
